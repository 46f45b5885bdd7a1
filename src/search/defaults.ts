// docs/search.md says how these were chosen. Changing one changes the results of `ig`, and so its version.

export const BEAM_DEFAULTS = { width: 100, pace: 0.6, blur: 8, reach: 200 };

export const GREEDY_DEFAULTS = { iterations: 1000, destroy: 8, temperature: 0.1, tieBreak: 'idle' };
