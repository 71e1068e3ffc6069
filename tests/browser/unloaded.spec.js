// The editors when the engine cannot load.
import { test as base } from '@playwright/test';
import { content } from './element-page.js';
import { serveMonacoWorker } from './monaco-page.js';
import { expect, resolve, serveScript } from './support.js';

const NOTICE = 'This query is not checked, because the checker could not be loaded.';

/** What Chromium and Firefox say themselves. */
const BROWSERS_OWN =
  /^Failed to load|^(?!Uncaught).*WebAssembly.*(violates|Content.Security.Policy directive)|^Uncaught The page’s settings/;

/** Here the one error in the console is expected, so each test says what it allows. */
const test = base.extend({
  errors: async ({ page }, use) => {
    const errors = [];
    const note = (text) => BROWSERS_OWN.test(text) || errors.push(text);
    page.on('pageerror', (error) => note(`Uncaught ${error.message}`));
    page.on('console', (message) => message.type() === 'error' && note(message.text()));
    // Firefox reports a logged error without its message.
    await page.addInitScript(() => {
      const { error } = console;
      console.error = (...values) => error(...values.map(String));
    });
    await use(errors);
  },
});

async function open(page, code, body, policy = "script-src 'self'") {
  const css = await serveScript(page, '/fixture.js', code);
  await page.route('**/fixture.css', (route) => route.fulfill({ contentType: 'text/css', body: css }));
  await page.route('**/fixture.html*', (route) =>
    route.fulfill({
      contentType: 'text/html',
      headers: { 'Content-Security-Policy': policy },
      body: `<!doctype html><link rel="stylesheet" href="/fixture.css"><script type="module" src="/fixture.js"></script>${body}`,
    }),
  );
  await page.goto('/fixture.html');
}

const saidOnce = [expect.stringContaining('no-wasm')];

test('the element says so once, calls no query valid, and still submits its form', async ({ page, errors }) => {
  await open(
    page,
    `import 'jql-wasm/element';
    window.editor = document.querySelector('jql-editor');
    window.events = [];
    for (const type of ['loaderror', 'submit']) editor.addEventListener(type, ({ detail }) => events.push(detail.code ?? detail));
    editor.describe = () => [];
    document.forms[0].onsubmit = (event) => (event.preventDefault(), events.push(new FormData(event.target).get('q')));`,
    '<form><jql-editor name="q" line-numbers search-button></jql-editor><button>Go</button></form>',
    "default-src 'self'",
  );
  await content(page).click();
  await page.keyboard.type('(a == ');
  for (const key of ['Control+Space', 'Control+.', 'Shift+Alt+F', 'Enter']) await page.keyboard.press(key);
  await page.getByRole('button', { name: 'Go' }).click();
  await expect(page.getByRole('alert')).toHaveText(NOTICE);
  expect(await page.evaluate(() => events)).toEqual([
    'wasm-blocked',
    { value: '(a == ', valid: false },
    '(a == ',
    '(a == ',
  ]);
  await expect
    .poll(() => page.evaluate(() => [editor.checkValidity(), editor.validationMessage]))
    .toEqual([false, NOTICE]);
  // That policy forbids inline styles too, and each that was tried would be among the errors.
  expect(errors).toEqual(saidOnce);
});

test('the slim element says so when init fails, and recovers when it succeeds', async ({ page, errors }) => {
  await page.route('**/missing.wasm', (route) => route.fulfill({ status: 404 }));
  await page.route('**/jql.wasm', (route) => route.fulfill({ path: resolve('jql-wasm/jql.wasm') }));
  const app = `import { init } from 'jql-wasm/slim'; import 'jql-wasm/slim/element'; window.init = init;`;
  await open(page, app, '<jql-editor id="editor" value="a = 1"></jql-editor>', "script-src 'self' 'wasm-unsafe-eval'");
  const state = () => page.evaluate(() => [editor.validity.valid, editor.loadError?.code]);
  await expect(page.evaluate(() => init('/missing.wasm'))).rejects.toThrow(/404/);
  await expect(page.getByRole('alert')).toHaveText(NOTICE);
  expect(await state()).toEqual([false, 'load-failed']);
  await page.evaluate(() => init('/jql.wasm'));
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(page.locator('.jql-field')).toHaveText('a');
  expect(await state()).toEqual([true, undefined]);
  expect(errors).toEqual([]);
});

test('the element recovers when the page falls back to no-wasm', async ({ page, errors }) => {
  const app = `import 'jql-wasm/element'; window.fallBack = () => import('jql-wasm/no-wasm').then(() => {});`;
  await open(page, app, '<jql-editor id="editor" value="a == 1"></jql-editor>');
  await expect(page.getByRole('alert')).toHaveText(NOTICE);
  await page.evaluate(() => fallBack());
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(page.locator('.cm-lintRange-error')).toHaveText('==');
  expect(await page.evaluate(() => [editor.loadError, editor.diagnostics.length])).toEqual([undefined, 1]);
  expect(errors).toEqual(saidOnce);
});

test('CodeMirror says so once, and takes text', async ({ page, errors }) => {
  const app = `import { EditorView } from '@codemirror/view'; import { jql } from 'jql-wasm/codemirror';
    new EditorView({ parent: document.body, extensions: jql() });`;
  await open(page, app, '<body>');
  await content(page).pressSequentially('(a == ');
  await expect(content(page)).toHaveText('(a == ');
  await expect(page.getByRole('alert')).toHaveText(NOTICE);
  await page.keyboard.press('Control+Shift+m');
  await expect(page.locator('.cm-panel-lint')).toContainText(NOTICE);
  expect(errors).toEqual(saidOnce);
});

test('Monaco says so once, and takes text', async ({ page, errors }) => {
  await serveMonacoWorker(page);
  const app = `import * as monaco from 'monaco-editor'; import { registerJql } from 'jql-wasm/monaco';
    self.MonacoEnvironment = { getWorker: () => new Worker('/editor.worker.js', { type: 'module' }) };
    registerJql(monaco);
    window.editor = monaco.editor.create(document.querySelector('div'), { language: 'jql' });
    window.markers = () => monaco.editor.getModelMarkers({}).map(({ message }) => message);
    editor.focus();`;
  await open(page, app, '<div style="height: 300px"></div>');
  await page.keyboard.type('a == ');
  await expect(page.locator('.codelens-decoration')).toHaveText(NOTICE);
  expect(await page.evaluate(() => [editor.getValue(), markers()])).toEqual(['a == ', [NOTICE]]);
  expect(errors).toEqual(saidOnce);
});
