import type { Field } from './field.js';

export function resolveSeed(field: Field | undefined): number {
  return field?.integer(0, Number.MAX_SAFE_INTEGER) ?? 1;
}
