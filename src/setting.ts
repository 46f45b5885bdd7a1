export type ParameterValue = number | string | boolean;

/** One value for each parameter of a procedure. */
export type Setting = Readonly<Record<string, ParameterValue>>;
