// Usage: node tests/corpus/lints.js <folder> [--list]. Without a schema, no valid query of data/queries.jsonl may get
// an error, few may get a warning or hint, and no fix may break one. --list prints every finding, to be read for noise.
import { diagnose, parse } from 'jql-wasm';
import { rowsOf } from '../support/corpus.js';
import { applyFix } from '../support/edits.js';

/** The largest share of valid queries that may have a finding of each severity. */
const LIMITS = { error: 0, warning: 0.04, hint: 0.05 };

const queries = rowsOf('queries').filter(({ valid }) => valid);

const counts = { error: 0, warning: 0, hint: 0 };
let brokenByFix = 0;
for (const { jql } of queries) {
  const found = diagnose(jql);
  for (const severity of new Set(found.map((diagnostic) => diagnostic.severity))) counts[severity]++;
  for (const { severity, code, from, to, fixes } of found) {
    const isBroken = fixes.some((fix) => parse(applyFix(jql, fix)).errors.length > 0);
    if (isBroken) brokenByFix++;
    if (isBroken || severity === 'error' || process.argv.includes('--list')) {
      console.log(severity, code, JSON.stringify(jql.slice(Math.max(0, from - 30), to + 30)));
    }
  }
}
console.log(`lints: of ${queries.length} valid queries, ${JSON.stringify(counts)}; ${brokenByFix} fixes break one`);
const isNoisy = Object.entries(LIMITS).some(([severity, share]) => counts[severity] > share * queries.length);
process.exitCode = isNoisy || brokenByFix > 0 ? 1 : 0;
