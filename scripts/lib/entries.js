// The package's entries. To add one, make its folder in pkg-template/, name it here, and run scripts/entries.js.

/** Those that call the engine. Each brings it along, and most have a twin under `slim/` that does not. */
export const SELF_LOADING = [
  'main',
  'atlaskit',
  'codemirror',
  'monaco',
  'element',
  'filters',
  'react',
  'builder',
  'client',
  'adapter',
  'kysely',
  'eslint',
];

/** Tools load a plugin as the default export, and never into a page, so it needs no twin. */
export const PLUGINS = ['eslint'];

/** Those that have one form. */
const PLAIN = ['slim', 'render', 'locales', 'no-wasm'];

/** Folders whose import does something, so that a bundler must keep it. */
const WITH_EFFECTS = ['element', 'filters', 'no-wasm'];

/**
 * The file that a React Server Component gets for an entry. Only these say 'use client', of which bundlers without
 * Server Components would warn.
 * @type {Record<string, string>}
 */
export const CLIENT_BOUNDARIES = { react: 'boundary', 'slim/react': 'slim-boundary' };

const FILES = ['jql.wasm', 'jql-editor.js', 'styles.css'];

/** @type {(format: string, folder: string, file: string) => { types: string, default: string }} */
const target = (format, folder, file) => ({
  types: `./dist/${format}/${folder}/index.d.ts`,
  default: `./dist/${format}/${folder}/${file}.js`,
});

/** @type {(folder: string, file: string) => object} */
const formats = (folder, file) => ({ import: target('esm', folder, file), require: target('cjs', folder, file) });

/** The `sideEffects` of the files below `base`, which is dist/esm or dist/cjs. */
export const sideEffectsBelow = (/** @type {string} */ base) => [
  `${base}/*/embedded.js`,
  `${base}/*/workerd.js`,
  `${base}/react/*boundary.js`,
  ...WITH_EFFECTS.map((folder) => `${base}/${folder}/index.js`),
];

/** The fields of package.json that follow from the lists above. */
export function entryFields() {
  /** @type {(folder: string) => object} */
  const selfLoading = (folder) => ({ workerd: target('esm', folder, 'workerd'), ...formats(folder, 'embedded') });
  /** @type {(name: string, file?: string) => object} */
  const onServer = (name, file = CLIENT_BOUNDARIES[name]) =>
    file ? { 'react-server': target('esm', 'react', file) } : {};
  const twins = SELF_LOADING.filter((folder) => folder !== 'main' && !PLUGINS.includes(folder));
  const named = [
    ...PLAIN.map((folder) => ({ name: folder, folder, conditions: formats(folder, 'index') })),
    ...[...twins, ...PLUGINS].map((folder) => ({ name: folder, folder, conditions: selfLoading(folder) })),
    ...twins.map((folder) => ({ name: `slim/${folder}`, folder, conditions: formats(folder, 'index') })),
  ];
  return {
    exports: Object.fromEntries([
      ['.', selfLoading('main')],
      ...named.map(({ name, conditions }) => [`./${name}`, { ...onServer(name), ...conditions }]),
      ...FILES.map((file) => [`./${file}`, `./dist/${file}`]),
      ['./package.json', './package.json'],
    ]),
    // For TypeScript's node10 resolution, which reads no `exports`.
    typesVersions: {
      '*': Object.fromEntries(named.map(({ name, folder }) => [name, [target('cjs', folder, 'index').types]])),
    },
    sideEffects: [...sideEffectsBelow('./dist/*'), './dist/jql-editor.js', './dist/styles.css', './www/**'],
  };
}
