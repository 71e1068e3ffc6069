// The ARIA combobox pattern. CodeMirror itself points at the list and at its selected row.
import { currentCompletions, startCompletion } from '@codemirror/autocomplete';
import { type EditorState, type Extension, Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';

const PLACEHOLDER = 'aria-placeholder';

const role = EditorView.contentAttributes.of(({ state }) => ({
  role: 'combobox',
  'aria-autocomplete': 'list',
  'aria-haspopup': 'listbox',
  'aria-expanded': String(currentCompletions(state).length > 0),
  // CodeMirror says true, which a combobox must not.
  'aria-multiline': 'false',
}));

const placeholderOf = (state: EditorState) =>
  state
    .facet(EditorView.contentAttributes)
    .map((source) => typeof source === 'object' && source[PLACEHOLDER])
    .find(Boolean);

/** A combobox may have no `aria-placeholder`, so an empty one that has no other description is described by it. */
const placeholderAsDescription = [
  EditorView.updateListener.of(({ view }) => view.contentDOM.removeAttribute(PLACEHOLDER)),
  Prec.lowest(
    EditorView.contentAttributes.of(({ state }) => {
      const text = state.doc.length === 0 && placeholderOf(state);
      return text ? { 'aria-description': text } : null;
    }),
  ),
];

/** With several lines, the key is left to the command that moves one. */
const open = (view: EditorView) => view.state.doc.lines === 1 && !view.state.readOnly && startCompletion(view);

export const combobox: Extension = [
  role,
  placeholderAsDescription,
  Prec.high(keymap.of([{ key: 'Alt-ArrowDown', run: open }])),
];
