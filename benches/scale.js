// How time and memory grow from 6,000 to 60,000 clauses. Linear growth is 10; quadratic would be 100.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import * as jql from 'jql-wasm';

/** @type {(count: number, part: (index: number) => string, separator: string) => string} */
const repeat = (count, part, separator) => Array.from({ length: count }, (_, index) => part(index)).join(separator);

/** @type {Record<string, (count: number) => string>} */
const SHAPES = {
  valid: (count) => repeat(count, (index) => `key ${index % 2 ? '=' : '!='} WEB-${index}`, ' OR '),
  list: (count) => `key IN (${repeat(count, (index) => `WEB-${index}`, ', ')})`,
  'non-ASCII': (count) => repeat(count, (index) => `größe${index} ~ "😀 ${index}"`, ' AND '),
  mistakes: (count) => repeat(count, (index) => ['a == b c', 'd\u00a0= “e”', 'f IN (g,)'][index % 3], ' AND '),
  pasted: (count) => repeat(count, (index) => `a = {{v${index}}} -- note`, ' AND '),
  junk: (count) => repeat(count, (index) => `) ${index} ] "x AND , = ! @ ORDER BY`, ' '),
};

const schema = jql.createSchema({ fields: { key: 'string' } });

/** @type {Record<string, (text: string) => unknown>} */
const CALLS = {
  parse: jql.parse,
  tokenize: jql.tokenize,
  syntaxTree: jql.syntaxTree,
  diagnose: (text) => jql.diagnose(text, { schema }),
  fix: jql.fix,
  complete: (text) => jql.complete(text, text.length),
  hover: (text) => jql.hover(text, text.length - 1),
  references: jql.references,
  explain: (text) => jql.explain(text),
  implies: (text) => jql.implies(text, `${text} `),
  format: (text) => jql.format(text),
  print: (text) => jql.print(jql.parse(text)),
  transform: (text) => jql.transform(text, [{ op: 'appendClause', clause: 'a = 1', operator: 'and' }]),
  combine: (text) => jql.combine([text, text], 'and'),
};

/**
 * The best of three times, and how far the module's memory grew.
 * @param {string} call
 * @param {string} text
 * @param {() => number} memory
 */
function measure(call, text, memory) {
  const times = [0, 1, 2].map((round) => {
    // The engine keeps the parse of the last text.
    const fresh = text + ' '.repeat(round);
    const start = performance.now();
    try {
      CALLS[call](fresh);
    } catch (error) {
      if (!(error instanceof jql.JqlError) || error.code === 'internal-error') throw error;
    }
    return performance.now() - start;
  });
  return { time: Math.min(...times), memory: memory() };
}

if (process.argv[2] === '--one') {
  // WebAssembly memory never shrinks, so each measurement has a process of its own.
  const [call, shape] = process.argv.slice(3);
  const { wasmMemory } = await import('./lib/wasm-memory.js');
  measure(call, SHAPES[shape](600), wasmMemory);
  const [small, large] = [6000, 60_000].map((count) => measure(call, SHAPES[shape](count), wasmMemory));
  const growth = `${(large.time / small.time).toFixed(0)}×/${(large.memory / small.memory).toFixed(0)}×`;
  process.stdout.write(`${growth} ${large.time.toFixed(0)}ms`.padEnd(16));
} else {
  console.log('\nGrowth in time/memory from 6,000 to 60,000 clauses, and the time for 60,000');
  console.log(`  ${['', ...Object.keys(SHAPES)].map((name) => name.padEnd(16)).join('')}`);
  for (const call of Object.keys(CALLS)) {
    const args = [
      '--import',
      new URL('lib/wasm-memory.js', import.meta.url).href,
      fileURLToPath(import.meta.url),
      '--one',
      call,
    ];
    const cells = Object.keys(SHAPES).map((shape) => execFileSync(process.execPath, [...args, shape]));
    console.log(`  ${call.padEnd(16)}${cells.join('')}`);
  }
}
