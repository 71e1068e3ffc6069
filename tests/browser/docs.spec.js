// Runs the examples of docs/editors.md as they are written.
import { join } from 'node:path';
import { compileScript, parse } from 'vue/compiler-sfc';
import { codeBlocks } from '../support/docs.js';
import { openMonacoPage } from './monaco-page.js';
import { expect, openPage, resolve, root, test } from './support.js';

const blocks = codeBlocks(join(root, 'docs/editors.md')).filter(({ language }) => language !== 'sh');
const used = new Set();

function example(mark) {
  const block = blocks.find(({ code }) => code.includes(mark));
  used.add(block);
  return block.code;
}

const examples = {
  html: example('<form>'),
  react: codeBlocks(join(root, 'docs/react.md')).find(({ language }) => language === 'tsx').code,
  vue: example(`from 'vue'`),
  codemirror: example('jql-wasm/codemirror'),
  monaco: example('jql-wasm/monaco'),
  suggest: example('/api/values'),
  slim: example('jql-wasm/slim'),
};

test('every example has a test here', () => {
  expect(blocks.filter((block) => !used.has(block))).toEqual([]);
});

test('the plain form', async ({ page }) => {
  const [script, code] = examples.html.match(/<script type="module">(.*)<\/script>/s);
  await openPage(page, code, examples.html.replace(script, ''));
  await page.getByRole('combobox', { name: 'Filter' }).press('Enter');
  await expect(page).toHaveURL(/\?jql=status\+%3D\+Open$/);
});

const FRAMEWORKS = {
  React: () => `${examples.react}
    import { createRoot } from 'react-dom/client';
    createRoot(document.querySelector('#app')).render(<Search />);`,
  Vue() {
    const compilerOptions = { isCustomElement: (tag) => tag === 'jql-editor' };
    const { descriptor } = parse(examples.vue, { templateParseOptions: compilerOptions });
    const options = { id: 'search', inlineTemplate: true, genDefaultAs: 'Search' };
    return `${compileScript(descriptor, { ...options, templateOptions: { compilerOptions } }).content}
      import { createApp } from 'vue';
      createApp(Search).mount('#app');`;
  },
};

for (const [name, code] of Object.entries(FRAMEWORKS)) {
  test(name, async ({ page }) => {
    await openPage(page, code(), '<div id="app"></div>');
    const box = page.getByRole('combobox', { name: 'Search' });
    await expect(box).toHaveText('pages > 100');
    await box.press('Home');
    await page.keyboard.type('zzz = 1 OR ');
    await page.keyboard.press('Control+Enter');
    await expect(page.locator('output')).toHaveText('zzz = 1 OR pages > 100');
    await expect(page.locator('.cm-lintRange-error')).toHaveText('zzz');
  });
}

test('CodeMirror', async ({ page }) => {
  await openPage(page, examples.codemirror);
  await expect(page.locator('.cm-lintRange-error')).toHaveText('pagse');
});

test('Monaco', async ({ page }) => {
  await openMonacoPage(page, examples.monaco, '<style>body { height: 400px }</style>');
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
});

test('suggesting values', async ({ page }) => {
  await page.route('**/api/values?*', (route) => {
    const { field, prefix } = Object.fromEntries(new URL(route.request().url()).searchParams);
    return route.fulfill({ json: [`${prefix} of ${field}`] });
  });
  await openPage(page, examples.suggest);
  await page.getByRole('combobox').pressSequentially('status = Top');
  await expect(page.getByRole('option')).toHaveText(['Top of status']);
});

test('without the embedded module', async ({ page }) => {
  await page.route('**/jql.wasm', (route) => route.fulfill({ path: resolve('jql-wasm/jql.wasm') }));
  await openPage(page, examples.slim);
  await expect(page.locator('.jql-field')).toHaveText('status');
});
