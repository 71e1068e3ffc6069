import type * as api from 'monaco-editor';
import type { EditorMessage } from '../common/index.js';
import type { Schema } from '../core/index.js';
import type { EditorOptions } from '../editor/index.js';

/** The part of the `monaco-editor` module that `registerJql` uses. */
export type Monaco = Pick<typeof api, 'editor' | 'languages' | 'MarkerSeverity'>;

/** The options of `registerJql`. */
export interface JqlOptions extends Omit<EditorOptions, 'schema' | 'messages'> {
  /** The schema of all models, or a function that gives the schema of each. */
  schema?: Schema | ((model: api.editor.ITextModel) => Schema | undefined) | undefined;
}

export type Model = api.editor.ITextModel;

/** Gives the options that hold for a model now. */
export type OptionsFor = (model: Model) => EditorOptions;

export const LANGUAGE = 'jql';

export function rangeOf(model: Model, { from, to }: { from: number; to: number }): api.IRange {
  const start = model.getPositionAt(from);
  const end = model.getPositionAt(to);
  return {
    startLineNumber: start.lineNumber,
    startColumn: start.column,
    endLineNumber: end.lineNumber,
    endColumn: end.column,
  };
}

/** The editor in which the user is working on `model`, if any. */
export function focusedEditor(monaco: Monaco, model: Model): api.editor.ICodeEditor | undefined {
  return monaco.editor.getEditors().find((editor) => editor.getModel() === model && editor.hasTextFocus());
}

export function disposeAll(disposables: api.IDisposable[]): void {
  for (const disposable of disposables.splice(0)) disposable.dispose();
}

export function severityOf({ MarkerSeverity }: Monaco, severity: EditorMessage['severity']): api.MarkerSeverity {
  const { Error: error, Warning: warning, Info: info, Hint: hint } = MarkerSeverity;
  return { error, warning, info, hint }[severity];
}

/** An event for a provider to fire. Monaco has a class for this, but not in the part that `registerJql` asks for. */
export function emitter<Value>() {
  const listeners = new Set<(value: Value) => unknown>();
  return {
    event(listener: (value: Value) => unknown): api.IDisposable {
      listeners.add(listener);
      return { dispose: () => listeners.delete(listener) };
    },
    fire(value: Value): void {
      for (const listener of [...listeners]) listener(value);
    },
  };
}
