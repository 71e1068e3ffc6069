// npm's `prepare`: builds dist/, unless a whole one is there. npm runs it twice for an install from git, and npm 10
// also runs it for `npm pack --ignore-scripts`.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './lib/run.js';

/** What the quicker builds leave out, and what every build writes last. */
const SIGNS_OF_A_WHOLE_BUILD = ['esm/no-wasm/index.js', 'jql-editor.d.ts'];

if (!SIGNS_OF_A_WHOLE_BUILD.every((file) => existsSync(join(root, 'dist', file)))) await import('./build.js');
