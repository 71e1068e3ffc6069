// From pkg-template/ and build/jql.wasm to dist/: one bundle for each folder, as ES modules and as CommonJS.
import { copyFileSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { build } from 'esbuild';
import { wasmFile } from './build-wasm.js';
import { root, runTool } from './run.js';

const template = join(root, 'pkg-template');
const dist = join(root, 'dist');

export async function buildPackage() {
  rmSync(dist, { recursive: true, force: true });
  runTool('tsc', ['-p', 'tsconfig.json']);
  cpSync(join(dist, 'esm'), join(dist, 'cjs'), { recursive: true });
  const sideEffects = ['./*/embedded.js', './element/index.js'];
  writeFileSync(join(dist, 'cjs', 'package.json'), JSON.stringify({ type: 'commonjs', sideEffects }));

  const folders = readdirSync(template).filter((folder) => existsSync(join(template, folder, 'index.ts')));
  await Promise.all(folders.flatMap((folder) => [bundle(folder, 'esm'), bundle(folder, 'cjs')]));
  writeLoaders(folders);

  copyFileSync(wasmFile, join(dist, 'jql.wasm'));
  const styles = join(template, 'render', 'styles.css');
  if (existsSync(styles)) copyFileSync(styles, join(dist, 'styles.css'));
}

/**
 * @param {string} folder
 * @param {'esm' | 'cjs'} format
 */
function bundle(folder, format) {
  return build({
    absWorkingDir: root,
    entryPoints: [join(template, folder, 'index.ts')],
    outfile: join(dist, format, folder, 'index.js'),
    bundle: true,
    format,
    // For CommonJS this adds the list of names from which Node takes named imports.
    platform: format === 'cjs' ? 'node' : 'neutral',
    target: 'es2022',
    packages: 'external',
    inject: folder === 'core' ? [join(template, 'core', 'codec.ts')] : [],
    plugins: [keepFoldersApart(folder)],
    logLevel: 'warning',
  });
}

/**
 * Leaves imports of other folders in place, so that all entries share one engine and one `JqlError`.
 * @param {string} folder
 * @returns {import('esbuild').Plugin}
 */
function keepFoldersApart(folder) {
  return {
    name: 'keep-folders-apart',
    setup(builder) {
      builder.onResolve({ filter: /^\.\.\// }, ({ path, importer }) => {
        const [target, ...rest] = relative(template, resolve(dirname(importer), path)).split(sep);
        if (target === folder || (target === 'generated' && folder === 'core')) return undefined;
        if (rest.join('/') === 'index.js') return { path: `../${target}/index.js`, external: true };
        return { errors: [{ text: `Import ${target} through its index.js` }] };
      });
    },
  };
}

/**
 * Writes the forms of each entry that bring the module along: embedded, and imported as workerd requires.
 * @param {string[]} folders
 */
function writeLoaders(folders) {
  /** @type {(path: string, lines: string[]) => void} */
  const write = (path, lines) => writeFileSync(join(dist, path), `${lines.join('\n')}\n`);
  const embed = `provide(() => decodeModule('${readFileSync(wasmFile).toString('base64')}'));`;
  write('esm/core/embedded.js', ["import { decodeModule, provide } from './index.js';", embed]);
  write('cjs/core/embedded.js', ["const { decodeModule, provide } = require('./index.js');", embed]);
  write('esm/core/workerd.js', [
    "import module from '../../jql.wasm';",
    "import { provide } from './index.js';",
    'provide(() => module);',
  ]);

  const exported = JSON.stringify(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports);
  for (const folder of folders.filter((name) => exported.includes(`/${name}/embedded.js`))) {
    write(`esm/${folder}/embedded.js`, ["import '../core/embedded.js';", "export * from './index.js';"]);
    write(`esm/${folder}/workerd.js`, ["import '../core/workerd.js';", "export * from './index.js';"]);
    write(`cjs/${folder}/embedded.js`, ["require('../core/embedded.js');", "module.exports = require('./index.js');"]);
  }
}
