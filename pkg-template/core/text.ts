import { expectString } from './arguments.js';
import { call } from './engine.js';

/** One JQL string that reads back as exactly `value`, whatever that holds. */
export function quote(value: string): string {
  const content = expectString(value, 'value');
  return call((wasm) => wasm.quote(content, false));
}

/** Makes `value` literal text for the search language on the right of `~`. Pass the result to `quote`. */
export function escapeText(value: string): string {
  const content = expectString(value, 'value');
  return call((wasm) => wasm.escapeText(content));
}

/** `value` bare where every Jira reads that as the same text, and quoted otherwise. Digits are quoted. */
export function quoteIfNeeded(value: string): string {
  const content = expectString(value, 'value');
  return call((wasm) => wasm.quote(content, true));
}

/** The value of a JQL string or bare word. */
export function unquote(text: string): string {
  const content = expectString(text, 'text');
  return call((wasm) => wasm.unquote(content));
}

/** The words that the grammar or a manual reserves, in lower case. */
export function reservedWords(): string[] {
  return call((wasm) => wasm.reservedWords())
    .trimEnd()
    .split(' ');
}
