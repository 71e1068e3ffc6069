import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import { bundle } from './bundle.js';

/** What the two peers weigh together, in bytes. The budgets are shares of it. */
export const PEERS = 206_000;

/** @param {string | Buffer} contents */
export const gzipped = (contents) => gzipSync(contents, { level: 9 }).length;

/** What an app downloads, in bytes, and the most that it may. */
export function downloads() {
  const wasm = readFileSync(createRequire(import.meta.url).resolve('jql-wasm/jql.wasm'));
  return [
    { name: 'jql-wasm', bytes: gzipped(bundle("export * from 'jql-wasm';")), share: 0.6 },
    {
      name: 'jql-wasm/slim and jql.wasm',
      bytes: gzipped(bundle("export * from 'jql-wasm/slim';")) + gzipped(wasm),
      share: 0.45,
    },
  ];
}
