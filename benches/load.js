// From the first line of a new Node process to its first parsed query.
import { execFileSync } from 'node:child_process';
import { report } from './lib/report.js';

const ROUNDS = 11;
const QUERY = JSON.stringify('project = WEB AND status IN (Open, "In Progress") ORDER BY created DESC');

/**
 * @param {'commonjs' | 'module'} type
 * @param {string} work
 */
function microseconds(type, work) {
  const script = `const start = process.hrtime.bigint(); ${work}; const end = process.hrtime.bigint(); console.log(String(end - start));`;
  return Number(execFileSync(process.execPath, [`--input-type=${type}`, '-e', script])) / 1000;
}

/**
 * @param {string} work
 * @param {'commonjs' | 'module'} type
 * @param {string} load
 */
function race(work, type, load) {
  const ours = `(${load}('jql-wasm')).parse(${QUERY})`;
  const peer = `new (${load}('@atlaskit/jql-ast')).JastBuilder().build(${QUERY})`;
  const rounds = Array.from({ length: ROUNDS }, () => [ours, peer].map((script) => microseconds(type, script)));
  /** @type {(side: number) => number} */
  const median = (side) => rounds.map((round) => round[side]).sort((a, b) => a - b)[ROUNDS >> 1];
  return { work, goal: 10, ours: median(0), peer: median(1) };
}

report('Loading in Node until the first result', [
  race('require', 'commonjs', 'require'),
  race('import', 'module', 'await import'),
]);
