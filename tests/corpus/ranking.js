// Usage: node tests/corpus/ranking.js <folder>. How often completion has, among its first five items, the field or
// function that the author of a valid query of data/queries.jsonl went on to write.
//
// The query is cut off where the name starts, and again after its first character. Only names that the schema has are
// counted, and another name for the same field is a hit. The sources go by size to two halves in turn: the orders in
// src/ide/complete/habits.rs were chosen with the first alone.
import { complete, hover, schemaFromJira, tokenize } from 'jql-wasm';
import { readData, rowsOf } from '../support/corpus.js';

/** With nothing typed, and after one character. */
const GOALS = [0.7, 0.97];

/** The held-out half misses the goals, which is printed. It fails the check if it falls below what it has reached. */
const FLOORS = { tuning: GOALS, 'held out': [0.53, 0.94] };

const schemas = {
  catalogue: undefined,
  'Cloud site': schemaFromJira(JSON.parse(readData('autocompletedata-cloud.json'))),
};

const bySource = new Map();
for (const { jql, valid, source } of rowsOf('queries')) {
  if (valid) bySource.set(source, [...(bySource.get(source) ?? []), jql]);
}
const sources = [...bySource].sort(([a, ours], [b, theirs]) => theirs.length - ours.length || a.localeCompare(b));
const half = (parity) => sources.filter((_, index) => index % 2 === parity).flatMap(([, queries]) => queries);
const halves = { tuning: half(0), 'held out': half(1) };

const spelling = (name) => name.replace(/^["']|["']$|\(.*/g, '').toLowerCase();
const explain = (kind, name, schema) =>
  kind === 'field' ? hover(`${name} = 1`, 0, { schema }) : hover(`a = ${name.replace(/\(.*/, '')}()`, 4, { schema });
const identity = (kind, name) => spelling(explain(kind, name)?.title ?? name);

function measure(queries, schema) {
  const result = { names: 0, hits: [0, 0], spelt: [0, 0] };
  for (const jql of queries) {
    for (const { kind, from, to } of tokenize(jql)) {
      const name = jql.slice(from, to);
      if ((kind !== 'field' && kind !== 'function') || !explain(kind, name, schema)) continue;
      result.names++;
      for (const [typed, cursor] of [from, from + (/^["']/.test(name) ? 2 : 1)].entries()) {
        const first = complete(jql.slice(0, cursor), cursor, { schema }).items.slice(0, 5);
        const inserts = first.filter((item) => item.kind === kind).map(({ insert }) => insert);
        if (inserts.some((insert) => identity(kind, insert) === identity(kind, name))) result.hits[typed]++;
        if (inserts.some((insert) => spelling(insert) === spelling(name))) result.spelt[typed]++;
      }
    }
  }
  return result;
}

for (const [schemaName, schema] of Object.entries(schemas)) {
  for (const [halfName, queries] of Object.entries(halves)) {
    const { names, hits, spelt } = measure(queries, schema);
    const shares = (counts) => counts.map((count) => `${((100 * count) / names).toFixed(1)}%`).join(' and ');
    const isBelow = (least) => least.some((share, typed) => hits[typed] < share * names);
    const verdict = isBelow(GOALS) ? 'goal missed' : 'goal met';
    console.log(
      `ranking: ${schemaName}, ${halfName}: ${shares(hits)} of ${names}, ${verdict}; spelt alike ${shares(spelt)}`,
    );
    if (isBelow(FLOORS[halfName])) process.exitCode = 1;
  }
}
