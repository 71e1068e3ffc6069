// What stands around the text of <jql-editor>, and how it fares in unusual pages.
import { content, eventsOf, openElement, set, value } from './element-page.js';
import { expect, listSettled, test } from './support.js';

test('the search button submits, except while busy or disabled', async ({ page }) => {
  await openElement(page, '<jql-editor value="a = 1"></jql-editor>');
  await expect(page.getByRole('button')).toHaveCount(0);
  await set(page, { searchButton: true });
  await page.getByRole('button', { name: 'Search', exact: true }).click();
  await set(page, { busy: true });
  await expect(page.getByRole('button', { name: 'Searching…' })).toBeFocused();
  await page.keyboard.press('Enter');
  await set(page, { busy: false, disabled: true });
  await expect(page.getByRole('button')).toBeDisabled();
  expect(await eventsOf(page, 'submit')).toEqual(['a = 1']);
});

test('the help link leads only to web pages', async ({ page, baseURL }) => {
  await openElement(page, '<jql-editor help-url="/help"></jql-editor>');
  await expect(page.getByRole('link', { name: 'Syntax help' })).toHaveAttribute('href', `${baseURL}/help`);
  for (const helpUrl of ['javascript:void 0', ' Java\nScript:void 0', 'data:text/html,x', 'http://', '']) {
    await set(page, { helpUrl });
    await expect(page.locator('a')).toHaveCount(0);
  }
});

test('lines are numbered once there are two', async ({ page }) => {
  await openElement(page, '<jql-editor line-numbers value="a = 1"></jql-editor>');
  await expect(page.locator('.cm-gutters')).toBeHidden();
  await page.keyboard.press('Shift+Enter');
  await expect(page.locator('.cm-gutterElement:visible')).toHaveText(['1', '2']);
});

test('slots stand at both ends, and parts can be styled', async ({ page }) => {
  await openElement(
    page,
    `<style>jql-editor::part(search-button) { background: rgb(1, 2, 3) }</style>
    <jql-editor search-button><b slot="start">JQL</b><input slot="end" aria-label="Limit"></jql-editor>`,
  );
  const boxes = await Promise.all(['b', '.cm-content', 'input', 'button'].map((s) => page.locator(s).boundingBox()));
  for (const [index, box] of boxes.slice(1).entries())
    expect(box.x).toBeGreaterThanOrEqual(boxes[index].x + boxes[index].width);
  await expect(page.getByRole('button')).toHaveCSS('background-color', 'rgb(1, 2, 3)');
  await page.getByLabel('Limit').click();
  await page.keyboard.type('5');
  await expect(page.getByLabel('Limit')).toHaveValue('5');
});

test('a script reads the selection, and inserts text as an undoable edit', async ({ page }) => {
  await openElement(page, '<jql-editor value="a = 12"></jql-editor>');
  const selection = () => page.evaluate(() => [editor.selectionStart, editor.selectionEnd]);
  await page.keyboard.press('Shift+ArrowLeft');
  await expect.poll(selection).toEqual([5, 6]);
  await page.evaluate(() => editor.setSelectionRange(4, 99));
  expect(await page.evaluate(() => editor.insertText('now()'))).toBe(true);
  expect(await selection()).toEqual([9, 9]);
  await page.keyboard.press('Control+z');
  expect(await eventsOf(page, 'input')).toEqual(['a = now()', 'a = 12']);
  await set(page, { readOnly: true });
  expect(await page.evaluate(() => [editor.insertText('x'), editor.value])).toEqual([false, 'a = 12']);
});

for (const [name, options] of Object.entries({
  'on a desktop': {},
  // CodeMirror takes its input through an EditContext there.
  'on Android': {
    userAgent: 'Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36 Chrome/130.0.0.0 Mobile Safari/537.36',
  },
})) {
  test.describe(name, () => {
    test.use(options);
    test('typing goes on after the value is set under it, with no way back', async ({ page }) => {
      await openElement(page);
      await page.keyboard.type('labels = first');
      await set(page, { value: '' });
      await page.keyboard.type('a = 1');
      await set(page, { value: 'votes > 1\r\nOR b = ' });
      await page.keyboard.press('Control+z');
      await page.keyboard.type('2');
      await expect.poll(() => value(page)).toBe('votes > 1\nOR b = 2');
    });
  });
}

test('a query reads from left to right on a right-to-left page, and so does a list of Hebrew values', async ({
  page,
}) => {
  await openElement(page, `<div dir="rtl"><jql-editor value='a IN ("אב", "גד") OR b = f()'></jql-editor></div>`);
  const starts = await content(page)
    .locator('[class*=jql-]')
    .evaluateAll((tokens) => tokens.map((token) => token.getBoundingClientRect().x));
  expect(starts.length).toBeGreaterThan(10);
  expect(starts).toEqual(starts.toSorted((a, b) => a - b));
});

test('it works after a move into a frame, and back', async ({ page }) => {
  await openElement(page, '<jql-editor value="a = 1"></jql-editor><iframe title="Frame"></iframe>');
  for (const [where, target] of [
    [page.frameLocator('iframe'), () => frames[0].document.body.append(editor)],
    [page, () => document.body.append(editor)],
  ]) {
    await page.evaluate(target);
    await content(where).click();
    await page.keyboard.type('23x');
    await page.keyboard.press('Shift+ArrowLeft');
    await page.keyboard.press('Shift+ArrowLeft');
    await page.keyboard.type('4');
    // Playwright cannot take hold of a node that Firefox has moved between documents, so the page does the looking.
    const looks = () => [
      getComputedStyle(editor.shadowRoot.querySelector('.jql-field')).color,
      getComputedStyle(editor).borderTopWidth,
      editor.offsetHeight < 50,
    ];
    expect(await page.evaluate(looks)).toEqual(['rgb(11, 92, 196)', '1px', true]);
  }
  expect(await value(page)).toBe('a = 12424');
});

test('a move closes its list, and keeps its messages', async ({ page }) => {
  await openElement(page);
  await page.keyboard.type('assig');
  await listSettled(page);
  await set(page, { messages: [{ severity: 'info', message: 'Kept' }] });
  await page.evaluate(() => document.body.append(editor));
  await expect(page.locator('.cm-tooltip-autocomplete')).toHaveCount(0);
  await expect(page.getByRole('alert')).toHaveText('Kept');
});

test('autofocus takes the focus, unless something else has it', async ({ page }) => {
  await openElement(page, '<jql-editor autofocus></jql-editor><jql-editor autofocus></jql-editor>', { focus: false });
  await expect(content(page).first()).toBeFocused();
});

test('it has room in a flex row, and gives way in a narrow one', async ({ page }) => {
  await openElement(
    page,
    `<div style="display: flex"><jql-editor></jql-editor></div>
    <fieldset style="display: flex; width: 150px"><jql-editor></jql-editor></fieldset>`,
  );
  const [wide, narrow] = await page.locator('jql-editor').evaluateAll((all) => all.map((one) => one.offsetWidth));
  expect(wide).toBeGreaterThan(300);
  expect(narrow).toBeLessThanOrEqual(150);
});

for (const display of ['', 'display: block']) {
  test(`text and messages stay inside a box of a given height, with "${display}"`, async ({ page }) => {
    await openElement(page, `<jql-editor style="height: 120px; ${display}"></jql-editor>`);
    for (const text of ['a = 1', 'a = 1 OR\n'.repeat(20)]) {
      await set(page, { value: text, messages: [{ severity: 'info', message: 'Inside' }] });
      await expect(page.getByRole('alert')).toBeVisible();
      const boxes = ['jql-editor', '.cm-scroller', '[role=alert]'].map((part) => page.locator(part).boundingBox());
      const [host, scroller, list] = await Promise.all(boxes);
      expect(Math.abs(list.y + list.height - (host.y + host.height))).toBeLessThan(3);
      expect(Math.abs(scroller.y + scroller.height - list.y)).toBeLessThan(3);
    }
  });
}
