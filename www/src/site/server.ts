// What only the made-up site's server can know about a query: whether the values in it exist.
import { references } from 'jql-wasm';
import type { EditorMessage } from 'jql-wasm/codemirror';
import { VALUES } from './schema.ts';
import { placeholders } from './template.ts';

const MAX_REFUSALS = 3;

/** Answers in the words of Jira, which takes any label and refuses other values that it does not have. */
export async function checkOnServer(query: string): Promise<EditorMessage[]> {
  const refusals = references(query, { placeholders }).flatMap<EditorMessage>(
    ({ kind, field = '', name, from, to }) => {
      const known = kind === 'value' && field.toLowerCase() !== 'labels' && VALUES.get(field.toLowerCase());
      if (!known || known.some((value) => value.toLowerCase() === name.toLowerCase())) return [];
      return [{ severity: 'error', message: `The value '${name}' does not exist for the field '${field}'.`, from, to }];
    },
  );
  return refusals.slice(0, MAX_REFUSALS);
}
