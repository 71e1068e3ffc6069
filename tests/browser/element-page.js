import { openPage } from './support.js';

const APP = `
  import * as jql from 'jql-wasm';
  import 'jql-wasm/element';

  Object.assign(window, { jql, editor: document.querySelector('jql-editor'), events: [] });
  for (const type of ['input', 'submit', 'describeerror']) {
    editor.addEventListener(type, ({ detail }) => events.push([type, detail?.message ?? editor.value]));
  }`;

/** Opens a page whose first `<jql-editor>` is `window.editor`, with its events in `window.events`. */
export async function openElement(page, body = '<jql-editor></jql-editor>', { focus = true } = {}) {
  await openPage(page, APP, body);
  if (focus) await page.evaluate(() => editor.focus());
}

export const set = (page, properties) => page.evaluate((given) => void Object.assign(editor, given), properties);
export const value = (page) => page.evaluate(() => editor.value);
export const content = (page) => page.locator('.cm-content');
export const eventsOf = (page, wanted) =>
  page.evaluate((type) => events.filter((event) => event[0] === type).map((event) => event[1]), wanted);
