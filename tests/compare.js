// Compares the result of every call of the main entry with that of another build, and fails if any differs.
//   node tests/compare.js OTHER [queries.jsonl] [autocompletedata.json]
// OTHER is a built checkout, or a project with jql-wasm installed.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { inspect, isDeepStrictEqual } from 'node:util';
import * as ours from 'jql-wasm';
import { siteData } from './ide/support.js';
import { damagedQuery, sample, validQuery } from './support/generate.js';

const [other, queriesFile, siteFile] = process.argv.slice(2);
if (!other) throw new Error('Name the folder of another build');
const theirs = createRequire(resolve(other, 'package.json'))('jql-wasm');

const lines = queriesFile ? readFileSync(queriesFile, 'utf8').trim().split('\n') : [];
const queries = [
  ...lines.map((line) => JSON.parse(line).jql),
  ...sample(validQuery, 1000),
  ...sample(damagedQuery, 1000),
];
const site = siteFile ? JSON.parse(readFileSync(siteFile, 'utf8')) : siteData;
// Both builds get the other's schema, as they would from storage.
const schema = theirs.schemaFromJira(site);
const cursors = (text) => [text.length >> 1, text.length];
const rootOf = (text) => theirs.parse(text).query.where?.position ?? null;

const CALLS = {
  parse: (jql, text) => jql.parse(text).query,
  'parse, its errors': (jql, text) => jql.parse(text).errors,
  tokenize: (jql, text) => jql.tokenize(text),
  syntaxTree: (jql, text) => jql.syntaxTree(text),
  format: (jql, text) => [jql.format(text), jql.format(text, { printWidth: 20, operatorCase: 'lower' })],
  print: (jql, text) => jql.print(theirs.parse(text), { printWidth: null, operatorCase: 'preserve' }),
  walk(jql, text) {
    const positions = [];
    jql.walk(theirs.parse(text), { enterEveryNode: (node) => positions.push(node.position) });
    return positions;
  },
  diagnose: (jql, text) => [jql.diagnose(text), jql.diagnose(text, { schema, disable: ['skips-empty'] })],
  fix: (jql, text) => [jql.fix(text), jql.fix(text, { schema, unsafe: true })],
  complete: (jql, text) => cursors(text).flatMap((at) => [jql.complete(text, at), jql.complete(text, at, { schema })]),
  hover: (jql, text) => [0, ...cursors(text)].flatMap((at) => [jql.hover(text, at), jql.hover(text, at, { schema })]),
  references: (jql, text) => jql.references(text),
  transform: (jql, text) =>
    [
      { op: 'appendClause', clause: 'a = 1 OR b = 2', operator: 'and' },
      { op: 'prependOrderField', field: 'rank DESC' },
      { op: 'removeClause', at: rootOf(text) },
      { op: 'replaceClause', at: rootOf(text), clause: theirs.parse('NOT a IN (1, f(x))').query.where },
    ].map((op) => outcome(() => jql.transform(text, [op]))),
  combine: (jql, text) => jql.combine([text, 'a = 1 OR b = 2 ORDER BY rank'], 'and'),
  quote: (jql, text) => jql.quote(text),
  escapeText: (jql, text) => jql.escapeText(text),
  createSchema: (jql, text) => jql.createSchema({ fields: { [text]: { values: [text] } }, functions: [text] }),
  schemaFromJira(jql, text) {
    const entries = [text, { value: text, isList: 'true' }, { value: 'cf[1]', displayName: `${text} - cf[1]` }];
    return jql.schemaFromJira({ visibleFieldNames: entries, visibleFunctionNames: entries });
  },
};

/** Messages may change from release to release, so they are no part of a result. */
function outcome(call) {
  const withoutWords = (key, value) => (key === 'message' ? undefined : value);
  const withoutTitles = (key, value) => (key === 'fixes' ? value.map(({ title, ...fix }) => fix) : value);
  const plain = (value) =>
    JSON.parse(JSON.stringify(value, (key, part) => withoutWords(key, withoutTitles(key, part))));
  try {
    return plain(call());
  } catch ({ name, code, diagnostics }) {
    return plain({ name, code, diagnostics });
  }
}

/** The first place where two results differ. */
function difference(one, another, path = '') {
  if (Object(one) === one && Object(another) === another) {
    const key = Object.keys({ ...one, ...another }).find((name) => !isDeepStrictEqual(one[name], another[name]));
    return difference(one[key], another[key], `${path}.${key}`);
  }
  const show = (value) => inspect(value, { breakLength: Number.POSITIVE_INFINITY }).slice(0, 200);
  return `${path} is ${show(one)}, and there ${show(another)}`;
}

function compare(name, call, texts) {
  const differing = texts
    .map((text) => ({ text, here: outcome(() => call(ours, text)), there: outcome(() => call(theirs, text)) }))
    .filter(({ here, there }) => !isDeepStrictEqual(here, there))
    .sort((a, b) => a.text.length - b.text.length);
  console.log(`${name}: ${differing.length} of ${texts.length} differ`);
  for (const { text, here, there } of differing.slice(0, 3)) {
    console.log(`    ${JSON.stringify(text)}: ${difference(here, there)}`);
  }
  if (differing.length > 0) process.exitCode = 1;
}

for (const [name, call] of Object.entries(CALLS)) compare(name, call, queries);
compare("the site's schema", (jql) => jql.schemaFromJira(site), ['']);
