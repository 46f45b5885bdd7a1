import { strFromU8 } from 'fflate';
import { Parser } from 'htmlparser2';
import { InputError } from '../../../src/util/errors.js';

export type Attributes = Readonly<Partial<Record<string, string>>>;

export interface Visitor {
  open?(name: string, attributes: Attributes, parent: string | undefined): void;
  /** `text` is what the element holds, if that is only text. */
  close?(name: string, text: string, parent: string | undefined): void;
}

const MOST_DEPTH = 100;

/** Some programs give every element a prefix. */
const local = (name: string) => name.slice(name.indexOf(':') + 1);

export const damaged = (cause: string) => new InputError(`It is a damaged workbook (${cause}).`);

export const isSet = (attribute: string | undefined) => attribute === '1' || attribute === 'true';

export function visitXml(part: Uint8Array | undefined, visitor: Visitor): void {
  const path: string[] = [];
  let text = '';
  let hasEnded = false;
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        visitor.open?.(local(name), attributes, path.at(-1));
        if (path.push(local(name)) > MOST_DEPTH) throw damaged('its XML is nested too deeply');
        text = '';
      },
      ontext: (piece) => void (text += piece),
      onclosetag(name) {
        if (hasEnded) throw damaged('a part is cut short');
        path.pop();
        visitor.close?.(local(name), text, path.at(-1));
      },
    },
    { xmlMode: true },
  );
  parser.write(part ? strFromU8(part) : '');
  hasEnded = true;
  parser.end();
}

/** Text as Excel escapes it, with _x000D_ for a carriage return. */
export const unescaped = (text: string) =>
  text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
