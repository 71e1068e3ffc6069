// From dist/esm to dist/jql-editor.js: both elements, CodeMirror and the engine in one module, for a script tag.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { notices } from './notices.js';
import { root } from './run.js';

/** A page needs `jql-wasm` itself too, to make a schema. */
const FOLDERS = ['main', 'element', 'filters'];

/** @type {(file: string) => string} */
const reexports = (file) => FOLDERS.map((folder) => `export * from './esm/${folder}/${file}.js';\n`).join('');

/** @param {string} dist */
export async function buildOneFile(dist) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    stdin: { contents: reexports('embedded'), resolveDir: dist },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    metafile: true,
    write: false,
    logLevel: 'warning',
  });
  writeFileSync(join(dist, 'jql-editor.js'), `${notices(Object.keys(metafile.inputs))}\n${outputFiles[0]?.text}`);
  writeFileSync(join(dist, 'jql-editor.d.ts'), reexports('index'));
}
