import { JqlError } from '../common/index.js';

/** Why an adapter refuses a query whose syntax is right. */
export type AdapterErrorCode =
  'unknown-field' | 'unknown-function' | 'unsupported-operator' | 'invalid-value' | 'unsortable-field' | 'too-complex';

/** A part of the query. Parsed nodes always have a position. */
export interface Located {
  position: readonly [number, number] | null;
}

/** A query that the config or the data store cannot answer. `from` and `to` mark the cause, as does its diagnostic. */
export class AdapterError extends JqlError {
  declare readonly code: AdapterErrorCode;
  readonly from: number;
  readonly to: number;

  constructor(code: AdapterErrorCode, message: string, from: number, to: number) {
    super(code, message, [{ code, severity: 'error', message, from, to, fixes: [] }]);
    this.from = from;
    this.to = to;
  }
}

export function refuse(code: AdapterErrorCode, message: string, node: Located): never {
  const [from, to] = node.position ?? [0, 0];
  throw new AdapterError(code, message, from, to);
}

/** Quotes the user's text for a message, cut short where it would drown it. */
export function cite(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
