// How time and memory grow from 6,000 to 60,000 clauses. Linear growth is 10; quadratic would be 100.
// To measure only some calls: node benches/scale.js fill implies
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import * as jql from 'jql-wasm';
import { indexStatements, whereJql } from 'jql-wasm/kysely';
import { de } from 'jql-wasm/locales';
import { offlineDatabase as db } from '../tests/support/offline-database.js';
import { wasmMemory } from './lib/wasm-memory.js';

/** @type {(count: number, part: (index: number) => string, separator: string) => string} */
const repeat = (count, part, separator) => Array.from({ length: count }, (_, index) => part(index)).join(separator);

/** @type {Record<string, (count: number) => string>} */
const SHAPES = {
  valid: (count) => repeat(count, (index) => `key ${index % 2 ? '=' : '!='} WEB-${index}`, ' OR '),
  list: (count) => `key IN (${repeat(count, (index) => `WEB-${index}`, ', ')})`,
  'non-ASCII': (count) => repeat(count, (index) => `größe${index} ~ "😀 ${index}"`, ' AND '),
  mistakes: (count) => repeat(count, (index) => ['a == b c', 'd\u00a0= “e”', 'f IN (g,)'][index % 3], ' AND '),
  pasted: (count) => repeat(count, (index) => `a = {{v${index}}} -- note`, ' AND '),
  template: (count) => repeat(count, (index) => `key IN ({{v${index}}}, "WEB-{{v${index}}}")`, ' OR '),
  junk: (count) => repeat(count, (index) => `) ${index} ] "x AND , = ! @ ORDER BY`, ' '),
};

const schema = jql.createSchema({ fields: { key: 'string' } });
const asTemplate = { placeholders: true };
const values = Object.fromEntries(Array.from({ length: 60_000 }, (_, index) => [`v${index}`, `${index}`]));
/** @type {import('jql-wasm/kysely').KyselyConfig} */
const table = { fields: { key: { columnType: 'text' } } };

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
  fill: (text) => jql.fill(text, values),
  'diagnose, German': (text) => jql.diagnose(text, { schema, locale: de }),
  'parse {{}}': (text) => jql.parse(text, asTemplate),
  'tokenize {{}}': (text) => jql.tokenize(text, asTemplate),
  'fix {{}}': (text) => jql.fix(text, asTemplate),
  'complete {{}}': (text) => jql.complete(text, text.length, asTemplate),
  'references {{}}': (text) => jql.references(text, asTemplate),
  'explain {{}}': (text) => jql.explain(text, asTemplate),
  'implies {{}}': (text) => jql.implies(text, `${text} `, asTemplate),
  'format {{}}': (text) => jql.format(text, asTemplate),
  'combine {{}}': (text) => jql.combine([text, text], 'and', asTemplate),
  whereJql: (text) => whereJql(db.selectFrom('issues').selectAll(), text, table).compile(),
  indexStatements: (text) => indexStatements(db, 'issues', text, table),
};

/** Unlike the clock, this leaves out the time that other processes take. */
function processorMilliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * The best of three times, how far the module's memory grew, and whether the call refused the text.
 * @param {string} call
 * @param {string} text
 */
function measure(call, text) {
  let isRefused = false;
  const times = [0, 1, 2].map((round) => {
    // The engine keeps the parse of the last text.
    const fresh = text + ' '.repeat(round);
    const start = processorMilliseconds();
    try {
      CALLS[call](fresh);
    } catch (error) {
      isRefused = error instanceof jql.JqlError && error.code !== 'internal-error';
      if (!isRefused) throw error;
    }
    return processorMilliseconds() - start;
  });
  return { time: Math.min(...times), memory: wasmMemory(), isRefused };
}

/** @type {(cells: string[]) => void} */
const printRow = (cells) => console.log(`  ${cells.map((cell) => cell.padEnd(18)).join('')}`);

if (process.argv[2] === '--one') {
  const [call, shape] = process.argv.slice(3);
  measure(call, SHAPES[shape](600));
  const [small, large] = [6000, 60_000].map((count) => measure(call, SHAPES[shape](count)));
  const growth = `${(large.time / small.time).toFixed(0)}×/${(large.memory / small.memory).toFixed(0)}×`;
  process.stdout.write(`${growth} ${large.time.toFixed(0)}ms${large.isRefused ? '*' : ''}`);
} else {
  console.log('\nGrowth in processor time/memory from 6,000 to 60,000 clauses, and the time for 60,000');
  console.log('* marks a refusal, and {{}} a call with the option `placeholders`');
  printRow(['', ...Object.keys(SHAPES)]);
  const chosen = process.argv.slice(2).filter((name) => Object.hasOwn(CALLS, name));
  for (const call of chosen.length > 0 ? chosen : Object.keys(CALLS)) {
    // WebAssembly memory never shrinks, so each measurement has a process of its own.
    const args = [fileURLToPath(import.meta.url), '--one', call];
    printRow([call, ...Object.keys(SHAPES).map((shape) => `${execFileSync(process.execPath, [...args, shape])}`)]);
  }
}
