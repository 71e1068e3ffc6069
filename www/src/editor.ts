import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { EditorView, keymap, placeholder, type ViewUpdate } from '@codemirror/view';
import { jql } from 'jql-wasm/codemirror';
import { pointedText } from './pointing.ts';
import { serverMessages } from './server-messages.ts';
import { describe } from './site/people.ts';
import { schema, suggest } from './site/schema.ts';
import { placeholders } from './site/template.ts';

export function createEditor(parent: Element, doc: string, onUpdate: (update: ViewUpdate) => void): EditorView {
  return new EditorView({
    parent,
    doc,
    extensions: [
      jql({ schema, suggest, describe, placeholders }),
      serverMessages,
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      placeholder('Type a query, such as status = Done'),
      pointedText,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'JQL query', tabindex: '0' }),
      EditorView.updateListener.of(onUpdate),
    ],
  });
}
