// Usage: node tests/corpus/meaning.js <folder> [--list]. Holds the safe fix to its promise on public queries, and on
// the texts of data/misreadings.jsonl.
import { fix } from 'jql-wasm';
import { rowsOf } from '../support/corpus.js';
import { random } from '../support/generate.js';
import { fixesReach, meaning, slips, trial, wrappings } from '../support/mishaps.js';

function report(what, failures, total, goal) {
  const share = 1 - failures.length / total;
  console.log(`${what}: ${(100 * share).toFixed(2)}% of ${total}, goal ${100 * goal}%`);
  if (share < goal) process.exitCode = 1;
  if (share < goal || process.argv.includes('--list'))
    for (const failure of failures) console.log(JSON.stringify(failure));
}

const samples = rowsOf('misreadings');
const known = samples.filter(({ meant }) => meant !== null);
const misread = samples.filter(
  ({ input, meant }) => ![undefined, meaning(input), meaning(meant ?? input)].includes(meaning(fix(input).text)),
);
report('samples not misread', misread, samples.length, 1);
report(
  'samples reached',
  known.filter(({ input, meant }) => !fixesReach(input, meaning(meant))),
  known.length,
  0.9,
);

const queries = rowsOf('queries').flatMap(({ jql }) => (jql.trim() && meaning(jql) ? [jql] : []));
const wrapped = trial(queries, wrappings, random(1));
const damaged = trial(queries, slips, random(2));
report('wrapped queries not misread', wrapped.misread, wrapped.cases, 0.998);
report('wrapped queries reached', wrapped.unreached, wrapped.cases, 0.9);
report('damaged queries not misread', damaged.misread, damaged.cases, 0.998);
