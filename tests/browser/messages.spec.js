import { content, openElement, set, value } from './element-page.js';
import { expect, expectAccessible, openPage, test } from './support.js';

const alert = (page) => page.getByRole('alert');
const texts = (page) => page.locator('.jql-problem-text');
const underlined = (page) => page.locator('.cm-lintRange');
const error = (message, from, to) => ({ severity: 'error', message, from, to });

test('Enter lists the first problems under the text, and their buttons fix them one by one', async ({ page }) => {
  await openElement(page, '<jql-editor value="a == 1 AND b == 2 AND c == 3 AND d == 4"></jql-editor>');
  await expect(underlined(page)).toHaveCount(4);
  await expect(alert(page)).toHaveCount(0);
  await page.keyboard.press('Enter');
  await expect(texts(page)).toHaveCount(3);
  await expect(alert(page)).toContainText('More problems: 1');
  const text = await content(page).boundingBox();
  expect((await alert(page).boundingBox()).y).toBeGreaterThanOrEqual(text.y + text.height);

  await alert(page).getByRole('button').first().click();
  await expect(alert(page)).not.toContainText('More problems');
  await expect(content(page)).toBeFocused();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await value(page)).toBe('a = 1 AND b = 2 AND c == 3 AND d == 4');
  await expect(texts(page)).toHaveCount(2);
  await page.keyboard.type('5');
  await expect(alert(page)).toHaveCount(0);
});

test('the list that blur brings does not move a button from under the click', async ({ page }) => {
  await openElement(page, `<jql-editor></jql-editor><button onclick="this.textContent = 'Clicked'">Below</button>`);
  await page.keyboard.insertText('a == 1 AND b == 2');
  await page.getByRole('button', { name: 'Below' }).click({ delay: 300 });
  await expect(page.getByRole('button', { name: 'Clicked' })).toBeVisible();
  await expect(texts(page)).toHaveCount(2);
});

test('asking for validity lists nothing, and Enter also lists what the form objects to', async ({ page }) => {
  await openElement(page, '<form><jql-editor required value="a ="></jql-editor></form>');
  expect(await page.evaluate(() => editor.checkValidity())).toBe(false);
  await expect(underlined(page)).toHaveCount(1);
  await expect(alert(page)).toHaveCount(0);
  await set(page, { value: '' });
  await page.keyboard.press('Enter');
  await expect(texts(page)).toHaveText(['Enter a query.']);
  await page.evaluate(() => editor.setCustomValidity('Too slow'));
  await expect(texts(page)).toHaveText(['Too slow']);
});

test('messages are text, are underlined where they have a range, and last until the next edit', async ({ page }) => {
  await openElement(page, '<jql-editor value="project = NOPE"></jql-editor>');
  await set(page, { messages: [error('No <b>such</b> project', 10, 14), { severity: 'info', message: 'Slow' }] });
  await expect(texts(page)).toHaveText(['No <b>such</b> project', 'Slow']);
  await expect(underlined(page)).toHaveText(['NOPE']);
  await expect(content(page)).toHaveAttribute('aria-invalid', 'true');
  // The user may try the same query again.
  expect(await page.evaluate(() => editor.checkValidity())).toBe(true);

  await page.keyboard.press('ArrowLeft');
  await set(page, { value: 'project = NOPE', disabledRules: [] });
  await expect(texts(page)).toHaveCount(2);
  await page.keyboard.type('x');
  await expect(alert(page)).toHaveCount(0);
  await expect(underlined(page)).toHaveCount(0);
  await expect(content(page)).toHaveAttribute('aria-invalid', 'false');
  expect(await page.evaluate(() => editor.messages)).toEqual([]);

  await set(page, { messages: [error('Again')] });
  await expect(texts(page)).toHaveText(['Again']);
  await set(page, { value: 'a = 1' });
  await expect(alert(page)).toHaveCount(0);
});

test('a range that makes no sense costs only the underline, and a wrong message is refused', async ({ page }) => {
  await openElement(page, '<jql-editor value="abc = 1 OR b ~ \'😀\'"></jql-editor>');
  const ranges = [[-1, 2], [50, 60], [5, 2], [Number.NaN, 3], [null, null], ['1', '2'], [undefined, 3], [0], [17, 99]];
  await set(page, { messages: ranges.map((range) => error('m', ...range)) });
  await expect(texts(page)).toHaveCount(ranges.length);
  await expect(underlined(page)).toHaveText(['abc', "😀'"]);
  for (const messages of ['x', [null], [{ message: 'm' }], [{ severity: 'error' }]]) {
    await expect(set(page, { messages })).rejects.toThrow(/TypeError: messages must be/);
  }
});

test('a long list of messages scrolls, and the keyboard reaches it', async ({ page }) => {
  await openElement(page);
  await set(page, { messages: Array.from({ length: 50 }, (_, index) => error(`Message ${index}`)) });
  await expect(alert(page)).toHaveAttribute('tabindex', '0');
  expect((await alert(page).boundingBox()).height).toBeLessThan(200);
});

test('a plain CodeMirror shows messages, and its own problems only if asked to', async ({ page }) => {
  await openPage(
    page,
    `import { EditorView } from '@codemirror/view';
    import { jql, revealDiagnostics, setMessages } from 'jql-wasm/codemirror';
    const messages = [{ severity: 'warning', message: 'First', from: 0, to: 1 }];
    const view = new EditorView({ parent: document.body, doc: 'a == 1', extensions: jql({ messages }) });
    revealDiagnostics(view);
    window.show = (given) => view.dispatch(setMessages(given));`,
  );
  await expect(texts(page)).toHaveText(['First']);
  await expect(page.locator('.cm-lintRange-warning')).toHaveText('a');
  await page.evaluate((given) => show(given), [error('Second', 5, 6)]);
  await expect(texts(page)).toHaveText(['Second']);
  await expect(underlined(page)).toHaveText(['==', '1']);
  await content(page).press('x');
  await expect(alert(page)).toHaveCount(0);
});

for (const media of [{ colorScheme: 'light' }, { colorScheme: 'dark' }, { forcedColors: 'active' }]) {
  test(`with all that it can show, it passes axe in ${JSON.stringify(media)}`, async ({ page }) => {
    await page.emulateMedia(media);
    const attributes = 'search-button line-numbers help-url="/help" value="a == u1\nAND b = “x”"';
    await openElement(page, `<jql-editor ${attributes}></jql-editor><jql-editor ${attributes} disabled></jql-editor>`);
    await page.evaluate(() => (editor.describe = ({ values }) => [{ ...values[0], label: 'Mira' }]));
    await set(page, { busy: true, messages: ['info', 'hint'].map((severity) => ({ severity, message: severity })) });
    await page.keyboard.press('Enter');
    await expect(texts(page)).toHaveCount(4);
    await expect(page.locator('[part~=chip]')).toHaveCount(1);
    await expectAccessible(page);
    await page.keyboard.press('Control+Shift+M');
    await expect(page.locator('.cm-panel-lint')).toBeVisible();
    await expectAccessible(page);
  });
}
