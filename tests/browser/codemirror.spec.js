import { colourOf, expect, expectAccessible, listSettled, openPage, paste, stopClock, test } from './support.js';

const APP = `
  import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
  import { EditorState } from '@codemirror/state';
  import { EditorView, keymap } from '@codemirror/view';
  import { createSchema } from 'jql-wasm';
  import { jql } from 'jql-wasm/codemirror';

  // Each call of suggest waits in window.requests until the test answers it.
  window.requests = [];
  window.failures = [];
  const suggest = (request) => new Promise((resolve, reject) => requests.push({ ...request, resolve, reject }));

  window.mount = ({ doc = '', dark = false, readOnly = false, suggests = false, fields, ...options }) => {
    if (suggests) Object.assign(options, { suggest, onSuggestError: (error) => failures.push(error.message) });
    window.view = new EditorView({
      parent: document.querySelector('main'),
      doc,
      selection: { anchor: doc.length },
      extensions: [
        jql({ ...options, schema: fields && createSchema({ fields }) }),
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.contentAttributes.of({ 'aria-label': 'Query' }),
        EditorView.darkTheme.of(dark),
        EditorState.readOnly.of(readOnly),
      ],
    });
    view.focus();
  };`;

async function mount(page, options = {}) {
  await openPage(page, APP);
  await page.evaluate((given) => window.mount(given), options);
}

const text = (page) => page.evaluate(() => view.state.doc.toString());
const moveTo = (page, anchor) => page.evaluate((at) => view.dispatch({ selection: { anchor: at } }), anchor);
const labels = (page) => page.locator('.cm-completionLabel');
const squiggles = (page) => page.locator('.cm-lintRange-error');
const requests = (page) =>
  page.evaluate(() => window.requests.map(({ field, prefix, signal }) => [field, prefix, signal.aborted]));

async function answer(page, index, values) {
  await page.waitForFunction((at) => window.requests[at], index);
  await page.evaluate(([at, given]) => window.requests[at].resolve(given), [index, values]);
}

test.describe('highlighting', () => {
  test('gives each kind of token a colour of its own, also after an emoji and a mistake', async ({ page }) => {
    await mount(page, { doc: 'summary ~ "😀" AND a = AND votes IN (3, x, now())' });
    const expected = { field: 'votes', operator: 'IN', keyword: 'AND', function: 'now', string: '"😀"', number: '3' };
    const colours = new Set();
    for (const [kind, spelling] of Object.entries({ ...expected, value: 'x', punctuation: ')' })) {
      await expect(page.locator(`.jql-${kind}`).last()).toHaveText(spelling);
      colours.add(await colourOf(page.locator(`.jql-${kind}`).last()));
    }
    expect(colours.size).toBe(8);
  });

  test('turns dark with the page, or with a dark editor theme', async ({ page }) => {
    await mount(page, { doc: 'a = 1' });
    const light = await colourOf(page.locator('.jql-field'));
    await page.emulateMedia({ colorScheme: 'dark' });
    const dark = await colourOf(page.locator('.jql-field'));
    expect(dark).not.toBe(light);
    await expect(page.locator('.cm-content')).toHaveCSS('caret-color', 'rgb(255, 255, 255)');

    await page.emulateMedia({ colorScheme: 'light' });
    await mount(page, { doc: 'a = 1', dark: true });
    expect(await colourOf(page.locator('.jql-field'))).toBe(dark);
  });

  test('colours the end of a very long query', async ({ page }) => {
    await mount(page, { doc: `${'a = 1 OR\n'.repeat(60_000)}last = 2` });
    await page.keyboard.press('Control+End');
    await expect(page.locator('.jql-field').last()).toHaveText('last');
  });

  test('matches brackets, but not those inside strings', async ({ page }) => {
    await mount(page, { doc: '(a = ")" OR b IN (1))' });
    const marked = () =>
      page.locator('.cm-matchingBracket').evaluateAll((marks) => marks.map((mark) => view.posAtDOM(mark)));
    expect(await marked()).toEqual([0, 20]);
    await moveTo(page, 7);
    expect(await marked()).toEqual([]);
    await moveTo(page, 17);
    expect(await marked()).toEqual([17, 19]);
  });
});

test.describe('diagnostics', () => {
  test('a fix button mends the query, and undo takes it back', async ({ page }) => {
    await mount(page, { doc: 'summary ~ "😀" AND status == Open' });
    await expect(squiggles(page)).toHaveText('==');
    await squiggles(page).hover();
    await page.locator('.cm-diagnosticAction').first().click();
    expect(await text(page)).toBe('summary ~ "😀" AND status = Open');
    await expect(squiggles(page)).toHaveCount(0);
    await page.keyboard.press('Control+z');
    expect(await text(page)).toBe('summary ~ "😀" AND status == Open');
  });

  test('a fix still lands right when the text has moved since it was checked', async ({ page }) => {
    await mount(page, { doc: 'status == Open' });
    await expect(squiggles(page)).toHaveCount(1);
    await page.keyboard.press('Control+Shift+M');
    await page
      .locator('.cm-diagnosticAction')
      .first()
      .evaluate((button) => {
        view.dispatch({ changes: { from: 0, insert: 'a = 1 AND ' } });
        button.click();
      });
    expect(await text(page)).toBe('a = 1 AND status = Open');
  });

  test('Ctrl+. applies the nearest fix', async ({ page }) => {
    await mount(page, { doc: 'a == 1 AND b == 2' });
    await page.keyboard.press('Control+.');
    expect(await text(page)).toBe('a == 1 AND b = 2');
  });

  test('a read-only editor shows problems and changes nothing', async ({ page }) => {
    await mount(page, { doc: 'status  ==  Open', readOnly: true });
    await squiggles(page).hover();
    await expect(page.locator('.cm-diagnosticText')).toBeVisible();
    await expect(page.locator('.cm-diagnosticAction')).toHaveCount(0);
    await page.keyboard.press('Control+.');
    expect(await text(page)).toBe('status  ==  Open');
  });

  test('the schema and switched-off rules apply', async ({ page }) => {
    await mount(page, { doc: 'state != a AND pagse > 1', fields: ['state', 'pages'], disable: ['skips-empty'] });
    await expect(page.locator('.cm-lintRange')).toHaveText(['pagse']);
  });

  for (const [name, finish] of [
    ['a pause', (page) => page.clock.runFor(3000)],
    ['the cursor leaves', (page) => page.keyboard.press('Home')],
    ['the focus leaves', (page) => page.locator('h1').click()],
  ]) {
    test(`the token being typed has no squiggle until ${name}`, async ({ page }) => {
      await stopClock(page);
      await mount(page);
      await page.keyboard.type('a == 1 AND status = ');
      await page.clock.runFor(1000);
      await expect(squiggles(page)).toHaveText(['==']);
      await finish(page);
      await page.clock.runFor(500);
      await expect(squiggles(page)).toHaveText(['==', '=']);
    });
  }

  test('pasted text is checked without a pause', async ({ page }) => {
    await stopClock(page);
    await mount(page);
    await paste(page, 'status =');
    await page.clock.runFor(500);
    await expect(squiggles(page)).toHaveText(['=']);
  });
});

test.describe('completion', () => {
  test('goes from field to operator to function by keyboard', async ({ page }) => {
    await mount(page);
    for (const [typed, first, key] of [
      ['assig', 'assignee', 'Enter'],
      [' ', '=', 'Tab'],
      [' curr', 'currentUser()', 'Tab'],
    ]) {
      await page.keyboard.type(typed);
      await expect(labels(page).first()).toHaveText(first);
      await listSettled(page);
      await page.keyboard.press(key);
    }
    expect(await text(page)).toBe('assignee = currentUser()');
  });

  test('leaves the cursor inside a call that needs an argument', async ({ page }) => {
    await mount(page, { doc: 'assignee IN ' });
    await page.keyboard.type('membersO');
    await labels(page).first().click();
    await page.keyboard.type('ops');
    expect(await text(page)).toMatch(/^assignee IN membersOf\("?ops"?\)$/);
  });

  test('quotes a suggested value, in place of the whole open string', async ({ page }) => {
    await mount(page, { doc: 'status = ', suggests: true });
    await page.keyboard.insertText('"In P');
    await answer(page, 0, ['In "Progress"', 'In Production']);
    await expect(labels(page)).toHaveText(['In Production', 'In "Progress"']);
    await labels(page).last().click();
    expect(await text(page)).toBe('status = "In \\"Progress\\""');
    expect(await requests(page)).toEqual([['status', 'In P', false]]);
  });

  test('shows labels and details as text', async ({ page }) => {
    await mount(page, { doc: 'assignee = ', suggests: true });
    await page.keyboard.press('Control+Space');
    await answer(page, 0, [{ value: 'u1', label: '<img src=x>', detail: '<b>x</b>' }]);
    await expect(page.getByRole('option').first()).toHaveText('<img src=x><b>x</b>');
    await expect(page.getByRole('listbox').locator('img, b')).toHaveCount(0);
    await labels(page).first().click();
    expect(await text(page)).toBe('assignee = u1');
  });

  test('debounces, aborts the stale request, ignores its answer, and caches', async ({ page }) => {
    await stopClock(page);
    await mount(page, { doc: 'status = ', suggests: true });
    await page.keyboard.type('Rev');
    await page.clock.runFor(500);
    await page.keyboard.type('i');
    await page.clock.runFor(500);
    await answer(page, 1, ['Review']);
    await answer(page, 0, ['Revoked']);
    await page.clock.runFor(500);
    await expect(labels(page)).toHaveText(['Review']);

    await page.keyboard.press('Escape');
    await page.keyboard.press('Control+Space');
    await page.clock.runFor(500);
    await expect(labels(page)).toHaveText(['Review']);
    expect(await requests(page)).toEqual([
      ['status', 'Rev', true],
      ['status', 'Revi', false],
    ]);
  });

  test('built-in items do not wait, and stay after a failure, which is not cached', async ({ page }) => {
    await mount(page, { doc: 'assignee = cur', suggests: true });
    await page.keyboard.press('Control+Space');
    await expect(labels(page)).toHaveText(['currentUser()']);
    await page.waitForFunction(() => window.requests[0]);
    await page.evaluate(() => window.requests[0].reject(new Error('offline')));
    await expect.poll(() => page.evaluate(() => failures)).toEqual(['offline']);
    await expect(labels(page)).toHaveText(['currentUser()']);

    await page.keyboard.press('Escape');
    await page.keyboard.press('Control+Space');
    await answer(page, 1, ['curie']);
    await expect(labels(page)).toHaveText(['curie', 'currentUser()']);
  });

  test('the chosen row stays chosen when values arrive', async ({ page }) => {
    await mount(page, { doc: 'assignee = ', suggests: true });
    await page.keyboard.press('Control+Space');
    await listSettled(page);
    await page.keyboard.press('ArrowDown');
    const chosen = await page.getByRole('option', { selected: true }).textContent();
    await answer(page, 0, ['kim', 'lee']);
    await expect(labels(page).first()).toHaveText('kim');
    await expect(page.getByRole('option', { selected: true })).toHaveText(chosen);
  });

  for (const [name, leave] of [
    ['Escape', (page) => page.keyboard.press('Escape')],
    ['destroying the editor', (page) => page.evaluate(() => view.destroy())],
  ]) {
    test(`${name} aborts the request`, async ({ page }) => {
      await mount(page, { doc: 'assignee = ', suggests: true });
      await page.keyboard.press('Control+Space');
      await page.waitForFunction(() => window.requests[0]);
      await leave(page);
      expect(await requests(page)).toEqual([['assignee', '', true]]);
    });
  }
});

test('hover explains a field, as text', async ({ page }) => {
  await mount(page, { doc: 'pages > 1', fields: { pages: { type: 'number', description: 'How <b>long</b> it is.' } } });
  await page.locator('.jql-field').hover();
  await expect(page.locator('.jql-hover')).toContainText('How <b>long</b> it is.');
});

test('the format key keeps the cursor on its word, and leaves a broken query alone', async ({ page }) => {
  await mount(page, { doc: 'a=1   and   cost=2 or c=3', format: { operatorCase: 'upper' } });
  await moveTo(page, 14);
  await page.keyboard.press('Shift+Alt+F');
  await page.keyboard.type('|');
  expect(await text(page)).toMatch(/^\(?a = 1 AND co\|st = 2\)? OR c = 3$/);

  await mount(page, { doc: 'a=1   and' });
  await page.keyboard.press('Shift+Alt+F');
  expect(await text(page)).toBe('a=1   and');
});

for (const colorScheme of ['light', 'dark']) {
  test(`passes axe with a completion list open, in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await mount(page, { doc: 'a == "x" AND b IN (1, f()) AND ' });
    await page.keyboard.press('Control+Space');
    await listSettled(page);
    await expectAccessible(page);
  });
}

test('it stands beside a linter with a delay of its own', async ({ page }) => {
  await openPage(
    page,
    `import { linter } from '@codemirror/lint';
    import { EditorView } from '@codemirror/view';
    import { jql } from 'jql-wasm/codemirror';

    const other = linter(() => [{ from: 0, to: 1, severity: 'warning', message: 'Mine' }], { delay: 400 });
    new EditorView({ parent: document.body, doc: 'a == 1', extensions: [jql(), other] });`,
  );
  await expect(page.locator('.cm-lintRange-warning')).toHaveText('a');
  await expect(page.locator('.cm-lintRange-error')).toHaveText('==');
});
