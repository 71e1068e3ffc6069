// Usage: node tests/corpus/no-wasm.js <folder>. Checks that both engines give the same answers for the queries in data/.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { differences } from '../support/both-engines.js';

const texts = ['queries', 'mistakes', 'misreadings']
  .flatMap((name) =>
    readFileSync(join(process.argv[2], 'data', `${name}.jsonl`), 'utf8')
      .trim()
      .split('\n'),
  )
  .map((line) => JSON.parse(line))
  .map(({ jql, input }) => jql ?? input);

const failures = texts.map((text) => [text, differences(text)]).filter(([, calls]) => calls.length > 0);
for (const [text, calls] of failures) console.log(JSON.stringify(text), calls.join(', '));
console.log(`no-wasm: ${texts.length - failures.length} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
