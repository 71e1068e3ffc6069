import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import { bundle } from './bundle.js';

/** What the two peers weigh together, in bytes.  */
export const PEERS = 206_000;

/** @param {string | Buffer} contents */
export const gzipped = (contents) => gzipSync(contents, { level: 9 }).length;

/** What an app downloads, in bytes. The goal is a share of the peers; the budget is the share that fails a test. */
export function downloads() {
  const wasm = readFileSync(createRequire(import.meta.url).resolve('jql-wasm/jql.wasm'));
  return [
    { name: 'jql-wasm', bytes: gzipped(bundle("export * from 'jql-wasm';")), goal: 0.6, budget: 0.6 },
    {
      name: 'jql-wasm/slim and jql.wasm',
      bytes: gzipped(bundle("export * from 'jql-wasm/slim';")) + gzipped(wasm),
      goal: 0.45,
      // The goal is not met (docs/performance.md says why), so this stops any growth instead.
      budget: 0.545,
    },
  ];
}
