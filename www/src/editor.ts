import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { Compartment } from '@codemirror/state';
import { EditorView, keymap, placeholder, type ViewUpdate } from '@codemirror/view';
import { jql } from 'jql-wasm/codemirror';
import { language } from './language.ts';
import { pointedText } from './pointing.ts';
import { serverMessages } from './server-messages.ts';
import { describe } from './site/people.ts';
import { schema, suggest } from './site/schema.ts';
import { placeholders } from './site/template.ts';

const inLanguage = new Compartment();

const jqlInLanguage = () => [
  jql({ schema, suggest, describe, placeholders, locale: language.locale }),
  EditorView.editorAttributes.of({ lang: language.tag }),
  EditorView.contentAttributes.of({ 'aria-label': language.locale?.['editor.label'] ?? 'JQL query' }),
];

export function followLanguage(view: EditorView): void {
  view.dispatch({ effects: inLanguage.reconfigure(jqlInLanguage()) });
}

export function createEditor(parent: Element, doc: string, onUpdate: (update: ViewUpdate) => void): EditorView {
  return new EditorView({
    parent,
    doc,
    extensions: [
      inLanguage.of(jqlInLanguage()),
      serverMessages,
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      placeholder('Type a query, such as status = Done'),
      pointedText,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ tabindex: '0' }),
      EditorView.updateListener.of(onUpdate),
    ],
  });
}
