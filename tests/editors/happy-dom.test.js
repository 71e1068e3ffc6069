// The element in the DOM that apps use for their unit tests.
import assert from 'node:assert/strict';
import { after, mock, test } from 'node:test';
import { Window } from 'happy-dom';

const window = new Window({ url: 'https://app.example/' });
// As a test runner does, this puts the window's names in place of Node's.
const NAMES =
  /^(window|document|navigator|customElements|getComputedStyle|\w+AnimationFrame|Window|Node|Range|Document\w*|\w*Element|\w*Event|\w+Observer|CSS\w*|ShadowRoot)$/;
for (const name of Object.keys(window).concat(['getComputedStyle', 'requestAnimationFrame', 'cancelAnimationFrame'])) {
  if (!NAMES.test(name)) continue;
  const value = /^[a-z]/.test(name) && typeof window[name] === 'function' ? window[name].bind(window) : window[name];
  Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
}
const early = Object.assign(document.createElement('jql-editor'), { schema: 5, value: 'a = 1' });
document.body.append(early);
const logged = mock.method(console, 'error', () => {});
await import('jql-wasm/element');
logged.mock.restore();
await import('jql-wasm/filters');
after(() => window.happyDOM.close());

/** Runs `use` on an editor in `html`, and fails if anything is logged or thrown meanwhile. */
async function withEditor(context, html, use) {
  const errors = [];
  context.mock.method(console, 'error', (...parts) => errors.push(parts));
  const onError = ({ error }) => errors.push(error);
  window.addEventListener('error', onError);
  document.body.innerHTML = html;
  await use(document.querySelector('jql-editor'));
  await window.happyDOM.waitUntilComplete();
  document.body.replaceChildren();
  window.removeEventListener('error', onError);
  assert.deepEqual(errors, []);
}

test('a wrong property that was set before it was defined is logged, and the others hold', () => {
  assert.deepEqual(
    logged.mock.calls.map((call) => call.arguments[0].name),
    ['TypeError'],
  );
  assert.equal(document.querySelector('jql-editor').shadowRoot.querySelector('.cm-content').textContent, 'a = 1');
});

test('it checks its value, and takes its name from a label', (context) =>
  withEditor(
    context,
    '<label for="q">Filter</label><jql-editor id="q" value="a ==" required></jql-editor>',
    (editor) => {
      assert.equal(editor.shadowRoot.querySelector('.cm-content').getAttribute('aria-label'), 'Filter');
      assert.equal(editor.checkValidity(), false);
      assert.equal(editor.validationMessage, editor.diagnostics[0].message);
      editor.value = '';
      assert.equal(editor.validity.valueMissing, true);
      editor.value = 'a = 1';
      assert.equal(editor.checkValidity(), true);
    },
  ));

test('it takes text, and Enter submits its form', (context) =>
  withEditor(context, '<form><jql-editor></jql-editor></form>', (editor) => {
    const events = [];
    for (const type of ['input', 'submit']) editor.addEventListener(type, () => events.push(type));
    editor.form.addEventListener('submit', (event) => {
      event.preventDefault();
      events.push('form');
    });
    editor.focus();
    editor.insertText('a = 1');
    const enter = new KeyboardEvent('keydown', { key: 'Enter', keyCode: 13, bubbles: true });
    editor.shadowRoot.querySelector('.cm-content').dispatchEvent(enter);
    assert.deepEqual(events, ['input', 'submit', 'form']);
  }));

test('it shows messages', (context) =>
  withEditor(context, '<jql-editor value="a = 1"></jql-editor>', async (editor) => {
    editor.messages = [{ severity: 'error', message: 'No such field', from: 0, to: 1 }];
    await window.happyDOM.waitUntilComplete();
    assert.equal(editor.shadowRoot.querySelector('[part=problems]').textContent, 'No such field');
  }));

test('a filter bar edits the input that it is for', (context) =>
  withEditor(context, '<jql-filters for="q"></jql-filters><input id="q" value="a = 1 AND b = 2">', () => {
    const { shadowRoot } = document.querySelector('jql-filters');
    shadowRoot.querySelector('[part=add]').click();
    shadowRoot.querySelector('[part=remove]').click();
    assert.equal(document.querySelector('input').value, 'b = 2');
  }));
