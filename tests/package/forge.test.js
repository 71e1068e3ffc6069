// The app of docs/forge.md, and a plain CodeMirror, under the policy that Forge sends with Custom UI.
import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { expect as playwrightExpect } from '@playwright/test';
import { build } from 'vite';
import { root } from '../../scripts/lib/run.js';
import { AUTH, headerOf, startJira } from '../client/jira.js';
import { drivenPage, pageWith } from './support/browser.js';
import { command } from './support/command.js';
import { CODEMIRROR } from './support/entries.js';
import { Project } from './support/project.js';
import { sample } from './support/samples.js';
import { serve } from './support/server.js';
import { tool } from './support/tools.js';

const expect = playwrightExpect.configure({ timeout: 30_000 });

const policy = new (tool('forge-csp')('@forge/csp').CSPInjectionService)()
  // Refusals are reported to the test's own server.
  .getInjectableCSP({ existingCSPDetails: {}, microsEnv: 'prod', tunnelCSPReporterUri: '/refusals' })
  .join('; ');

const project = Project.install([...CODEMIRROR, 'react', 'react-dom', '@types/react', '@types/react-dom'], {
  'index.html': sample('<!doctype', 'forge.md'),
  'main.tsx': sample('createRoot', 'forge.md'),
  'codemirror.html': pageWith('./codemirror.js', '<div id="editor"></div>'),
  'codemirror.js': sample('attachShadow'),
  'wasm.html': pageWith('./wasm.js'),
  'wasm.js': "import { parse } from 'jql-wasm'; parse('');",
});
const [installed] = tool('forge').resolve.paths('@forge/bridge');
symlinkSync(join(installed, '@forge'), project.path('node_modules', '@forge'), 'junction');

// Apart, since an app that shared a chunk with the last would carry the module.
for (const name of ['index', 'codemirror', 'wasm']) {
  const options = { outDir: `site/${name}`, rolldownOptions: { input: project.path(`${name}.html`) } };
  await build({ root: project.folder, base: './', configFile: false, logLevel: 'error', build: options });
}

async function open(t, name, prepare) {
  const opened = await drivenPage(t);
  await prepare?.(opened.page);
  await opened.page.goto(`${await serve(t, project.path('site'), { policy })}/${name}/${name}.html`);
  return opened;
}

/** Stands in for the frame around the app, which passes its requests on to Jira. */
async function addBridge(page, jira) {
  await page.exposeFunction('toJira', async (path, { method, headers, body }) => {
    const all = { ...Object.fromEntries(headers), authorization: headerOf(AUTH.apiToken) };
    const response = await fetch(jira.url + path, { method, headers: all, body });
    return { status: response.status, headers: Object.fromEntries(response.headers), body: await response.text() };
  });
  await page.addInitScript(() => {
    window.__bridge = { callBridge: (_, call) => window.toJira(call.restPath, call.fetchRequestInit) };
  });
}

test('the policy blocks WebAssembly, and the error names the remedy', async (t) => {
  const { errors } = await open(t, 'wasm');
  await expect.poll(() => errors.join()).toContain("import 'jql-wasm/no-wasm'");
});

test("the app fixes a site's field, completes a value and searches, and the policy refuses nothing", async (t) => {
  const jira = await startJira(t, 'cloud', { count: 2 });
  const { page, errors } = await open(t, 'index', (blank) => addBridge(blank, jira));
  const box = page.locator('.cm-content');
  await box.fill('"Boil tmie" > 3');
  await box.blur();
  await expect(page.locator('.cm-lintRange-error')).toHaveText('"Boil tmie"');
  await box.press('ControlOrMeta+.');
  await expect(box).toHaveText('"Boil time" > 3');
  await expect(page.locator('.jql-field')).toHaveCSS('color', 'rgb(11, 92, 196)');
  await expect(page.locator('jql-editor')).toHaveCSS('border-top-width', '1px');

  await box.press('End');
  await box.pressSequentially(' AND status = In');
  await page.getByRole('option', { name: 'In Review' }).click();
  await page.getByRole('button', { name: 'Search' }).click();
  await expect(page.locator('#app > ul > li')).toHaveText(['OAK-1 Issue 1', 'OAK-2 Issue 2']);
  assert.equal(jira.requests.at(-1).body.jql.trim(), '"Boil time" > 3 AND status = "In Review"');

  jira.replyWith({ status: 400, body: { errorMessages: ['The kettle is off.'] } });
  await page.getByRole('button', { name: 'Search' }).click();
  await expect(page.getByRole('alert')).toContainText('The kettle is off.');
  assert.deepEqual(errors, []);
});

test('the app type-checks', () => {
  const compilerOptions = { target: 'es2022', module: 'preserve', jsx: 'react-jsx', strict: true, skipLibCheck: true };
  project.write({ 'tsconfig.json': JSON.stringify({ compilerOptions, files: ['main.tsx'] }) });
  command(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '--noEmit'], { cwd: project.folder });
});

test('a plain CodeMirror in a shadow root has its styles', async (t) => {
  const { page, errors } = await open(t, 'codemirror');
  await expect(page.locator('.jql-field')).toHaveCSS('color', 'rgb(11, 92, 196)');
  assert.deepEqual(errors, []);
});

test('so has one outside it, given the nonce', async (t) => {
  const source = readFileSync(project.path('codemirror.js'), 'utf8')
    .replace(/\.attachShadow\(.*\)/, '')
    .replace('jql()', "[jql(), EditorView.cspNonce.of('abc')]");
  const options = { outDir: 'site/nonce', rolldownOptions: { input: project.path('nonce.html') } };
  project.write({ 'nonce.js': source, 'nonce.html': pageWith('./nonce.js', '<div id="editor"></div>') });
  await build({ root: project.folder, base: './', configFile: false, logLevel: 'error', build: options });
  const { page, errors } = await drivenPage(t);
  const site = await serve(t, project.path('site/nonce'), { policy: "script-src 'self'; style-src 'nonce-abc'" });
  await page.goto(`${site}/nonce.html`);
  await expect(page.locator('.jql-field')).toHaveCSS('color', 'rgb(11, 92, 196)');
  assert.deepEqual(errors, []);
});
