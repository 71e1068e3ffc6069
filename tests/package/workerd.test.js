// Cloudflare's runtime, which compiles no WebAssembly from bytes. `workerd test` runs a worker without opening a socket.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { build } from 'esbuild';
import { command } from './support/command.js';
import { appFiles, entries, peersOf, resultsOf, selfLoading, slim } from './support/entries.js';
import { Project } from './support/project.js';
import { tool } from './support/tools.js';

const project = Project.install(peersOf(entries), { ...appFiles('app', selfLoading), ...appFiles('slim', slim) });

/** Bundles as Wrangler does, which keeps an imported .wasm as a module of its own, and gives what `result()` gives. */
async function runWorker(source, conditions = ['workerd', 'worker', 'browser']) {
  const deployed = new Project();
  const handler = 'export default { async test() { console.log(JSON.stringify(await result())); } };';
  const { metafile } = await build({
    stdin: { contents: `${source}\n${handler}`, resolveDir: project.folder },
    outfile: deployed.path('worker.js'),
    ...{ bundle: true, format: 'esm', conditions, loader: { '.wasm': 'copy' }, metafile: true },
  });
  const wasmFiles = readdirSync(deployed.folder).filter((name) => name.endsWith('.wasm'));
  const modules = [
    '(name = "worker.js", esModule = embed "worker.js")',
    ...wasmFiles.map((name) => `(name = "${name}", wasm = embed "${name}")`),
  ];
  deployed.write({
    'config.capnp': `
      using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [
        (name = "app", worker = (modules = [${modules}], compatibilityDate = "2024-09-01")),
        (name = "internet", network = (allow = [])),
      ]);`,
  });
  const { stdout, stderr } = command(tool('workerd')('workerd').default, ['test', 'config.capnp'], {
    cwd: deployed.folder,
  });
  const isEmbedded = Object.keys(metafile.inputs).some((path) => path.endsWith('core/embedded.js'));
  return { result: JSON.parse(/^[{"].*$/m.exec(stdout + stderr)[0]), isEmbedded };
}

test('every entry runs with the workerd condition, and without the embedded copy', async () => {
  const run = await runWorker("import { runAll as result } from './app/index.js';");
  assert.deepEqual(run, { result: resultsOf(selfLoading), isEmbedded: false });
});

test('a call at the top level of a worker', async () => {
  const run = await runWorker("import { format } from 'jql-wasm'; const text = format('a=b'), result = () => text;");
  assert.equal(run.result, 'a = b');
});

test('the slim entries run with an imported module', async () => {
  const run = await runWorker(`
    import compiled from 'jql-wasm/jql.wasm';
    import { init } from 'jql-wasm/slim';
    import { runAll as result } from './slim/index.js';
    init(compiled);`);
  assert.deepEqual(run, { result: resultsOf(slim), isEmbedded: false });
});

test('without the condition, the error names it', async () => {
  const source =
    "import { runAll } from './app/index.js'; const result = () => runAll().catch(({ message }) => message);";
  assert.match((await runWorker(source, ['browser'])).result, /bundle with the 'workerd' export condition/);
});
