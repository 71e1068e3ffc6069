// The three editors behind one interface, for the tests of what they must all do alike.
import { openMonacoPage } from './monaco-page.js';
import { expect, openPage } from './support.js';

/** `mount({ values, delay })` makes a host that answers with `values`: after `delay`, or else when the test calls `answer`. */
const HOST = `
  import { createSchema } from 'jql-wasm';

  window.requests = [];
  window.submitted = [];
  window.delay = undefined;
  function optionsFrom({ values, argumentValues, fields, locale, placeholders, ...rest }) {
    window.delay = rest.delay;
    const hostWith = (all) => (request) =>
      new Promise((resolve) => {
        requests.push({ ...request, answer: () => resolve(all) });
        if (window.delay !== undefined) setTimeout(() => resolve(all), window.delay);
      });
    return {
      suggest: values && hostWith(values),
      suggestArgument: argumentValues && hostWith(argumentValues),
      schema: fields && createSchema({ fields }),
      locale,
      placeholders,
    };
  }
  const parent = document.querySelector('#parent');`;

const ELEMENT = `${HOST}
  import 'jql-wasm/element';

  const element = parent.appendChild(document.createElement('jql-editor'));
  element.addEventListener('submit', ({ detail }) => submitted.push(detail.value));
  window.mount = (options) => Object.assign(element, optionsFrom(options));
  window.read = () => element.value;
  window.write = (text) => {
    element.value = text;
    element.focus();
  };`;

const CODEMIRROR = `${HOST}
  import { defaultKeymap } from '@codemirror/commands';
  import { EditorView, keymap } from '@codemirror/view';
  import { jql } from 'jql-wasm/codemirror';

  window.mount = (options) => {
    const name = EditorView.contentAttributes.of({ 'aria-label': 'Query' });
    window.view = new EditorView({ parent, extensions: [jql(optionsFrom(options)), keymap.of(defaultKeymap), name] });
  };
  window.read = () => view.state.doc.toString();
  window.write = (insert) => {
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert }, selection: { anchor: insert.length } });
    view.focus();
  };`;

// With Monaco's default options, its word-based suggestions among them.
const MONACO = `${HOST}
  import * as monaco from 'monaco-editor';
  import { registerJql } from 'jql-wasm/monaco';

  window.mount = (options) => {
    window.registration = registerJql(monaco, optionsFrom(options));
    parent.style.height = '400px';
    window.editor = monaco.editor.create(parent, { language: 'jql' });
  };
  window.read = () => editor.getValue();
  window.write = (text) => {
    editor.setValue(text);
    editor.setPosition(editor.getModel().getPositionAt(text.length));
    editor.focus();
  };`;

const CODEMIRROR_ROWS = '.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled) .cm-completionLabel';

const KINDS = {
  element: { code: ELEMENT, open: openPage, rows: CODEMIRROR_ROWS },
  codemirror: { code: CODEMIRROR, open: openPage, rows: CODEMIRROR_ROWS },
  monaco: { code: MONACO, open: openMonacoPage, rows: '.suggest-widget.visible .monaco-list-row .label-name' },
};

export const EDITORS = Object.keys(KINDS);

/** Opens a page with a focused editor of this kind, in the element `#parent` of `body`. */
export async function openEditor(page, kind, { text = '', body = '<div id="parent"></div>', ...options } = {}) {
  const { code, open, rows } = KINDS[kind];
  await open(page, code, body);
  await page.evaluate((given) => void window.mount(given), options);
  const editor = {
    rows: page.locator(rows),
    read: () => page.evaluate(() => window.read()),
    write: (value) => page.evaluate((given) => window.write(given), value),
    expectText: (value) => expect.poll(editor.read).toBe(value),
    /** Waits for a list with this row, and until it takes keys. */
    async listed(label) {
      await expect(editor.rows.getByText(label, { exact: true }).first()).toBeVisible();
      await page.waitForTimeout(100);
    },
    requested: (prefix) => page.waitForFunction((wanted) => window.requests.at(-1)?.prefix === wanted, prefix),
    async answer(prefix) {
      await editor.requested(prefix);
      await page.evaluate(() => window.requests.at(-1).answer());
    },
    /** Presses Enter, which must leave `value` as it is, and submit it or start a line. */
    async expectEnterToFinish(value) {
      await page.keyboard.press('Enter');
      await editor.expectText(kind === 'element' ? value : `${value}\n`);
      if (kind === 'element') expect(await page.evaluate(() => window.submitted.splice(0))).toEqual([value]);
    },
  };
  await editor.write(text);
  return editor;
}
