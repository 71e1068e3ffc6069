// Usage: node tests/corpus/no-wasm.js <folder>. Checks that both engines give the same answers for the queries in data/.
import { differences } from '../support/both-engines.js';
import { rowsOf } from '../support/corpus.js';

const texts = ['queries', 'mistakes', 'misreadings'].flatMap(rowsOf).map(({ jql, input }) => jql ?? input);

const failures = texts.map((text) => [text, differences(text)]).filter(([, calls]) => calls.length > 0);
for (const [text, calls] of failures) console.log(JSON.stringify(text), calls.join(', '));
console.log(`no-wasm: ${texts.length - failures.length} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
