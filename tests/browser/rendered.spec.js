import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'jql-wasm';
import { renderHtml } from 'jql-wasm/render';
import { build, preview } from 'vite';
import { colourOf, expect, openPage, root, test } from './support.js';

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('the server-rendered page shows a query of your own, as text, with its errors', async ({ page }) => {
    const query = `summary ~ "<img src=x> $& %MODE% 😀" AND status == Done`;
    await page.goto('/rendered.html');
    await page.getByRole('textbox').fill(query);
    await page.getByRole('button', { name: 'Render' }).click();
    const card = page.getByRole('article').first();
    await expect(card.locator('code')).toHaveText(query);
    await expect(card.locator('mark.jql-mark-error')).toHaveText('==');
    await expect(card.locator('mark.jql-mark-error')).toHaveCSS('text-decoration-style', 'wavy');
    await expect(card.locator('img')).toHaveCount(0);
  });
});

test('the built site works, and its server-rendered page loads no script and no wasm', async ({ page }) => {
  const outDir = await mkdtemp(join(tmpdir(), 'jql-demo-'));
  const config = { root: join(root, 'www'), logLevel: 'error', build: { outDir, emptyOutDir: true } };
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  try {
    const [address] = server.resolvedUrls.local;
    const loaded = [];
    page.on('request', (request) => loaded.push(request.url()));
    await page.goto(`${address}rendered.html`, { waitUntil: 'networkidle' });
    expect(loaded.filter((url) => !/\.(html|css|svg|woff2)$/.test(url))).toEqual([]);
    await expect(page.locator('script')).toHaveCount(0);
    await expect(page.locator('.jql-mark-error').first()).toBeVisible();
    const rendered = await colourOf(page.locator('.jql-field').first());
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await colourOf(page.locator('.jql-field').first())).not.toBe(rendered);

    await page.emulateMedia({ colorScheme: 'light' });
    await page.goto(address);
    expect(await colourOf(page.locator('.cm-content .jql-field').first())).toBe(rendered);
    await expect(page.locator('.issue-key').first()).toBeVisible();
  } finally {
    await server.close();
    await rm(outDir, { recursive: true });
  }
});

test('a browser reads back the exact text, and draws a mark that has no width', async ({ page }) => {
  const text = 'a = "<b>&amp;\'"\r\n\tAND\rb = 1';
  const errors = [{ severity: 'error', message: '"><i>', from: text.length, to: text.length }];
  await openPage(page, `import 'jql-wasm/styles.css';`, renderHtml({ ...parse(text), errors }));
  expect(await page.locator('code').textContent()).toBe(text);
  await expect(page.locator('mark')).toHaveAttribute('title', '"><i>');
  const wedge = await page.locator('mark').evaluate((mark) => getComputedStyle(mark, '::after').borderBottomWidth);
  expect(Number.parseFloat(wedge)).toBeGreaterThan(3);
});
