import type { IDisposable, languages } from 'monaco-editor';
import type { EditorMessage } from '../common/index.js';
import { loadError } from '../core/index.js';
import { placeOf, say } from '../editor/index.js';
import {
  disposeAll,
  emitter,
  LANGUAGE,
  type Model,
  type Monaco,
  type OptionsFor,
  rangeOf,
  severityOf,
} from './host.js';

const OWNER = 'jql-messages';

/**
 * Shows the host's messages, and the news that nothing is checked. Each is a marker, and also a code lens above its
 * line, since a marker can be read only by pointing at it.
 */
export class Messages implements languages.CodeLensProvider {
  readonly #changed = emitter<this>();
  readonly onDidChange = this.#changed.event;
  readonly #given = new Map<Model, { messages: readonly EditorMessage[]; onEdit: IDisposable }>();
  readonly #listeners: IDisposable[];

  constructor(
    private readonly monaco: Monaco,
    private readonly optionsFor: OptionsFor,
  ) {
    this.#listeners = [
      monaco.languages.registerCodeLensProvider(LANGUAGE, this),
      monaco.editor.onDidCreateModel((model) => this.refresh(model)),
      monaco.editor.onDidChangeModelLanguage(({ model }) => this.refresh(model)),
      monaco.editor.onWillDisposeModel((model) => this.set(model, [])),
    ];
  }

  set(model: Model, messages: readonly EditorMessage[]): void {
    this.#given.get(model)?.onEdit.dispose();
    this.#given.delete(model);
    if (model.isDisposed()) return;
    if (messages.length > 0)
      this.#given.set(model, { messages, onEdit: model.onDidChangeContent(() => this.set(model, [])) });
    this.refresh(model);
  }

  refresh(model: Model): void {
    const markers = this.#placed(model).map(({ severity, message, range }) => ({
      ...range,
      message,
      severity: severityOf(this.monaco, severity),
    }));
    this.monaco.editor.setModelMarkers(model, OWNER, markers);
    this.#changed.fire(this);
  }

  provideCodeLenses(model: Model): languages.CodeLensList {
    // Monaco would draw `$(name)` as an icon.
    const lenses = this.#placed(model).map(({ message, range }) => ({
      range,
      command: { id: '', title: message.replaceAll('$(', '\\$(') },
    }));
    return { lenses, dispose() {} };
  }

  dispose(): void {
    disposeAll(this.#listeners);
    for (const { onEdit } of this.#given.values()) onEdit.dispose();
    for (const model of this.monaco.editor.getModels()) this.monaco.editor.setModelMarkers(model, OWNER, []);
  }

  #placed(model: Model) {
    if (model.getLanguageId() !== LANGUAGE) return [];
    const messages = [...(this.#given.get(model)?.messages ?? [])];
    if (loadError())
      messages.unshift({ severity: 'warning', message: say(this.optionsFor(model).locale, 'editor.unchecked') });
    // A marker must have a place. At the end of a line it underlines no word.
    const lineEnd = model.getLineLength(1);
    return messages.map((given) => ({
      ...given,
      range: rangeOf(model, placeOf(given, model.getValue(), this.optionsFor(model)) ?? { from: lineEnd, to: lineEnd }),
    }));
  }
}
