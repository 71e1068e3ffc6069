// JQL for the Monaco editor. Monaco is passed in, so this works with any way of loading it.
import type { editor, IDisposable } from 'monaco-editor';
import type { EditorMessage } from '../common/index.js';
import type { Schema } from '../core/index.js';
import { checkOptions } from '../editor/index.js';
import type { JqlOptions, Monaco } from './host.js';
import { Installation } from './installation.js';

export type {
  Describe,
  Description,
  EditorMessage,
  FieldValue,
  Locale,
  Suggest,
  SuggestArgument,
  Suggestion,
} from '../common/index.js';
export type { JqlOptions, Monaco } from './host.js';

/** What `registerJql` returns. The language's features are removed when every registration has been disposed of. */
export interface JqlRegistration extends IDisposable {
  /** Gives one model a schema of its own, which outranks the `schema` option. `undefined` takes it away again. */
  setSchema(model: editor.ITextModel, schema: Schema | undefined): void;
  /** Shows what the app or its server has to say about a model's query, until the next edit. */
  setMessages(model: editor.ITextModel, messages: readonly EditorMessage[] | undefined): void;
}

const installations = new WeakMap<Monaco['languages'], Installation>();

function checkModel(model: editor.ITextModel): void {
  if (typeof model?.getLanguageId !== 'function') throw new TypeError('model must be a Monaco text model');
}

/**
 * Adds the language `jql`: tokens, markers, code actions, completion, hover and formatting. Registering again adds no
 * second copy of them; options given later outrank earlier ones for as long as their registration lasts.
 */
export function registerJql(monaco: Monaco, options: JqlOptions = {}): JqlRegistration {
  if (typeof monaco?.languages?.register !== 'function' || !monaco.editor) {
    throw new TypeError('monaco must be the monaco-editor module');
  }
  checkOptions(typeof options?.schema === 'function' ? { ...options, schema: undefined } : (options as object));

  const installation = installations.get(monaco.languages) ?? new Installation(monaco);
  installations.set(monaco.languages, installation);
  const own = { ...options };
  installation.add(own);
  return {
    setSchema(model, schema) {
      checkModel(model);
      checkOptions({ schema });
      installation.setSchema(model, schema);
    },
    setMessages(model, messages) {
      checkModel(model);
      checkOptions({ messages });
      installation.setMessages(model, [...(messages ?? [])]);
    },
    dispose: () => installation.remove(own),
  };
}
