import { isNode, LineCounter, parseDocument } from 'yaml';
import { faultAt, type Cell } from '../cells/cell.js';

/** Only for places. Quoting each error's line, or looking for doubled keys, would take quadratic time. */
export const documentOf = (text: string, lineCounter?: LineCounter) =>
  parseDocument(text, { schema: 'json', prettyErrors: false, uniqueKeys: false, lineCounter });

/** A value in a JSON document, which can be read as a cell. */
export class Value implements Cell {
  constructor(
    readonly value: unknown,
    private readonly source: string,
    private readonly path: readonly (string | number)[] = [],
  ) {}

  get text(): string {
    const { value } = this;
    if (typeof value === 'object') return value === null ? '' : Array.isArray(value) ? '[…]' : '{…}';
    return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
      ? String(value).trim()
      : '';
  }

  get isTyped(): boolean {
    return typeof this.value === 'number';
  }

  get isObject(): boolean {
    return typeof this.value === 'object' && this.value !== null && !this.isList;
  }

  get isList(): boolean {
    return Array.isArray(this.value);
  }

  /** Whether it is a list that begins with a list or an object. */
  get holdsContainers(): boolean {
    return Array.isArray(this.value) && typeof this.value[0] === 'object' && this.value[0] !== null;
  }

  // JSON.parse keeps no positions, so a slower parser finds the one that an error needs.
  place(): string {
    const lineCounter = new LineCounter();
    const document = documentOf(this.source.length < 2e6 ? this.source : '', lineCounter);
    const node = [this.path, this.path.slice(0, -1)].map((path) => document.getIn(path, true)).find(isNode);
    const { line, col } = lineCounter.linePos(node?.range?.[0] ?? 0);
    const path = this.path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');
    return node ? `line ${line}, column ${col}${path && ` (${path})`}` : `at ${path}`;
  }

  get(key: string | number): Value {
    const has = this.isObject && Object.hasOwn(this.value as object, key);
    const value = has ? (this.value as Record<string, unknown>)[key] : undefined;
    return new Value(value, this.source, [...this.path, key]);
  }

  keys(): string[] {
    return this.isObject ? Object.keys(this.value as object) : [];
  }

  /** The value under the first key that passes the test. */
  find(test: (key: string) => boolean): Value | undefined {
    const key = this.keys().find(test);
    return key === undefined ? undefined : this.get(key);
  }

  items(what: string): Value[] {
    if (!Array.isArray(this.value)) throw faultAt(this, `A list of ${what} is needed here.`);
    return this.value.map((value, index) => new Value(value, this.source, [...this.path, index]));
  }
}
