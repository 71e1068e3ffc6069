import type { IDisposable, languages } from 'monaco-editor';
import { NameLoader, nameOf, valuesOf } from '../editor/index.js';
import { disposeAll, emitter, LANGUAGE, type Model, type Monaco, type OptionsFor } from './host.js';

/** Monaco cannot draw over text, so the name of an id stands after it, as an inlay hint. */
export class NameHints implements languages.InlayHintsProvider {
  readonly #changed = emitter<void>();
  readonly onDidChangeInlayHints = this.#changed.event;
  readonly #loaders = new Map<Model, { loader: NameLoader; version?: number }>();
  readonly #listeners: IDisposable[];
  /** Whether an editor was given no hints since the last refresh. */
  #gaveNone = false;

  constructor(
    private readonly monaco: Monaco,
    private readonly optionsFor: OptionsFor,
  ) {
    this.#listeners = [
      monaco.languages.registerInlayHintsProvider(LANGUAGE, this),
      monaco.editor.onDidChangeModelLanguage(({ model }) => this.#forget(model)),
      monaco.editor.onWillDisposeModel((model) => this.#forget(model)),
    ];
  }

  provideInlayHints(model: Model, range: Parameters<languages.InlayHintsProvider['provideInlayHints']>[1]) {
    const { describe, onDescribeError } = this.optionsFor(model);
    if (this.#loaders.get(model)?.loader.describe !== describe) this.#forget(model);
    this.#gaveNone ||= !describe;
    if (!describe) return undefined;

    const values = valuesOf(model.getValue(), this.optionsFor(model));
    const asking = this.#loaders.get(model) ?? { loader: new NameLoader(describe, onDescribeError, this.refresh) };
    this.#loaders.set(model, asking);
    if (asking.version !== model.getVersionId()) asking.loader.want(values, { typing: asking.version !== undefined });
    asking.version = model.getVersionId();

    const hints = values.flatMap((value) => {
      const label = nameOf(describe, value)?.label;
      const position = model.getPositionAt(value.to);
      return label && range.containsPosition(position) ? [{ label, position, paddingLeft: true }] : [];
    });
    this.#gaveNone ||= hints.length === 0;
    return { hints, dispose() {} };
  }

  /** Has Monaco ask for the hints again. */
  readonly refresh = (): void => {
    this.#changed.fire();
    if (!this.#gaveNone) return;
    this.#gaveNone = false;
    // Older versions listen only to a provider that gave hints, but all ask again when the providers change.
    this.monaco.languages.registerInlayHintsProvider(LANGUAGE, { provideInlayHints: () => undefined }).dispose();
  };

  dispose(): void {
    disposeAll(this.#listeners);
    for (const model of [...this.#loaders.keys()]) this.#forget(model);
  }

  #forget(model: Model): void {
    this.#loaders.get(model)?.loader.cancel();
    this.#loaders.delete(model);
  }
}
