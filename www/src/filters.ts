// The filter bar, in step with the editor. With a <jql-editor>, the attribute `for` would do all of this.
import 'jql-wasm/filters';
import { isolateHistory } from '@codemirror/commands';
import type { EditorView } from '@codemirror/view';
import { parse } from 'jql-wasm';
import type { JqlFiltersElement } from 'jql-wasm/filters';
import { byId } from './dom.ts';
import { describe } from './site/people.ts';
import { schema, suggest } from './site/schema.ts';
import { placeholders } from './site/template.ts';

const TYPING_PAUSE_MS = 1000;

/** Gives the function to call after each change in the editor. */
export function setUpFilters(view: EditorView): () => void {
  const bar = Object.assign(byId('filters') as JqlFiltersElement, { schema, suggest, describe, placeholders });
  let timer: ReturnType<typeof setTimeout> | undefined;
  const copy = () => {
    clearTimeout(timer);
    bar.value = view.state.doc.toString();
  };

  bar.addEventListener('input', () => {
    const changes = { from: 0, to: view.state.doc.length, insert: bar.value };
    view.dispatch({ changes, annotations: isolateHistory.of('full') });
  });
  for (const type of ['pointerdown', 'focusin']) bar.addEventListener(type, copy, true);
  copy();

  return () => {
    clearTimeout(timer);
    // Half a condition is no mistake while it is being typed.
    const isUnfinished = view.hasFocus && parse(view.state.doc.toString(), { placeholders }).errors.length > 0;
    if (isUnfinished) timer = setTimeout(copy, TYPING_PAUSE_MS);
    else copy();
  };
}
