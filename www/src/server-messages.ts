// Sends a query to the made-up server once the user is done with it, and shows the answer in the editor.
import { type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { parse } from 'jql-wasm';
import { setMessages } from 'jql-wasm/codemirror';
import { checkOnServer } from './site/server.ts';
import { placeholders } from './site/template.ts';

const isTyped = ({ transactions }: ViewUpdate) =>
  transactions.some((transaction) => transaction.isUserEvent('input.type') || transaction.isUserEvent('delete'));

async function ask(view: EditorView): Promise<void> {
  const { doc } = view.state;
  if (parse(doc.toString(), { placeholders }).errors.length > 0) return;
  const messages = await checkOnServer(doc.toString());
  // An answer is only about the text that was sent.
  if (view.state.doc === doc) view.dispatch(setMessages(messages));
}

export const serverMessages = ViewPlugin.define((view) => {
  void ask(view);
  return {
    update(update: ViewUpdate) {
      if (update.docChanged ? !isTyped(update) : update.focusChanged && !view.hasFocus) void ask(view);
    },
  };
});
