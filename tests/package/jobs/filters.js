import 'jql-wasm/filters';
import { diagnose } from 'jql-wasm/slim';

export function run() {
  // Without a page, importing the entry must be harmless and must still load the module.
  if (typeof document === 'undefined') return diagnose('status =').map(({ code }) => code);
  const bar = document.body.appendChild(document.createElement('jql-filters'));
  bar.value = 'status =';
  return bar.diagnostics.map(({ code }) => code);
}
