// Compares with @atlaskit/jql-ast, allowing for the differences that docs/parsing.md lists.
import { createRequire } from 'node:module';
import { isDeepStrictEqual } from 'node:util';
import { parse } from 'jql-wasm';

const require = createRequire(import.meta.url);
require('@atlaskit/platform-feature-flags').setBooleanFeatureFlagResolver(() => false);
export const peer = require('@atlaskit/jql-ast');

const peerParse = (text) => new peer.JastBuilder().build(text);

const ESCAPES = { n: '\n', r: '\r', t: '\t' };
const decode = (text) =>
  text
    .replace(/^(["'])(.*)\1$/s, '$2')
    .replace(/\\(?:u(.{4})|(.))/g, (_, hex, letter) =>
      hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (ESCAPES[letter] ?? letter),
    );

/** The peer's tree as plain data, with UTF-16 positions and decoded values. */
function comparable(query, text) {
  const offsets = [0];
  for (const character of text) offsets.push(offsets.at(-1) + character.length);
  const convert = (pair) => pair?.map((offset) => offsets[offset]) ?? null;
  const replacer = function (key, value) {
    if (key === 'position') return convert(value);
    if (key === 'positions') return value.map(convert);
    if (key === 'value' && this.text?.includes('\\') && !/^cf\s*\[/i.test(this.text)) return decode(this.text);
    return key === 'parent' ? undefined : value;
  };
  return JSON.parse(JSON.stringify(query, replacer));
}

/** How the two parsers disagree on `text`, or undefined. */
export function disagreement(text) {
  const [ours, theirs] = [parse(text), peerParse(text)];
  if (ours.errors.length > 0 !== theirs.errors.length > 0)
    return `verdict: ${ours.errors[0]?.message ?? theirs.errors[0].message}`;
  if (ours.errors.length > 0 || isDeepStrictEqual(ours.query, comparable(theirs.query, text))) return undefined;
  return `tree: ${JSON.stringify(ours.query)} against ${JSON.stringify(comparable(theirs.query, text))}`;
}
