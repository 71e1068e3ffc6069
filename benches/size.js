import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bundle } from './lib/bundle.js';
import { addedToEngine, BUDGETS, downloadOf, FILTERS_BUDGET, gzipped } from './lib/sizes.js';

/** @type {(name: string, bytes: number, note?: string) => void} */
const row = (name, bytes, note = '') => console.log(`  ${name.padEnd(28)}${String(bytes).padStart(7)} bytes  ${note}`);

/** @type {(budget: number, name: string, bytes: number) => void} */
const against = (budget, name, bytes) => row(name, bytes, `(budget ${budget}${bytes <= budget ? '' : ', MISSED'})`);

console.log('\nBundled, minified and gzipped');
for (const [entry, budget] of Object.entries(BUDGETS)) against(budget, entry, downloadOf(entry));
against(FILTERS_BUDGET, 'the filter bar adds', addedToEngine('jql-wasm/slim/filters'));
row('jql-wasm/slim', downloadOf('jql-wasm/slim'));
row('jql.wasm', gzipped(readFileSync(createRequire(import.meta.url).resolve('jql-wasm/jql.wasm'))));
const peers = bundle("export * from '@atlaskit/jql-ast'; export * as more from '@atlaskit/jql-autocomplete';");
row('jql-editor.js', gzipped(readFileSync(createRequire(import.meta.url).resolve('jql-wasm/jql-editor.js'))));
row('the two peers', gzipped(peers));
