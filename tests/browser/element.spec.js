import { colourOf, expect, expectAccessible, holdDate, listSettled, openPage, resolve, test } from './support.js';

const APP = `
  import { createSchema } from 'jql-wasm';
  import 'jql-wasm/element';

  window.createSchema = createSchema;
  window.editor = document.querySelector('jql-editor');
  window.events = [];
  for (const type of ['input', 'change', 'submit']) {
    document.addEventListener(type, (event) => {
      if (event.target.localName === 'form') event.preventDefault();
      events.push([event.target.localName, type, editor.value]);
    }, type === 'submit');
  }`;

const FORM = `<form><fieldset>
  <label for="q">Filter</label><jql-editor id="q" name="jql" value="a = 1" required></jql-editor>
  <button>Search</button>
</fieldset></form>`;

const value = (page) => page.evaluate(() => editor.value);
const box = (page) => page.getByRole('combobox');
const eventsOf = (page, type) => page.evaluate((wanted) => events.filter((event) => event[1] === wanted), type);
const formData = (page) => page.evaluate(() => Object.fromEntries(new FormData(document.forms[0])));

async function open(page, body = '<jql-editor></jql-editor>') {
  await openPage(page, APP, body);
  await page.evaluate(() => editor.focus());
}

test('fires one input event for each edit, and none for a set value', async ({ page }) => {
  await open(page, '<jql-editor placeholder="Search issues"></jql-editor>');
  await expect(page.getByText('Search issues')).toBeVisible();
  await holdDate(page);
  await page.keyboard.type('ab');
  await page.keyboard.press('Control+z');
  await page.evaluate(() => Object.assign(editor, { value: 'c = 1' }));
  expect((await eventsOf(page, 'input')).map((event) => event[2])).toEqual(['a', 'ab', '']);
  await expect(page.locator('.jql-field')).toHaveText('c');
});

test('fires change when focus leaves after an edit', async ({ page }) => {
  await open(page, FORM);
  await page.keyboard.type('2');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button')).toBeFocused();
  await page.keyboard.press('Shift+Tab');
  await expect(box(page)).toBeFocused();
  await page.keyboard.press('Shift+Tab');
  await expect(box(page)).not.toBeFocused();
  expect(await eventsOf(page, 'change')).toEqual([['jql-editor', 'change', 'a = 12']]);
});

test('Enter submits, and Shift+Enter starts a new line', async ({ page }) => {
  await open(page);
  const detail = page.evaluate(() => new Promise((done) => addEventListener('submit', (event) => done(event.detail))));
  await page.keyboard.type('a = 1');
  await page.keyboard.press('Shift+Enter');
  await page.keyboard.type('OR b = 2');
  await page.keyboard.press('Enter');
  expect(await detail).toEqual({ value: 'a = 1\nOR b = 2', valid: true });
});

for (const typed of ['a = 1 ', 'ORDER BY created', 'a IS empty']) {
  test(`Enter submits "${typed}" although a list is open`, async ({ page }) => {
    await open(page);
    await page.keyboard.type(typed);
    await listSettled(page);
    await page.keyboard.press('Enter');
    expect(await eventsOf(page, 'submit')).toEqual([['jql-editor', 'submit', typed]]);
    await expect(page.getByRole('listbox')).toHaveCount(0);
  });
}

test('an arrow key selects the first row of such a list, and Enter then takes it', async ({ page }) => {
  await open(page);
  await page.keyboard.type('a = 1 ');
  await listSettled(page);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  expect(await value(page)).toBe('a = 1 AND');
});

test('Tab moves on from a long list in which nothing is selected', async ({ page }) => {
  await open(page, '<jql-editor></jql-editor><button>Next</button>');
  await page.keyboard.type(' ');
  await listSettled(page);
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button')).toBeFocused();
});

test('Enter accepts a completion without submitting', async ({ page }) => {
  await open(page);
  await page.keyboard.type('assig');
  await listSettled(page);
  await page.keyboard.press('Enter');
  expect(await value(page)).toBe('assignee');
  expect(await eventsOf(page, 'submit')).toEqual([]);
});

test('Enter is ignored during IME composition', async ({ page, browserName }) => {
  test.skip(browserName !== 'chromium', 'Only Chromium lets a test compose text');
  await open(page, '<jql-editor value="summary ~ "></jql-editor>');
  const session = await page.context().newCDPSession(page);
  await session.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
  await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await session.send('Input.insertText', { text: '日本' });
  // Safari sends the confirming key after the composition has ended.
  await box(page).dispatchEvent('keydown', { key: 'Enter', keyCode: 229 });
  await box(page).dispatchEvent('keydown', { key: 'Enter', isComposing: true });
  await expect.poll(() => value(page)).toBe('summary ~ 日本');
  expect(await eventsOf(page, 'submit')).toEqual([]);
  await page.keyboard.press('Enter');
  expect(await eventsOf(page, 'submit')).toHaveLength(1);
});

test.describe('in a form', () => {
  test('is submitted once, unless its own event is cancelled', async ({ page }) => {
    await open(page, FORM);
    await page.evaluate(() => document.forms[0].addEventListener('submit', () => events.push(['', 'heard'])));
    await page.keyboard.press('Enter');
    await page.evaluate(() => editor.addEventListener('submit', (event) => event.preventDefault()));
    await page.keyboard.press('Enter');
    expect((await eventsOf(page, 'submit')).map(([target]) => target)).toEqual(['jql-editor', 'form', 'jql-editor']);
    expect(await eventsOf(page, 'heard')).toHaveLength(1);
    expect(await formData(page)).toEqual({ jql: 'a = 1' });
  });

  test('an error blocks the form, and shows at once', async ({ page }) => {
    await open(page, FORM);
    await page.keyboard.type(' AND b =');
    await page.keyboard.press('Control+Enter');
    await expect(page.locator('.cm-lintRange-error')).toHaveText('=');
    await expect(box(page)).toHaveAttribute('aria-invalid', 'true');
    expect((await eventsOf(page, 'submit')).map(([target]) => target)).toEqual(['jql-editor']);
    expect(await page.evaluate(() => editor.validationMessage)).toMatch(/^Add a value after/);
  });

  test('validity follows the value, the schema and a custom message', async ({ page }) => {
    await open(page, FORM);
    const states = await page.evaluate(() =>
      [
        () => Object.assign(editor, { value: ' ' }),
        () => Object.assign(editor, { value: 'labels != x' }),
        () => Object.assign(editor, { schema: createSchema({ fields: ['title'] }) }),
        () => Object.assign(editor, { disabledRules: ['unknown-field'] }),
        () => editor.setCustomValidity('Too slow'),
        () => editor.setCustomValidity(''),
      ].map((step) => {
        step();
        return ['valid', 'valueMissing', 'customError'].find((flag) => editor.validity[flag]);
      }),
    );
    expect(states).toEqual(['valueMissing', 'valid', 'customError', 'valid', 'customError', 'valid']);
  });

  test('is reset and disabled with it', async ({ page }) => {
    await open(page, FORM);
    await page.keyboard.type('23');
    await page.evaluate(() => editor.setAttribute('value', 'b = 2'));
    expect(await formData(page)).toEqual({ jql: 'a = 123' });
    await page.evaluate(() => document.forms[0].reset());
    expect(await formData(page)).toEqual({ jql: 'b = 2' });
    await page.evaluate(() => document.querySelector('fieldset').toggleAttribute('disabled'));
    expect(await formData(page)).toEqual({});
    await expect(box(page)).toHaveAttribute('contenteditable', 'false');
  });

  test('its label names and focuses it', async ({ page }) => {
    await openPage(page, APP, FORM);
    await page.getByText('Filter').click();
    await expect(page.getByRole('combobox', { name: 'Filter' })).toBeFocused();
  });
});

test('what is in its slots is no part of the name that a label around it gives', async ({ page }) => {
  const slotted = '<jql-editor><button slot="end">Save</button></jql-editor>';
  await open(page, `<label><b>Issue</b> <!-- note --><span>filter ${slotted}</span></label>`);
  await expect(box(page)).toHaveAttribute('aria-label', 'Issue filter');
});

test('read-only takes focus but no changes', async ({ page }) => {
  await open(page, '<jql-editor readonly value="a=1"></jql-editor>');
  await expect(box(page)).toBeFocused();
  for (const key of ['x', 'Backspace', 'Shift+Enter', 'Shift+Alt+F']) await page.keyboard.press(key);
  expect(await page.evaluate(() => [editor.format(), editor.value])).toEqual([false, 'a=1']);
  await page.evaluate(() => Object.assign(editor, { readOnly: false }));
  expect(await page.evaluate(() => [editor.format(), editor.value])).toEqual([true, 'a = 1']);
});

test('takes suggestions, and reports their failure', async ({ page }) => {
  await open(page, '<jql-editor value="status = "></jql-editor>');
  await page.evaluate(() => Object.assign(editor, { suggest: () => ['In Progress'] }));
  await page.keyboard.press('Control+Space');
  await page.getByRole('option', { name: 'In Progress' }).click();
  expect(await value(page)).toBe('status = "In Progress"');

  await page.evaluate(() => Object.assign(editor, { suggest: () => [7] }));
  const failure = page.evaluate(
    () => new Promise((done) => editor.addEventListener('suggesterror', ({ detail }) => done(String(detail)))),
  );
  await page.keyboard.press('Control+Space');
  expect(await failure).toMatch(/^TypeError: suggest must give strings/);
});

test('refuses a wrong property and keeps working', async ({ page }) => {
  await open(page, '<jql-editor value="a = 1"></jql-editor>');
  await expect(page.evaluate(() => Object.assign(editor, { schema: 'jira' }))).rejects.toThrow(/TypeError: schema/);
  await expect(page.evaluate(() => Object.assign(editor, { suggest: [] }))).rejects.toThrow(/TypeError: suggest/);
  await page.keyboard.type('2');
  expect(await page.evaluate(() => [editor.value, editor.schema])).toEqual(['a = 12', undefined]);
});

test('keeps its text and undo history when it is moved', async ({ page }) => {
  await open(page, '<jql-editor value="a = 1"></jql-editor>');
  await page.keyboard.type('2');
  await page.evaluate(() => {
    document.body.append(editor);
    editor.focus();
  });
  await expect(box(page)).toHaveText('a = 12');
  await page.keyboard.press('Control+z');
  expect(await value(page)).toBe('a = 1');
});

test('keeps properties that were set before it was defined', async ({ page }) => {
  const early = `<jql-editor value="x = 1"></jql-editor><script>
    Object.assign(document.querySelector('jql-editor'), { value: 'b = 2', schema: { version: 1, fields: [{ name: 'a' }] } });
  </script>`;
  await open(page, early);
  await expect(page.locator('.cm-lintRange-error')).toHaveText('b');
});

test('properties that were set to nothing before it was defined have their defaults', async ({ page }) => {
  const early = `<jql-editor id="q" required></jql-editor><script>
    Object.assign(q, { value: null, helpUrl: undefined, placeholder: undefined });
  </script>`;
  await open(page, early);
  await page.locator('.cm-content').pressSequentially('a');
  expect(await page.evaluate(() => [editor.value, editor.helpUrl, editor.placeholder])).toEqual(['a', '', '']);
});

test('a wrong property that was set before it was defined is reported, and the others hold', async ({ page }) => {
  const early = `<jql-editor id="q"></jql-editor><script>
    window.reportError = (error) => (window.reported = error.name);
    Object.assign(q, { schema: 5, value: 'a = 1', placeholder: 'Search' });
  </script>`;
  await open(page, early);
  expect(await page.evaluate(() => [reported, editor.value, editor.placeholder])).toEqual([
    'TypeError',
    'a = 1',
    'Search',
  ]);
});

test('can be made by a script, and used before it is connected', async ({ page }) => {
  await open(page);
  const state = await page.evaluate(() => {
    const made = document.createElement('jql-editor');
    const fresh = [made.value, made.checkValidity()];
    made.value = 'a =';
    return [...fresh, made.checkValidity(), made.diagnostics.length];
  });
  expect(state).toEqual(['', true, false, 1]);
});

test('the slim element starts working when init has finished', async ({ page }) => {
  await page.route('**/jql.wasm', (route) => route.fulfill({ path: resolve('jql-wasm/jql.wasm') }));
  const app = `import { init } from 'jql-wasm/slim'; import 'jql-wasm/slim/element'; window.init = init;`;
  await openPage(page, app, '<jql-editor id="editor"></jql-editor>');
  await box(page).click();
  await page.keyboard.type('(a == 1) AND b = 2');
  await expect(page.locator('.jql-field')).toHaveCount(0);
  await page.evaluate(() => init('/jql.wasm'));
  await expect(page.locator('.jql-field')).toHaveText(['a', 'b']);
  await expect(page.locator('.cm-lintRange-error')).toHaveText('==');
  expect(await page.evaluate(() => editor.validity.valid)).toBe(false);
});

test('takes CSS custom properties from outside', async ({ page }) => {
  const style = '--jql-field: rgb(1, 2, 3); --jql-background: rgb(4, 5, 6); --jql-font-size: 21px';
  await open(page, `<div style="${style}"><jql-editor value="a = 1"></jql-editor></div>`);
  expect(await colourOf(page.locator('.jql-field'))).toBe('rgb(1, 2, 3)');
  await expect(page.locator('.jql-field')).toHaveCSS('font-size', '21px');
  await expect(page.locator('jql-editor')).toHaveCSS('background-color', 'rgb(4, 5, 6)');
});

for (const colorScheme of ['light', 'dark']) {
  test(`has a name however it is labelled, and passes axe in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await open(
      page,
      `<jql-editor value="a == 1 AND "></jql-editor>
      <jql-editor aria-label="Direct" placeholder="Type here"></jql-editor>
      <jql-editor aria-labelledby="name" readonly value="b IN (1, f('x'))"></jql-editor><p id="name">Referred</p>
      <label>Wrapped <jql-editor disabled></jql-editor></label>`,
    );
    for (const name of ['JQL query', 'Direct', 'Referred', 'Wrapped']) {
      await expect(page.getByRole('combobox', { name, exact: true })).toBeVisible();
    }
    await expectAccessible(page);
    await page.keyboard.press('Control+Space');
    await listSettled(page);
    await expectAccessible(page);
  });
}
