// Pages that run an app on React 18 or 19, in development mode, where React warns of what is wrong.
import { execFileSync } from 'node:child_process';
import { dirname } from 'node:path';
import { buildSync } from 'esbuild';
import { tool } from '../package/support/tools.js';
import { resolve, root } from './support.js';

export const VERSIONS = { 18: (name) => tool('react-18').resolve(name), 19: resolve };

const bundles = new Map();

function bundle(version, contents, platform) {
  const key = version + contents;
  const alias = Object.fromEntries(
    ['react', 'react-dom'].map((name) => [name, dirname(VERSIONS[version](`${name}/package.json`))]),
  );
  const options = { stdin: { contents, loader: 'tsx', resolveDir: root }, platform, alias, jsx: 'automatic' };
  if (!bundles.has(key)) bundles.set(key, buildSync({ ...options, bundle: true, write: false }).outputFiles[0].text);
  return bundles.get(key);
}

const PRELUDE = `
  import * as React from 'react';
  import { createSchema } from 'jql-wasm';
  import { JqlEditor } from 'jql-wasm/react';
  const fields = { title: 'text', pages: 'number', state: { type: 'option', suggest: true } };`;

/** `app` is the source of a function `App`. Its `log(...)` adds to `window.logged`. */
const clientScript = (version, app, start) =>
  bundle(
    version,
    `${PRELUDE}
    import { createRoot, hydrateRoot } from 'react-dom/client';
    window.logged = [];
    const log = (...entry) => void window.logged.push(entry.join(' '));
    ${app}
    const container = document.querySelector('#app');
    const strict = (props) => <React.StrictMode><App {...props} /></React.StrictMode>;
    ${start}`,
    'browser',
  );

async function show(page, body) {
  const head = '<meta charset="utf-8"><meta name="color-scheme" content="light dark"><title>Test</title>';
  const html = `<!doctype html><html lang="en">${head}<body><main>${body}</main>`;
  await page.route('**/react.html*', (route) => route.fulfill({ contentType: 'text/html', body: html }));
  await page.goto('/react.html');
}

/** Renders the app in the browser. `window.render(props)` renders it again. */
export async function mount(page, version, app) {
  await show(page, '<div id="app"></div>');
  const start = `import { flushSync } from 'react-dom';
    const root = createRoot(container);
    window.render = (props) => flushSync(() => root.render(strict(props)));
    window.render({});`;
  await page.addScriptTag({ content: clientScript(version, app, start) });
}

/** Shows the server's markup. Gives a function that loads the script, after which `window.hydrate()` hydrates. */
export async function prerender(page, version, app) {
  const server = `${PRELUDE} ${app}
    import { renderToString } from 'react-dom/server';
    console.error = (message) => { throw new Error(message); };
    process.stdout.write(renderToString(<React.StrictMode><App /></React.StrictMode>));`;
  const input = bundle(version, server, 'node');
  const html = execFileSync(process.execPath, ['--input-type=commonjs'], { input, encoding: 'utf8' });
  await show(page, `<div id="app">${html}</div>`);
  const start = 'window.hydrate = () => void hydrateRoot(container, strict());';
  return () => page.addScriptTag({ content: clientScript(version, app, start) });
}
