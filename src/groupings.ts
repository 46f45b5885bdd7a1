/** What a report can group instances by. */
export const GROUPINGS = ['jobs', 'machines', 'scenario'] as const;
export type Grouping = (typeof GROUPINGS)[number];
