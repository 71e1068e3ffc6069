import type { editor, IDisposable } from 'monaco-editor';
import type { Diagnostic } from '../common/index.js';
import { diagnose, tokenize } from '../core/index.js';
import { coreOptions, LINT_DELAY_MS, TYPING_PAUSE_MS, withoutUnfinished } from '../editor/index.js';
import {
  disposeAll,
  focusedEditor,
  LANGUAGE,
  type Model,
  type Monaco,
  type OptionsFor,
  rangeOf,
  severityOf,
} from './host.js';

export function toMarker(monaco: Monaco, model: Model, diagnostic: Diagnostic): editor.IMarkerData {
  const { code, message, severity } = diagnostic;
  return { ...rangeOf(model, diagnostic), code, message, severity: severityOf(monaco, severity), source: LANGUAGE };
}

function after(delay: number, run: () => void): IDisposable {
  const timer = setTimeout(run, delay);
  return { dispose: () => clearTimeout(timer) };
}

/** Monaco does not say what caused a change. A key adds at most two code units, and a completion one name or string. */
function looksTyped(text: string): boolean {
  return text.length <= 2 || (text.length <= 100 && tokenize(text).length === 1);
}

/** Keeps the markers of one model up to date. */
class ModelMarkers {
  readonly #listeners: IDisposable[];
  /** Timers and listeners that will cause the next check. */
  readonly #waiting: IDisposable[] = [];

  constructor(
    private readonly monaco: Monaco,
    private readonly model: Model,
    private readonly optionsFor: OptionsFor,
  ) {
    this.#listeners = [model.onDidChangeContent((event) => this.#onChange(event))];
  }

  check(typingAt?: number): void {
    disposeAll(this.#waiting);
    const { monaco, model } = this;
    const text = model.getValue();
    const options = coreOptions(this.optionsFor(model));
    const shown = withoutUnfinished(diagnose(text, options), text, typingAt, options);
    const markers = shown.map((diagnostic) => toMarker(monaco, model, diagnostic));
    monaco.editor.setModelMarkers(model, LANGUAGE, markers);
  }

  dispose(): void {
    disposeAll(this.#waiting);
    disposeAll(this.#listeners);
    this.monaco.editor.setModelMarkers(this.model, LANGUAGE, []);
  }

  #onChange({ changes: [change], isFlush, isUndoing, isRedoing }: editor.IModelContentChangedEvent): void {
    disposeAll(this.#waiting);
    const typed = change && !isFlush && !isUndoing && !isRedoing && looksTyped(change.text);
    this.#waiting.push(
      after(LINT_DELAY_MS, () => {
        const editor = focusedEditor(this.monaco, this.model);
        const position = editor?.getPosition();
        const cursor = position ? this.model.getOffsetAt(position) : -1;
        const atChange = typed && cursor >= change.rangeOffset && cursor <= change.rangeOffset + change.text.length;
        this.check(atChange ? cursor : undefined);
        if (editor && atChange) this.#checkWhenTypingEnds(editor);
      }),
    );
  }

  #checkWhenTypingEnds(editor: editor.ICodeEditor): void {
    const version = this.model.getVersionId();
    const check = () => version === this.model.getVersionId() && this.check();
    this.#waiting.push(
      after(TYPING_PAUSE_MS, check),
      editor.onDidChangeCursorPosition(check),
      editor.onDidBlurEditorText(check),
    );
  }
}

/** Gives markers to every JQL model, present and future. */
export class Markers {
  readonly #models = new Map<Model, ModelMarkers>();
  readonly #listeners: IDisposable[];

  constructor(
    private readonly monaco: Monaco,
    private readonly optionsFor: OptionsFor,
  ) {
    this.#listeners = [
      monaco.editor.onDidCreateModel((model) => this.refresh(model)),
      monaco.editor.onDidChangeModelLanguage(({ model }) => this.refresh(model)),
      monaco.editor.onWillDisposeModel((model) => this.#forget(model)),
    ];
    for (const model of monaco.editor.getModels()) this.refresh(model);
  }

  refresh(model: Model): void {
    if (model.isDisposed() || model.getLanguageId() !== LANGUAGE) {
      this.#forget(model);
      return;
    }
    const markers = this.#models.get(model) ?? new ModelMarkers(this.monaco, model, this.optionsFor);
    this.#models.set(model, markers);
    markers.check();
  }

  dispose(): void {
    disposeAll(this.#listeners);
    for (const model of [...this.#models.keys()]) this.#forget(model);
  }

  #forget(model: Model): void {
    this.#models.get(model)?.dispose();
    this.#models.delete(model);
  }
}
