// Usage: node tests/corpus/mistakes.js <folder>. Each row of data/mistakes.jsonl must give one diagnostic, whose first
// fix leads to what was meant.
import { diagnose } from 'jql-wasm';
import { rowsOf } from '../support/corpus.js';
import { applyFix } from '../support/edits.js';

const rows = rowsOf('mistakes');

let failed = 0;
for (const { kind, input, meant } of rows) {
  const found = diagnose(input).filter(({ severity }) => severity !== 'hint');
  const fixed = found[0]?.fixes[0] && applyFix(input, found[0].fixes[0]);
  if (found.length === 1 && fixed === meant) continue;
  failed++;
  console.log(kind, JSON.stringify({ input, fixed, codes: found.map(({ code }) => code) }));
}
console.log(`mistakes: ${rows.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
