// From pkg-template/ and build/jql.wasm to dist/: one bundle for each folder, as ES modules and as CommonJS.
import { createHash } from 'node:crypto';
import { copyFileSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { build, transformSync } from 'esbuild';
import { buildOneFile } from './build-one-file.js';
import { generatedFolder, noWasmGlueFile, wasmFile } from './build-wasm.js';
import { markModule } from './embed.js';
import { sideEffectsBelow } from './entries.js';
import { writeClientBoundaries, writeLoaders } from './loaders.js';
import { applyPatches, patchGlue } from './patch-glue.js';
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
  writeLoaders(dist, wasm);
  await writeClientBoundaries(dist);
  writeFileSync(join(dist, 'jql.wasm'), wasm);
  copyFileSync(stylesFile, join(dist, 'styles.css'));
  await buildOneFile(dist);
}

/** No public type uses them, and they name the glue's declarations, which would need the DOM library. */
function dropEngineDeclarations() {
  const index = join(dist, 'esm', 'core', 'index.d.ts');
  const patch = { why: 'engine.d.ts is left out', from: "export { provide } from './engine.js';", to: '' };
  writeFileSync(index, applyPatches(readFileSync(index, 'utf8'), [patch], 'core/index.d.ts'));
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
    plugins: [keepFoldersApart(folder), patchedGlue(folder), compactStyles],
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
        if (folder === 'locales' && rest[0] === 'words.js') return undefined;
        if (rest.join('/') === 'index.js') return { path: `../${target}/index.js`, external: true };
        return { errors: [{ text: `Import ${target} through its index.js` }] };
      });
    },
  };
}

/** @param {string} css The inside of a template. Each `${…}` stands as a name while esbuild reads it. */
function compactCss(css) {
  /** @type {string[]} */
  const holes = [];
  const named = css.replace(/\$\{[^}]*\}/g, (hole) => `hole-${holes.push(hole) - 1}`);
  const { code, warnings } = transformSync(named, { loader: 'css', minifyWhitespace: true });
  if (warnings[0]) throw new Error(`${warnings[0].text}, in: ${warnings[0].location?.lineText}`);
  return code.trimEnd().replace(/hole-(\d+)/g, (_, index) => String(holes[index]));
}

/** An app's minifier cannot know that the long templates of a `styles.ts` are CSS. @type {import('esbuild').Plugin} */
const compactStyles = {
  name: 'compact-styles',
  setup(builder) {
    builder.onLoad({ filter: /[\\/]styles\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/`([^`]*)`/g, (template, inside) =>
        inside.startsWith('\n') ? `\`${compactCss(inside)}\`` : template,
      ),
      loader: 'ts',
    }));
  },
};

/** @type {(folder: string) => import('esbuild').Plugin} */
const patchedGlue = (folder) => ({
  name: 'patched-glue',
  setup(builder) {
    builder.onLoad({ filter: /jql_wasm\.js$/ }, ({ path }) => ({
      contents: folder === 'no-wasm' ? readFileSync(noWasmGlueFile) : patchGlue(readFileSync(path, 'utf8')),
    }));
  },
});
