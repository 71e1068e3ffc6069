import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** Which of the builder and the client end up in the bundle of an app that uses all of `entry`. */
async function bundled(entry) {
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  const stdin = { contents: `export * from '${entry}';`, resolveDir };
  const { metafile } = await build({ stdin, bundle: true, format: 'esm', write: false, metafile: true });
  const inputs = Object.keys(metafile.inputs);
  return ['builder', 'client'].filter((folder) => inputs.some((input) => input.includes(`dist/esm/${folder}/`)));
}

test('the builder and the client are only in apps that import them', async () => {
  assert.deepEqual(await bundled('jql-wasm'), []);
  assert.deepEqual(await bundled('jql-wasm/builder'), ['builder']);
  assert.deepEqual(await bundled('jql-wasm/client'), ['client']);
});
