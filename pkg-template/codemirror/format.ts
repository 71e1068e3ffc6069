import { isolateHistory } from '@codemirror/commands';
import { type Extension, Facet, type StateCommand } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { isLoaded } from '../core/index.js';
import { checkOptions, type EditorOptions, reformat } from '../editor/index.js';

const formatOptions = Facet.define<EditorOptions, EditorOptions>({ combine: (values) => values[0] ?? {} });

/** Formats the query as one undoable change. Returns false if it is read-only or has syntax errors. */
export const formatJql: StateCommand = ({ state, dispatch }) => {
  if (state.readOnly || !isLoaded()) return false;
  const edits = reformat(state.doc.toString(), state.facet(formatOptions));
  if (!edits) return false;
  if (edits.length > 0) {
    const changes = edits.map((edit) => ({ ...edit, insert: edit.insert.replaceAll('\n', state.lineBreak) }));
    dispatch(state.update({ changes, userEvent: 'format', annotations: isolateHistory.of('full') }));
  }
  return true;
};

const keys = keymap.of([{ key: 'Shift-Alt-f', mac: 'Shift-Mod-f', run: formatJql, preventDefault: true }]);

/** Binds `formatJql` to its key, and gives it the `format` option. */
export function jqlFormat(options: EditorOptions = {}): Extension {
  checkOptions(options);
  return [formatOptions.of(options), keys];
}
