import { parse, quote, quoteIfNeeded, unquote } from '../core/index.js';
import { RESERVED_CHARACTERS_REGEX } from './constants.js';

/** Writes a value as JQL: bare if it reads back as itself, and otherwise quoted and escaped. */
export function sanitiseJqlString(jqlString: string): string {
  if (typeof jqlString !== 'string') throw new TypeError('jqlString must be a string');
  if (!RESERVED_CHARACTERS_REGEX.test(jqlString) && readsAsItself(jqlString)) return jqlString;
  // Line breaks are legal within quotes. Atlaskit prints them raw, and its parser would misread `\n`.
  return `"${jqlString.replace(/[^\r\n]+/g, (line) => quote(line).slice(1, -1))}"`;
}

/** Atlaskit leaves bare some words that `quoteIfNeeded` quotes for caution (`12`, `1.5`, `the`), so the parser decides. */
function readsAsItself(word: string): boolean {
  if (quoteIfNeeded(word) === word) return true;
  const { query, errors } = parse(`x = ${word}`);
  const operand = query?.where?.clauseType === 'terminal' ? query.where.operand : undefined;
  return errors.length === 0 && operand?.operandType === 'value' && operand.value === word;
}

/** Reads a JQL string or word as its value, without quotes and with escapes decoded. */
export function normaliseJqlString(maybeQuotedString: string): string {
  if (typeof maybeQuotedString !== 'string') throw new TypeError('maybeQuotedString must be a string');
  return unquote(maybeQuotedString);
}
