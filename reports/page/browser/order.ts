const collator = new Intl.Collator('en', { numeric: true });

/** The first number in a cell such as "28,312", "-2.8%", "<0.001" or "[0.2, 0.3]". */
function numberIn(text: string): number {
  const [, below, digits] = /^\[?(<)?([+-]?\d[\d,]*(?:\.\d+)?(?:e[+-]?\d+)?)/.exec(text) ?? [];
  return Number(digits?.replaceAll(',', '')) * (below ? 0.5 : 1);
}

/** Numbers by their value, and then text. Cells with nothing in them come last either way. */
export function compareCells(a: string, b: string, direction: 1 | -1): number {
  const kindOf = (text: string) => (/^–?$/.test(text) ? 2 : Number(Number.isNaN(numberIn(text))));
  return kindOf(a) - kindOf(b) || direction * (numberIn(a) - numberIn(b) || collator.compare(a, b));
}
