import { content, eventsOf, openElement, set, value } from './element-page.js';
import { expect, expectAccessible, openPage, paste, stopClock, test } from './support.js';

const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg"/>')}`;
const NAMES = {
  'id:1': { label: 'Mira Okafor', image: PICTURE },
  u2: { label: 'Jonas' },
  1: { label: 'One' },
  12: { label: 'Twelve' },
};

const chips = (page) => page.locator('[part~=chip]');
const asked = (page) => page.evaluate(() => requests.map(({ values }) => values.map((v) => `${v.field}=${v.value}`)));
const cursor = (page) => page.evaluate(() => editor.selectionEnd);

/** With `manual`, each request waits for its `answer()` or `fail()`. */
async function open(page, query, { names = NAMES, manual = false } = {}) {
  await openElement(page);
  await page.evaluate(
    ([text, known, waits]) => {
      window.requests = [];
      editor.value = text;
      editor.describe = ({ values, signal }) =>
        new Promise((resolve, fail) => {
          const answer = () => resolve(values.filter((v) => known[v.value]).map((v) => ({ ...v, ...known[v.value] })));
          requests.push({ values, signal, answer, fail });
          if (!waits) answer();
        });
    },
    [query, names, manual],
  );
}

test('ids show by name after one request, and the value and the clipboard keep the JQL', async ({ page }) => {
  const query = 'summary ~ "😀" AND assignee IN ("id:1", u2, u2, nobody) AND assignee = f(u2) ORDER BY u2';
  await open(page, query);
  await expect(chips(page)).toHaveText(['Mira Okafor', 'Jonas', 'Jonas']);
  await expect(chips(page).locator('img')).toHaveAttribute('src', PICTURE);
  expect(await asked(page)).toEqual([['summary=😀', 'assignee=id:1', 'assignee=u2', 'assignee=nobody']]);
  expect(await value(page)).toBe(query);
  await page.evaluate(() => addEventListener('copy', (event) => (window.copied = event.clipboardData.getData('text'))));
  await page.keyboard.press('Control+a');
  await page.keyboard.press('Control+c');
  expect(await page.evaluate(() => copied)).toBe(query);
  await expectAccessible(page);
});

test('a chip is passed and deleted as one unit, and comes back without a request', async ({ page }) => {
  await open(page, 'assignee = "id:1" ');
  await expect(chips(page)).toHaveCount(1);
  await page.keyboard.press('Backspace');
  await page.keyboard.press('ArrowLeft');
  expect(await cursor(page)).toBe(11);
  await page.keyboard.press('ArrowRight');
  expect(await cursor(page)).toBe(17);
  await page.keyboard.press('Backspace');
  expect(await value(page)).toBe('assignee = ');
  await paste(page, '"id:1"');
  await expect(chips(page)).toHaveText(['Mira Okafor']);
  await page.evaluate(() => editor.setSelectionRange(11));
  await page.keyboard.press('Delete');
  expect(await value(page)).toBe('assignee = ');
  expect(await asked(page)).toHaveLength(1);
});

test('a value stays text while it is typed, however long the pause', async ({ page }) => {
  await open(page, 'sprint = 1 OR sprint = ');
  await expect(chips(page)).toHaveText(['One']);
  await stopClock(page);
  await page.keyboard.type('1');
  await page.clock.runFor(10_000);
  await page.keyboard.type('23');
  await page.keyboard.press('Backspace');
  await page.clock.runFor(10_000);
  await expect(content(page)).toHaveText('sprint = One OR sprint = 12');
  await page.keyboard.type(' ');
  await page.clock.runFor(1000);
  await expect(chips(page)).toHaveText(['One', 'Twelve']);
  expect(await asked(page)).toEqual([['sprint=1'], ['sprint=12']]);
});

for (const key of ['Control+Enter', 'Tab', 'Home']) {
  test(`${key} finishes a typed value`, async ({ page }) => {
    await open(page, 'sprint = ');
    await page.evaluate(() => editor.after(document.createElement('input')));
    await page.keyboard.type('12');
    await page.keyboard.press(key);
    await expect(chips(page)).toHaveText(['Twelve']);
  });
}

test('a picked suggestion becomes a chip', async ({ page }) => {
  await open(page, 'assignee = ');
  await page.evaluate(() => (editor.suggest = () => [{ value: 'id:1', label: 'Mira' }]));
  await page.keyboard.type('mi');
  await page.getByRole('option', { name: 'Mira' }).click();
  await expect(chips(page)).toHaveText(['Mira Okafor']);
});

test('a name that arrives does not cover the cursor, nor a syntax error', async ({ page }) => {
  await open(page, 'a = u2 AND b = u2 AND c = "u2', { manual: true });
  await page.evaluate(() => editor.setSelectionRange(5));
  await page.waitForFunction(() => requests[0]);
  await page.evaluate(() => requests[0].answer());
  await expect(content(page)).toHaveText('a = u2 AND b = Jonas AND c = "u2');
});

test('a request is aborted when its values are gone, or the editor is', async ({ page }) => {
  await open(page, 'a = u2', { manual: true });
  await page.waitForFunction(() => requests[0]);
  await set(page, { value: 'a = u2 OR a = 1' });
  await page.waitForFunction(() => requests[1]);
  expect(await asked(page)).toEqual([['a=u2'], ['a=1']]);
  const aborted = () => page.evaluate(() => requests.map(({ signal }) => signal.aborted));
  await set(page, { value: 'a = 1' });
  expect(await aborted()).toEqual([true, false]);
  await page.evaluate(() => editor.remove());
  expect(await aborted()).toEqual([true, true]);
});

test('a failure leaves the id as text, and is not remembered', async ({ page }) => {
  await open(page, 'a = u2', { manual: true });
  await page.waitForFunction(() => requests[0]);
  await page.evaluate(() => requests[0].fail(new Error('down')));
  await expect.poll(() => eventsOf(page, 'describeerror')).toEqual(['down']);
  await expect(content(page)).toHaveText('a = u2');
  await paste(page, ' OR a = 1');
  await page.waitForFunction(() => requests[1]);
  await page.evaluate(() => requests[1].answer());
  await expect(chips(page)).toHaveText(['Jonas', 'One']);

  await page.evaluate(() => (editor.describe = () => ({ values: [] })));
  await expect.poll(() => eventsOf(page, 'describeerror')).toEqual(['down', 'describe must give an array']);
  await expect(chips(page)).toHaveCount(0);
});

test('a label is text, and a picture that does not load is left out', async ({ page }) => {
  const label = '<img src=x onerror="window.ran = true">';
  await page.route('**/missing*', (route) => route.fulfill({ status: 404 }));
  await open(page, 'a = x', { names: { x: { label, image: '/missing" onload="window.ran = true' } } });
  await expect(chips(page)).toHaveText([label]);
  await expect(chips(page).locator('img')).toHaveCount(0);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});

test('a chip shows a problem with its value, and does not make its line higher', async ({ page }) => {
  await open(page, 'assignee = "id:1"', { manual: true });
  const { height } = await content(page).boundingBox();
  await page.waitForFunction(() => requests[0]);
  await page.evaluate(() => requests[0].answer());
  await set(page, { messages: [{ severity: 'error', message: 'She has left', from: 11, to: 17 }] });
  await expect(page.locator('[part~=chip-error]')).toHaveText('Mira Okafor');
  expect((await content(page).boundingBox()).height).toBeCloseTo(height, 0);
});

test('chips wrap in a narrow box, and a long name is cut short', async ({ page }) => {
  await page.setViewportSize({ width: 240, height: 400 });
  await open(page, 'assignee IN (x, x)', { names: { x: { label: 'A name that goes on '.repeat(5), image: PICTURE } } });
  await expect(chips(page)).toHaveCount(2);
  expect(await page.locator('.cm-scroller').evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});

test("a chip is a little smaller than the text of a plain CodeMirror, whose size is the browser's", async ({
  page,
}) => {
  await openPage(
    page,
    `import { EditorView } from '@codemirror/view';
    import { jql } from 'jql-wasm/codemirror';

    const describe = ({ values }) => values.map((value) => ({ ...value, label: 'Jonas' }));
    new EditorView({ parent: document.body, doc: 'assignee = u2', extensions: jql({ describe }) });`,
  );
  const sizeOf = (locator) => locator.evaluate((element) => Number.parseFloat(getComputedStyle(element).fontSize));
  expect((await sizeOf(chips(page))) / (await sizeOf(content(page)))).toBeCloseTo(0.93, 1);
});
