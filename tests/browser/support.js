// What the browser tests share: pages made from a snippet of code, and an accessibility check.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { test as base, expect } from '@playwright/test';
import { build } from 'esbuild';
import { EDITOR_PEERS, lowestPeersFolder } from '../../scripts/lib/lowest-peers.js';

export { expect };

export const resolve = createRequire(import.meta.url).resolve;
export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Playwright's `test`, which also fails on any uncaught error in the page. */
export const test = base.extend({
  page: async ({ page, channel }, use) => {
    // This Firefox ignores emulation, so a test that needs it would pass or fail without meaning.
    if (channel === 'moz-firefox') {
      page.emulateMedia = async ({ colorScheme }) => test.skip(colorScheme !== 'light', 'Media cannot be emulated');
    }
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack));
    // CodeMirror catches what its plugins throw, and logs it.
    page.on('console', (message) => {
      if (message.type() === 'error' && !message.text().startsWith('Failed to load')) errors.push(message.text());
    });
    await use(page);
    expect(errors).toEqual([]);
  },
});

export const hasLowestPeers = () => test.info().project.name === 'lowest-peers';

/** Takes the editors from the folder that holds the lowest versions that package.json allows. */
const lowestPeers = {
  name: 'lowest-peers',
  setup(bundler) {
    bundler.onResolve({ filter: EDITOR_PEERS }, ({ path, kind, resolveDir }) =>
      resolveDir.startsWith(lowestPeersFolder)
        ? undefined
        : bundler.resolve(path, { kind, resolveDir: lowestPeersFolder }),
    );
  },
};

const bundles = new Map();

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'tsx', resolveDir: root },
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    outfile: 'page.js',
    write: false,
    loader: { '.ttf': 'dataurl' },
    logLevel: 'error',
    plugins: hasLowestPeers() ? [lowestPeers] : [],
  });
  const textOf = (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
  return { js: textOf('.js'), css: textOf('.css') };
}

/** Serves `code`, bundled as a user's app would be, at `path`. Returns its CSS. */
export async function serveScript(page, path, code) {
  if (!bundles.has(code)) bundles.set(code, await bundle(code));
  const { js, css } = bundles.get(code);
  await page.route(`**${path}`, (route) => route.fulfill({ contentType: 'text/javascript', body: js }));
  return css;
}

/** Opens a page with this body, and runs `code` in it. */
export async function openPage(page, code, body = '') {
  const css = await serveScript(page, '/fixture.js', code);
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="color-scheme" content="light dark">
    <title>Test</title><style>html { background: Canvas } ${css}</style><script type="module" src="/fixture.js"></script>
    <body><main><h1>Test</h1>${body}</main>`;
  await page.route('**/fixture.html*', (route) => route.fulfill({ contentType: 'text/html', body: html }));
  await page.goto('/fixture.html');
}

export async function expectAccessible(page, options = {}) {
  if (await page.evaluate(() => !window.axe)) await page.addScriptTag({ path: resolve('axe-core/axe.min.js') });
  const { violations } = await page.evaluate((given) => window.axe.run(given), options);
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
  expect(found).toEqual([]);
}

/** Puts text in the focused editor as a paste does, which is not typing. */
export async function paste(page, text) {
  await page.locator('.cm-content:focus').evaluate((content, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    // Firefox's ClipboardEvent drops the data that it is made with.
    content.dispatchEvent(Object.assign(new Event('paste', { bubbles: true, cancelable: true }), { clipboardData }));
  }, text);
}

/** CodeMirror ignores keys in the first moments of a completion list, so that fast typing cannot pick by accident. */
export async function listSettled(page) {
  await expect(page.locator('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)')).toBeVisible();
  await page.waitForTimeout(100);
}

/** Stops the page's timers, which from then on move only with `page.clock.runFor`. */
export async function stopClock(page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
}

/** Undo takes back together the keys of half a second. With the date held, a slow machine cannot split them. */
export const holdDate = (page) => page.clock.setFixedTime(3_600_000);

export const colourOf = (locator) => locator.evaluate((element) => getComputedStyle(element).color);
