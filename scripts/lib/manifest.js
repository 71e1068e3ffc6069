import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

/** @typedef {{ scripts: Record<string, string> }} Manifest */

/**
 * Rewrites package.json in npm's own layout.
 * @param {(manifest: Manifest) => Manifest} edit
 */
export function editManifest(edit) {
  const path = join(root, 'package.json');
  writeFileSync(path, `${JSON.stringify(edit(JSON.parse(readFileSync(path, 'utf8'))), null, 2)}\n`);
}
