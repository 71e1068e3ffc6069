import { JqlError } from 'jql-wasm';
import { AdapterError } from 'jql-wasm/adapter';
import { element } from '../dom.ts';

/** Says why an adapter would not run the query. Any other error is a bug, and is thrown on. */
export function refusal(error: unknown): HTMLElement {
  if (!(error instanceof JqlError)) throw error;
  if (error.code.endsWith('-placeholder'))
    return element('p', { class: 'note' }, `This template cannot be filled. ${error.message}.`);
  const text =
    error instanceof AdapterError
      ? `The made-up issues cannot answer this. ${error.message}`
      : 'Waiting for a query without syntax errors.';
  return element('p', { class: 'note' }, text);
}
