import { openPage, serveScript } from './support.js';

/** As `openPage`, with the worker that Monaco expects its host to provide. */
export async function openMonacoPage(page, code, body) {
  await serveScript(page, '/editor.worker.js', `import 'monaco-editor/editor/editor.worker.js';`);
  await page.addInitScript(() => {
    self.MonacoEnvironment = { getWorker: () => new Worker('/editor.worker.js', { type: 'module' }) };
  });
  await openPage(page, code, body);
}
