// What people call the columns of a table of results.

/** Small letters and digits alone, without accents or a remark in brackets. */
export function bare(heading: string): string {
  const plain = heading.normalize('NFKD').toLowerCase().replaceAll('×', 'x');
  return plain.replace(/(?<=\S)\s*(\(.*\)|\[.*\])\s*$/, '').replace(/[^\p{L}\d]/gu, '');
}

const anyOf = (words: string) => new RegExp(`^(${words.trim().split(/\s+/).join('|')})$`);

/** Each role's words, the surest first. A column that loses to a surer one is treated as any other. */
const WORDS = {
  instance: [
    anyOf(
      'instances? inst (instance|inst)(name|id|file|no|nr|number) probleminstance instancia instanz istanza',
    ),
    anyOf('problem(name|id|no|number)? problema probleme (test)?case file(name)? dataset benchmark'),
    anyOf('name id no nr'),
  ],
  procedure: [
    anyOf('procedure'),
    anyOf(
      '(algorithm|algo|alg|method|procedure|solver)(name|id)? algorithms algoritmo algorithmus algorithme methode metodo verfahren procedimiento',
    ),
    anyOf('(meta)?heuristica? heuristik approach optimi[sz]er'),
    anyOf('rule variant strategy model'),
  ],
  cost: [
    anyOf('costs? coste costo custo cout kosten'),
    anyOf(
      '(best|final|total)?(cost|objective|obj)(function)?(value|val)? of ofv fobj objetivo zielfunktion(swert)? zielwert',
    ),
    anyOf('(total|sum)?(weighted)?(tardiness|flowtime) tt twt tft σt makespan cmax tardanza(total)?'),
    anyOf('value result'),
  ],
  repetition: [
    anyOf(
      '(repetition|rep|repeat|replication|run|trial|execution)(no|nr|number|id|index|idx)? repeticion ejecucion wiederholung lauf',
    ),
    anyOf('replicate replica fold'),
  ],
  seed: [anyOf('(random|rng|run)?seed semilla')],
  jobs: [anyOf('(n|no|nb|num|number)?(of)?jobs trabajos'), anyOf('n')],
  machines: [anyOf('(n|no|nb|num|number)?(of)?machines maquinas maschinen'), anyOf('m')],
  size: [anyOf('nxm (instance|problem)?size jobsxmachines')],
  tardinessFactor: [anyOf('tardinessfactor tf'), anyOf('t τ')],
  dueDateRange: [anyOf('duedaterange rdd'), anyOf('r')],
  parameters: [anyOf('parameters params setting config(uration)?')],
  beforeInsertion: [anyOf('beforeinsertion')],
  afterInsertion: [anyOf('afterinsertion')],
};

export type Role = keyof typeof WORDS;

/** The columns that have the role's surest word among them. */
export function columnsFor(role: Role, headings: readonly string[], free: readonly number[]): number[] {
  const matches = WORDS[role].map((words) =>
    free.filter((column) => words.test(bare(headings[column] ?? ''))),
  );
  return matches.find((columns) => columns.length > 0) ?? [];
}

const hasRole = (heading: string, role: Role, levels = Infinity) =>
  WORDS[role].slice(0, levels).some((words) => words.test(bare(heading)));

export const isCost = (heading: string) => hasRole(heading, 'cost', 3);

export function isKnownHeading(heading: string): boolean {
  return (['instance', 'procedure', 'cost', 'jobs', 'size'] as const).some((role) => hasRole(heading, role));
}

const TRAIT = anyOf('m t r τ ρ tau rho');

/** A letter that describes an instance, and so is no procedure. */
export const isTrait = (heading: string) => TRAIT.test(bare(heading));

const INSTANCE_SET = anyOf('(instance|problem|data|test)?(set|class|group|family|suite) benchmark problem');

export const isInstanceSet = (heading: string) => INSTANCE_SET.test(bare(heading));

const SECONDS_IN = [
  [anyOf('s secs? seconds? seg segundos sekunden'), 1],
  [anyOf('ms msecs? millis(econds)?'), 1e-3],
  [anyOf('[uμ]s microseconds'), 1e-6],
  [anyOf('ns nanoseconds'), 1e-9],
  [anyOf('mins? minutes'), 60],
  [anyOf('h hours'), 3600],
] as const;

const TIME =
  /^(?:(?:avg|mean|total)?(?:cpu|wall(?:clock)?|run(?:ning)?|elapsed|exec(?:ution)?|comp(?:uting|utation(?:al)?)?|solv(?:e|ing))?time|cpu|elapsed|duration|tiempo|tempo|temps|(?:lauf|rechen)?zeit|t(?=m?s)|(?=sec|milli))(?:in)?(.*)$/;

/** The seconds in one unit of a column of run times; undefined for any other column. */
export function secondsPerUnit(heading: string): number | undefined {
  const word = bare(heading.replace(/[()[\]]/g, ' '));
  // "TS" is tabu search, where "t (s)" is a time.
  const unit =
    /^\p{L}{2,3}$/u.test(heading) && word !== 'cpu' && word !== 'sec' ? undefined : TIME.exec(word)?.[1];
  if (unit === undefined) return undefined;
  return unit === '' ? 1 : SECONDS_IN.find(([words]) => words.test(unit))?.[1];
}

const OUTCOME = anyOf(`
  (avg|mean|rel|relative|optimality|pct)?(gap|a?rpd|a?rdi|prd|dev|deviation|error)(pct|percent|to.*|from.*)? rank status
  sequence solution permutation date timestamp comments? notes? remarks? host(name)? unnamed\\d+ index
  lb ub (lower|upper)?bound bk[sv]? best(known|found).* opt optimum optimal(value|cost)? reference`);

/** What a run gave besides its cost, or what is known of its instance. */
export const isOutcome = (heading: string) => OUTCOME.test(bare(heading));

const MEANS =
  'averages? avg mean media medias promedio moyenne mittel(wert)? durchschnitt gemiddelde srednia среднее 平均值?';
const MEAN = anyOf(MEANS);
const SUMMARY =
  anyOf(`${MEANS} total[es]? итого 合计 合計 gesamt summe sum suma median overall all best worst min(imum)? max(imum)?
  std?(dev)? sd standarddeviation count (no|number)?(of)?(best|wins) a?rpd`);
const SUMMARY_PHRASE = new RegExp(
  `(^|\\s)(${MEANS.replaceAll(' ', '|')}|total|subtotal|overall)[.:]?(\\s|$)|(^|_)(avg|average)(_|$)`,
  'i',
);

export const isMean = (heading: string) => MEAN.test(bare(heading));

/** The heading of a column that sums up others. */
export const isSummary = (heading: string) => SUMMARY.test(bare(heading));

/** The label of a row that sums up others, such as "Average" or "Mean of 20 x 5". */
export const isSummaryLabel = (label: string) => isSummary(label) || SUMMARY_PHRASE.test(label);

/** The number in a heading such as "run 3". */
export function repetitionIn(heading: string): string | undefined {
  return /^(?:run|rep|repetition|trial|seed|r)(\d+)$/.exec(bare(heading))?.[1];
}

const PARAMETER_NAMES = new Map([
  ['λ', 'lambda'],
  ['lambda', 'lambda'],
  ['μ', 'mu'],
  ['mu', 'mu'],
  ['tiebreak', 'tieBreak'],
]);

/** The heading as it is, but flowcal's own parameters in their own spelling. */
export const parameterName = (heading: string) => PARAMETER_NAMES.get(bare(heading)) ?? heading;
