import { hasLowestPeers, openPage, serveScript } from './support.js';

export async function serveMonacoWorker(page) {
  const folder = hasLowestPeers() ? 'monaco-editor/esm/vs' : 'monaco-editor';
  await serveScript(page, '/editor.worker.js', `import '${folder}/editor/editor.worker.js';`);
}

/** As `openPage`, with the worker that Monaco expects its host to provide. */
export async function openMonacoPage(page, code, body) {
  await serveMonacoWorker(page);
  await page.addInitScript(() => {
    self.MonacoEnvironment = { getWorker: () => new Worker('/editor.worker.js', { type: 'module' }) };
  });
  await openPage(page, code, body);
}
