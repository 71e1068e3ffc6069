import { gzipSync } from 'node:zlib';
import { bundle } from './bundle.js';

/** @param {string | Buffer} contents */
export const gzipped = (contents) => gzipSync(contents, { level: 9 }).length;

/** The most that an app may download for all of an entry and the peers that it imports, in gzipped bytes. */
export const BUDGETS = {
  'jql-wasm': 165_000,
  'jql-wasm/element': 300_000,
  'jql-wasm/slim/element': 140_000,
};

/** The most that the filter bar may add to the engine. */
export const FILTERS_BUDGET = 20_000;

/** @param {string} entry */
export const downloadOf = (entry) => gzipped(bundle(`export * from '${entry}';`));

/** @param {string} entry A slim one. */
export const addedToEngine = (entry) =>
  gzipped(bundle(`export * from 'jql-wasm/slim'; export * from '${entry}';`)) - downloadOf('jql-wasm/slim');
