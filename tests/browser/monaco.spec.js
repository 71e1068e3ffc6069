import { openMonacoPage } from './monaco-page.js';
import { colourOf, expect, expectAccessible, test } from './support.js';

const APP = `
  import * as monaco from 'monaco-editor';
  import * as jql from 'jql-wasm';
  import { registerJql } from 'jql-wasm/monaco';

  Object.assign(window, { monaco, jql, registerJql });
  window.markers = (model) =>
    monaco.editor.getModelMarkers({ resource: model.uri }).map((marker) => [marker.code, model.getValueInRange(marker)]);
  window.mount = (value, options) => {
    window.registration = registerJql(monaco, options);
    const settings = { value, language: 'jql', wordBasedSuggestions: 'off', minimap: { enabled: false } };
    window.editor = monaco.editor.create(document.querySelector('#editor'), settings);
    window.model = editor.getModel();
    editor.setPosition(model.getPositionAt(value.length));
    editor.focus();
  };`;

const rows = (page) => page.locator('.suggest-widget.visible .monaco-list-row .label-name');
const value = (page) => page.evaluate(() => model.getValue());
const markers = (page) => page.evaluate(() => window.markers(model));

test.beforeEach(({ page }) => openMonacoPage(page, APP, '<div id="editor" style="height: 400px"></div>'));

test('colours tokens by the grammar, and passes axe', async ({ page }) => {
  await page.evaluate(() => mount('summary ~ "😀" AND created > now() AND votes = 3'));
  const colours = async () => {
    const words = ['summary', '"😀"', 'AND', 'now', '3'];
    const found = words.map((word) => colourOf(page.locator('.view-line').getByText(word).last()));
    return new Set(await Promise.all(found)).size;
  };
  await expect.poll(colours).toBe(5);
  await expectAccessible(page);
});

test('a token has the same kind wherever the lines break, however long the query', async ({ page }) => {
  const wrong = await page.evaluate(() => {
    mount('');
    const clause = 'NOT ( a IN ( x , "y" , 3 ) OR b WAS c BY d ) AND ';
    const text = `( ${clause.repeat(60)}e IN ( ${'f , '.repeat(400)}g ) ) ORDER BY ${'h DESC , '.repeat(200)}i`;
    const words = text.split(' ');
    const kinds = jql.tokenize(text).filter(({ kind }) => kind !== 'whitespace');
    const scopes = monaco.editor.tokenize(words.join('\n'), 'jql').map(([token]) => token.type);
    return words.filter((_, index) => !scopes[index].includes(kinds[index].kind));
  });
  expect(wrong).toEqual([]);
});

test('marks errors after an emoji and a CRLF, and a code action mends them', async ({ page }) => {
  await page.evaluate(() => mount('a = 1\r\nAND summary ~ "😀" AND status == Open'));
  expect((await markers(page)).map(([, text]) => text)).toEqual(['==']);
  await page.evaluate(() => {
    editor.setPosition(model.getPositionAt(model.getValue().indexOf('==') + 1));
    editor.trigger('test', 'editor.action.codeAction', { kind: 'quickfix', apply: 'first' });
  });
  await expect.poll(() => value(page)).toBe('a = 1\r\nAND summary ~ "😀" AND status = Open');
  await expect.poll(() => markers(page)).toEqual([]);
});

test('does not mark the token being typed until the cursor leaves', async ({ page }) => {
  await page.evaluate(() => mount(''));
  await page.keyboard.type('a == 1 AND b =');
  const marked = async () => (await markers(page)).map(([, text]) => text);
  await expect.poll(marked, { intervals: [20] }).toEqual(['==']);
  await page.keyboard.press('Home');
  await expect.poll(marked).toEqual(['==', '=']);
});

test('does not mark a field that was just completed', async ({ page }) => {
  await page.evaluate(() => mount('a == 1 AND '));
  await page.keyboard.type('assig');
  await expect(rows(page).first()).toHaveText('assignee');
  const next = page.evaluate(
    () =>
      new Promise((done) => {
        monaco.editor.onDidChangeMarkers(() => model.getValue().endsWith('assignee') && done(markers(model)));
      }),
  );
  await page.keyboard.press('Enter');
  expect((await next).map(([, text]) => text)).toEqual(['==']);
});

test('completes a field, and a suggested value inside quotes', async ({ page }) => {
  await page.evaluate(() =>
    mount('', { suggest: async () => [{ value: 'In Progress', label: '<b>In</b> Progress' }] }),
  );
  await page.keyboard.type('statu');
  await expect(rows(page).first()).toHaveText('status');
  await page.keyboard.press('Enter');
  await page.keyboard.type(' = "In');
  await expect(rows(page)).toHaveText(['<b>In</b> Progress']);
  await page.keyboard.press('Tab');
  expect(await value(page)).toBe('status = "In Progress"');
});

test('shows built-in items while suggest is slow, and adds its values when they come', async ({ page }) => {
  await page.evaluate(() => mount('assignee = cur', { suggest: () => new Promise((done) => (window.answer = done)) }));
  await page.keyboard.press('Control+Space');
  await expect(rows(page)).toHaveText(['currentUser()']);
  await page.evaluate(() => answer(['curie']));
  await expect(rows(page)).toHaveText(['curie', 'currentUser()']);
});

test('keeps the built-in items when suggest fails', async ({ page }) => {
  await page.evaluate(() => mount('assignee = cur', { suggest: () => Promise.reject(new Error('offline')) }));
  await page.keyboard.press('Control+Space');
  await expect(rows(page)).toHaveText(['currentUser()']);
});

test('hover shows a description as plain text', async ({ page }) => {
  const description = '**Not** [a link](https://example.com), www.example.com or <b>bold</b> &amp; `so`';
  await page.evaluate((text) => {
    mount('pages > 1', { schema: jql.createSchema({ fields: { pages: { type: 'number', description: text } } }) });
    editor.setPosition({ lineNumber: 1, column: 2 });
    editor.trigger('test', 'editor.action.showHover');
  }, description);
  const hover = page.locator('.monaco-hover:visible');
  await expect(hover).toContainText(description);
  await expect(hover.locator('.rendered-markdown a')).toHaveCount(0);
});

test('formats, and leaves a broken query alone', async ({ page }) => {
  const formatted = (text) =>
    page.evaluate(async (given) => {
      model.setValue(given);
      await editor.getAction('editor.action.formatDocument').run();
      return model.getValue();
    }, text);
  await page.evaluate(() => mount('', { format: { operatorCase: 'upper' } }));
  expect(await formatted('a=1   and b in(1,2)')).toBe('a = 1 AND b IN (1, 2)');
  expect(await formatted('a=1   and')).toBe('a=1   and');
});

test('each model has its own schema', async ({ page }) => {
  const seen = await page.evaluate(() => {
    const [books, films] = [['pages'], ['minutes']].map((fields) => jql.createSchema({ fields }));
    const make = (path) => monaco.editor.createModel('pages = 1 AND minutes = 2', 'jql', monaco.Uri.file(path));
    const first = make('/books');
    const registration = registerJql(monaco, { schema: (model) => (model.uri.path === '/books' ? books : films) });
    const second = make('/films');
    const before = [markers(first), markers(second)];
    registration.setSchema(first, films);
    return [...before, markers(first)];
  });
  expect(seen).toEqual([[['unknown-field', 'minutes']], [['unknown-field', 'pages']], [['unknown-field', 'pages']]]);
});

test('registering twice doubles nothing, and the last dispose removes everything', async ({ page }) => {
  await page.evaluate(() => {
    mount('a == 1 AND assignee = cur');
    window.second = registerJql(monaco);
  });
  await page.keyboard.press('Control+Space');
  await expect(rows(page)).toHaveText(['currentUser()']);
  const counts = await page.evaluate(() =>
    [
      () => {},
      () => registration.dispose(),
      () => registration.dispose(),
      () => second.dispose(),
      () => registerJql(monaco),
      () => monaco.editor.setModelLanguage(model, 'plaintext'),
    ].map((step) => {
      step();
      return markers(model).length;
    }),
  );
  expect(counts).toEqual([1, 1, 1, 0, 1, 0]);
});
