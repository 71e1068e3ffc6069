import 'jql-wasm/element';
import { diagnose } from 'jql-wasm/slim';

export function run() {
  // Without a page, importing the entry must be harmless and must still load the module.
  if (typeof document === 'undefined') return diagnose('status =').map(({ code }) => code);
  const editor = document.body.appendChild(document.createElement('jql-editor'));
  editor.value = 'status =';
  return editor.diagnostics.map(({ code }) => code);
}
