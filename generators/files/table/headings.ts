// What column headings mean, in the languages that planners most often send.

export type Role = 'name' | 'due' | 'machine' | 'time' | 'weight' | 'release' | 'other';

/** Without case, accents, punctuation or a unit in brackets. */
export function bare(heading: string): string {
  return heading
    .slice(0, 200)
    .replace(/(\p{Ll})(\p{Lu})(?=\p{Ll})/gu, '$1 $2')
    .normalize('NFKD')
    .replace(/\p{M}|(?<=.)[([].*[)\]]/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\d#]+/gu, ' ')
    .trim();
}

const JOB =
  'jobs?|orders?|work ?order|tasks?|products?|items?|parts?|batch|lot|trabajo|pedido|orden|tarea|producto|auftrag|commande|ordem|ordine';
const LABEL = 'names?|ids?|no|nr|num|number|#|code|ref|reference|nombre|numero|codigo|nom|nome';
const MACHINE =
  'machines?|stages?|stations?|work ?cent(?:er|re)|resource|operations?|step|maquina|etapa|maschine|macchina';

const WHOLE_HEADINGS: readonly (readonly [Role, RegExp])[] = [
  ['name', new RegExp(`^((${JOB}) ?(${LABEL})?|(${LABEL})( (de )?(${JOB}))?|sku|index|unnamed 0|[ijn])$`)],
  [
    'due',
    /^(d|d ?[ij]|dd|due ?(dates?|times?|by|at)?( .*)?|deadlines?( .*)?|delivery (date|time)|promised?( date)?)$/,
  ],
  [
    'due',
    /^(fecha (de )?(entrega|limite|vencimiento)( .*)?|entrega|vencimiento|plazo|(data|prazo) de entrega|prazo)$/,
  ],
  [
    'due',
    /^(liefertermin|termin|f(a|ae)llig(keit)?|echeance|date (limite|de livraison|d echeance)|scadenza)$/,
  ],
  ['machine', new RegExp(`^(${MACHINE}) ?(${LABEL})?$`)],
  [
    'time',
    /^(p|p ?ij|pt|(processing|process|proc|run) ?times?|times?|duration|minutes|hours|tiempo( de proceso)?|duracion|dauer|zeit|duree|tempo)$/,
  ],
  ['weight', /^w ?[ij]?$/],
  ['release', /^r ?[ij]?$/],
];

/** Headings with one of these words are never machines unless the user says so. */
const TELLING_WORDS: readonly (readonly [Role, RegExp])[] = [
  ['weight', /\b(weights?|wt|peso|gewicht|poids|penalty)\b/],
  ['release', /\b(releases?|ready|arrival|available|earliest|liberacion|llegada|freigabe)\b/],
  [
    'other',
    /\b(priority|priorities|prio|prioridad|prioridade|prioritat|priorite|urgency|importance|rank|sequence|position)\b/,
  ],
  [
    'other',
    /\b(quantity|quantities|qty|units|pieces|pcs|amount|count|size|volume|demand|cantidad|unidades|menge|anzahl|quantite|quantidade)\b/,
  ],
  [
    'other',
    /\b((sub)?totals?|totale|sum|suma|summe|gesamt|somme|average|mean|slack|tardiness|lateness|makespan|completion)\b/,
  ],
  [
    'other',
    /\b(costs?|price|value|revenue|profit|margin|precio|coste|importe|preis|kosten|prix|year|week|date|fecha|datum)\b/,
  ],
  [
    'other',
    /\b(customer|client|cliente|kunde|notes?|comments?|remarks?|description|notas|observaciones|status|family|category|type|colou?r)\b/,
  ],
];

export function roleOf(heading: string): Role | undefined {
  const text = bare(heading);
  return [...WHOLE_HEADINGS, ...TELLING_WORDS].find(([, pattern]) => pattern.test(text))?.[0];
}

/** The number in a heading such as M1, "Machine 2", p_3 or 4. */
export function machineNumber(heading: string): number | undefined {
  const digits = new RegExp(
    `^(?:(?:${MACHINE}|m|mc|maq|op|p|s|t|time|times|processing times?) ?)*(\\d+)$`,
  ).exec(bare(heading))?.[1];
  return digits === undefined ? undefined : Number(digits);
}

export function isTotalLabel(text: string): boolean {
  return (
    /^((grand |sub ?)?totals?|totale?s?|sum|suma|summe|gesamt(summe)?|somme|soma|average|mean|promedio)( general| time| times| load)?$/.test(
      bare(text),
    ) || /^[Σ∑]$/.test(text)
  );
}
