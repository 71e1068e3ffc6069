import { bundle } from './lib/bundle.js';
import { downloads, gzipped, PEERS } from './lib/sizes.js';

const peers = gzipped(bundle("export * from '@atlaskit/jql-ast'; export * as more from '@atlaskit/jql-autocomplete';"));
console.log(`\nBundled, minified and gzipped; the two peers are ${peers} bytes in this run, ${PEERS} for the goals`);
for (const { name, bytes, goal } of downloads()) {
  const verdict = `goal ${goal}${bytes <= goal * PEERS ? '' : ', MISSED'}`;
  console.log(`  ${name.padEnd(28)}${String(bytes).padStart(7)} bytes  ${(bytes / PEERS).toFixed(3)}  (${verdict})`);
}
