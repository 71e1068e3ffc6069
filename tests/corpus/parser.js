// Usage: node tests/corpus/parser.js <folder>. Checks data/queries.jsonl against the peer, and formats the valid ones.
import { format, parse } from 'jql-wasm';
import { rowsOf } from '../support/corpus.js';
import { disagreement } from '../support/peer.js';

const rows = rowsOf('queries');

function problem({ jql, valid }) {
  if ((parse(jql).errors.length === 0) !== valid) return 'differs from the recorded verdict';
  if (valid && format(format(jql)) !== format(jql)) return 'formatting twice changes it';
  return disagreement(jql);
}

const failures = rows.map((row) => [row.jql, problem(row)]).filter(([, found]) => found);
for (const [jql, found] of failures) console.log(JSON.stringify(jql), found);
console.log(`queries: ${rows.length - failures.length} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
