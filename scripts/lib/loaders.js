// The small files of dist/ through which hosts reach the bundles.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { encodeModule } from './embed.js';
import { CLIENT_BOUNDARIES, PLUGINS, SELF_LOADING } from './entries.js';

/**
 * Writes the forms of each entry that bring the module along: embedded, and imported as workerd requires.
 * @param {string} dist
 * @param {Uint8Array} wasm
 */
export function writeLoaders(dist, wasm) {
  /** @type {(path: string, lines: string[]) => void} */
  const write = (path, lines) => writeFileSync(join(dist, path), `${lines.join('\n')}\n`);
  const embed = `provideEmbedded(${encodeModule(wasm)});`;
  write('esm/core/embedded.js', ["import { provideEmbedded } from './index.js';", embed]);
  write('cjs/core/embedded.js', ["const { provideEmbedded } = require('./index.js');", embed]);
  write('esm/core/workerd.js', [
    "import compiled from '../../jql.wasm';",
    "import { provide } from './index.js';",
    'provide(() => compiled);',
  ]);

  for (const folder of SELF_LOADING) {
    const esm = ["export * from './index.js';"];
    const cjs = ["module.exports = require('./index.js');"];
    if (PLUGINS.includes(folder)) {
      esm.push("export { default } from './index.js';");
      // ESLint refuses two objects under one name, so the module must be the plugin that its configuration holds.
      cjs.push('module.exports = Object.assign(module.exports.default, module.exports);');
      // Spelt out, so that tools which only read the file find the default that its types declare.
      cjs.push(
        'module.exports.default = module.exports;',
        "Object.defineProperty(module.exports, '__esModule', { value: true });",
      );
    }
    write(`esm/${folder}/embedded.js`, ["import '../core/embedded.js';", ...esm]);
    write(`esm/${folder}/workerd.js`, ["import '../core/workerd.js';", ...esm]);
    write(`cjs/${folder}/embedded.js`, ["require('../core/embedded.js');", ...cjs]);
  }
}

/**
 * Writes the 'use client' files. Each imports its entry by name, so that the client's conditions choose the form, and
 * lists its exports, since Next.js refuses `export *` there.
 * @param {string} dist
 */
export async function writeClientBoundaries(dist) {
  const entryPoints = [join(dist, 'esm', 'react', 'index.js')];
  const { metafile } = await build({ entryPoints, format: 'esm', write: false, metafile: true });
  const names = Object.values(metafile.outputs).flatMap(({ exports }) => exports);
  for (const [entry, file] of Object.entries(CLIENT_BOUNDARIES)) {
    const code = `'use client';\nimport 'jql-wasm/${entry}';\nexport { ${names.join(', ')} } from './index.js';\n`;
    writeFileSync(join(dist, 'esm', 'react', `${file}.js`), code);
  }
}
