// Names for ids and the host's messages, in Monaco.
import { openMonacoPage } from './monaco-page.js';
import { expect, test } from './support.js';

const APP = `
  import * as monaco from 'monaco-editor';
  import { registerJql } from 'jql-wasm/monaco';

  window.register = (options) => registerJql(monaco, options);
  window.mount = (value, options) => {
    window.registration = register(options);
    window.editor = monaco.editor.create(document.querySelector('#editor'), { value, language: 'jql' });
    window.model = editor.getModel();
    editor.setPosition(model.getPositionAt(value.length));
    editor.focus();
  };
  window.markers = () => monaco.editor.getModelMarkers({}).map((marker) => [marker.message, model.getValueInRange(marker)]);`;

test.beforeEach(({ page }) => openMonacoPage(page, APP, '<div id="editor" style="height: 400px"></div>'));

test('a name stands after its id, and each id is asked for once', async ({ page }) => {
  await page.evaluate(() => {
    window.asked = [];
    mount('assignee = u1', {
      async describe({ values }) {
        asked.push(values.map(({ value }) => value));
        return values.map((given) => ({ ...given, label: `<b>${given.value.toUpperCase()}` }));
      },
    });
  });
  await expect(page.locator('.view-line')).toHaveText(/^assignee\s=\su1\s*<b>U1$/);
  await page.keyboard.insertText(' OR reporter = u2');
  await expect(page.locator('.view-line')).toHaveText(/u1\s*<b>U1\sOR\sreporter\s=\su2\s*<b>U2$/);
  expect(await page.evaluate(() => [asked, model.getValue()])).toEqual([
    [['u1'], ['u2']],
    'assignee = u1 OR reporter = u2',
  ]);
});

test('failures go to the handlers of the latest registration', async ({ page }) => {
  await page.evaluate(() => {
    window.heard = new Set();
    const fail = (name) => () => Promise.reject(name);
    window.handlers = (who) => {
      const hear = (name) => heard.add(`${who} ${name}`);
      return { onSuggestError: hear, onDescribeError: hear };
    };
    mount('assignee = u1 OR reporter = ', {
      suggest: fail('suggest'),
      describe: fail('describe'),
      ...handlers('first'),
    });
  });
  const heard = () => page.evaluate(() => [...heard].sort());
  await page.keyboard.press('Control+Space');
  await expect.poll(heard).toEqual(['first describe', 'first suggest']);
  await page.evaluate(() => void register(handlers('second')));
  await page.keyboard.type('u2');
  await expect.poll(heard).toEqual(expect.arrayContaining(['second describe', 'second suggest']));
});

test('a message that starts at a placeholder underlines all of it', async ({ page }) => {
  await page.evaluate(() => {
    mount('a = {{ b c }}', { placeholders: true });
    registration.setMessages(model, [{ severity: 'error', message: 'No', from: 4 }]);
  });
  expect(await page.evaluate(() => markers())).toEqual([['No', '{{ b c }}']]);
});

test('messages stand above their line and are markers, until the next edit', async ({ page }) => {
  await page.evaluate(() => {
    mount('project = NOPE');
    registration.setMessages(model, [
      { severity: 'error', message: 'No $(such) project', from: 10, to: 14 },
      { severity: 'info', message: 'Slow', from: 90, to: 99 },
    ]);
  });
  await expect(page.locator('.codelens-decoration')).toHaveText(/No \$\(such\) project.*Slow/);
  expect(await page.evaluate(() => markers())).toEqual([
    ['No $(such) project', 'NOPE'],
    ['Slow', ''],
  ]);
  await page.keyboard.type('x');
  expect(await page.evaluate(() => markers())).toEqual([]);
  await expect(page.locator('.codelens-decoration')).toHaveCount(0);
});
