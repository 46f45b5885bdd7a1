export const TIME_UNITS = ['s', 'min', 'h', 'd'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

/** The clock runs day and night, so a day has 24 hours. */
export const SECONDS_IN: Readonly<Record<TimeUnit, number>> = { s: 1, min: 60, h: 3600, d: 86_400 };

/** "37.5 h", or the bare number where no unit is known. */
export const withUnit = (amount: number, unit: TimeUnit | undefined) => `${amount}${unit ? ` ${unit}` : ''}`;
