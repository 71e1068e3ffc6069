// From pkg-template/ and build/jql.wasm to dist/: one bundle for each folder, as ES modules and as CommonJS.
import { createHash } from 'node:crypto';
import { copyFileSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { build } from 'esbuild';
import { buildOneFile } from './build-one-file.js';
import { generatedFolder, noWasmGlueFile, wasmFile } from './build-wasm.js';
import { encodeModule, markModule } from './embed.js';
import { CLIENT_BOUNDARIES, PLUGINS, SELF_LOADING, sideEffectsBelow } from './entries.js';
import { patchGlue } from './patch-glue.js';
import { root, runTool } from './run.js';

const template = join(root, 'pkg-template');
const dist = join(root, 'dist');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const glueFile = join(generatedFolder, 'jql_wasm.js');
const stylesFile = join(template, 'render', 'styles.css');
const WITH_GLUE = ['core', 'no-wasm'];

export async function buildPackage() {
  rmSync(dist, { recursive: true, force: true });
  runTool('tsc', ['-p', 'tsconfig.json']);
  dropEngineDeclarations();
  cpSync(join(dist, 'esm'), join(dist, 'cjs'), { recursive: true });
  // One class for both forms, or a program that has both would declare the element's tag with two types.
  for (const folder of ['element', 'filters']) {
    writeFileSync(join(dist, 'esm', folder, 'index.d.ts'), `export * from '../../cjs/${folder}/index.js';\n`);
  }
  const sideEffects = sideEffectsBelow('.');
  writeFileSync(join(dist, 'cjs', 'package.json'), JSON.stringify({ type: 'commonjs', sideEffects }));

  const folders = readdirSync(template)
    .filter((folder) => existsSync(join(template, folder, 'index.ts')))
    .filter((folder) => folder !== 'no-wasm' || existsSync(noWasmGlueFile));
  await Promise.all(folders.flatMap((folder) => [bundle(folder, 'esm'), bundle(folder, 'cjs')]));

  const wasm = markModule(readFileSync(wasmFile), moduleMark());
  writeLoaders(wasm);
  await writeClientBoundaries();
  writeFileSync(join(dist, 'jql.wasm'), wasm);
  copyFileSync(stylesFile, join(dist, 'styles.css'));
  await buildOneFile(dist);
}

/** No public type uses them, and they name the glue's declarations, which would need the DOM library. */
function dropEngineDeclarations() {
  const index = join(dist, 'esm', 'core', 'index.d.ts');
  writeFileSync(index, readFileSync(index, 'utf8').replace(/^.* from '\.\/engine\.js';\n/m, ''));
  rmSync(join(dist, 'esm', 'core', 'engine.d.ts'));
}

/** Changes with the version, and with the imports and exports of the module, all of which the glue names. */
function moduleMark() {
  const hash = createHash('sha256').update(readFileSync(glueFile)).digest('hex');
  return `jql-wasm ${manifest.version} ${hash.slice(0, 8)}`;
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
    inject: WITH_GLUE.includes(folder) ? [join(template, folder, 'codec.ts')] : [],
    minify: folder === 'no-wasm',
    define: { MODULE_MARK: JSON.stringify(moduleMark()) },
    plugins: [keepFoldersApart(folder), patchedGlue(folder)],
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
        if (target === folder || (target === 'generated' && WITH_GLUE.includes(folder))) return undefined;
        // Plain data, of which each folder bundles what it uses.
        if (target === 'generated' && rest[0] !== 'jql_wasm.js') return undefined;
        if (target === 'codemirror' && rest[0] === 'palette.js') return undefined;
        if (folder === 'locales' && rest[0] === 'words.js') return undefined;
        if (rest.join('/') === 'index.js') return { path: `../${target}/index.js`, external: true };
        return { errors: [{ text: `Import ${target} through its index.js` }] };
      });
    },
  };
}

/** @type {(folder: string) => import('esbuild').Plugin} */
const patchedGlue = (folder) => ({
  name: 'patched-glue',
  setup(builder) {
    builder.onLoad({ filter: /jql_wasm\.js$/ }, ({ path }) => ({
      contents: folder === 'no-wasm' ? readFileSync(noWasmGlueFile) : patchGlue(readFileSync(path, 'utf8')),
    }));
  },
});

/**
 * Writes the forms of each entry that bring the module along: embedded, and imported as workerd requires.
 * @param {Uint8Array} wasm
 */
function writeLoaders(wasm) {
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

/** Each imports its entry by name, so that the client's conditions choose the form. Next.js refuses `export *` in one. */
async function writeClientBoundaries() {
  const entryPoints = [join(dist, 'esm', 'react', 'index.js')];
  const { metafile } = await build({ entryPoints, format: 'esm', write: false, metafile: true });
  const names = Object.values(metafile.outputs).flatMap(({ exports }) => exports);
  for (const [entry, file] of Object.entries(CLIENT_BOUNDARIES)) {
    const code = `'use client';\nimport 'jql-wasm/${entry}';\nexport { ${names.join(', ')} } from './index.js';\n`;
    writeFileSync(join(dist, 'esm', 'react', `${file}.js`), code);
  }
}
