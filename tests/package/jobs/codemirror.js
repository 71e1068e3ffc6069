import { EditorState } from '@codemirror/state';
import { formatJql, jql } from 'jql-wasm/codemirror';

// CodeMirror refuses extensions that were made with another copy of it, so this also shows that there is only one.
export function run() {
  let state = EditorState.create({ doc: 'summary~"🎉"', extensions: jql() });
  formatJql({ state, dispatch: (transaction) => ({ state } = transaction) });
  return state.doc.toString();
}
