import type { IDisposable } from 'monaco-editor';
import type { EditorMessage } from '../common/index.js';
import { isLoaded, type Schema, watchLoading } from '../core/index.js';
import type { EditorOptions } from '../editor/index.js';
import { CompletionProvider } from './completion.js';
import { disposeAll, type JqlOptions, LANGUAGE, type Model, type Monaco } from './host.js';
import { Markers } from './markers.js';
import { Messages } from './messages.js';
import { NameHints } from './names.js';
import { codeActionProvider, formattingProvider, hoverProvider } from './providers.js';
import { tokensProvider } from './tokens.js';

const PAIRS = [
  { open: '(', close: ')' },
  { open: '[', close: ']' },
  { open: '"', close: '"', notIn: ['string'] },
  { open: "'", close: "'", notIn: ['string'] },
];

/** The one set of providers that all registrations with one Monaco share. */
export class Installation {
  readonly #monaco: Monaco;
  /** Latest first. */
  #registrations: JqlOptions[] = [];
  #schemas = new WeakMap<Model, Schema | undefined>();
  #providers: IDisposable[] = [];
  #markers: Markers | undefined;
  #names: NameHints | undefined;
  #tokens: { placeholders: boolean; provider: IDisposable } | undefined;
  /** Apart from the providers, since it also works without the engine. */
  #messages: Messages | undefined;

  constructor(monaco: Monaco) {
    this.#monaco = monaco;
    // Monaco cannot forget a language, so this is done once and for all.
    if (!monaco.languages.getLanguages().some(({ id }) => id === LANGUAGE)) {
      monaco.languages.register({ id: LANGUAGE, extensions: ['.jql'], aliases: ['JQL'] });
    }
    if (!isLoaded()) watchLoading(() => this.#update());
  }

  add(options: JqlOptions): void {
    this.#registrations.unshift(options);
    this.#update();
  }

  remove(options: JqlOptions): void {
    this.#registrations = this.#registrations.filter((other) => other !== options);
    this.#update();
  }

  setSchema(model: Model, schema: Schema | undefined): void {
    this.#schemas.set(model, schema);
    this.#markers?.refresh(model);
  }

  setMessages(model: Model, messages: readonly EditorMessage[]): void {
    this.#messages?.set(model, messages);
  }

  #update(): void {
    if (this.#registrations.length === 0) {
      disposeAll(this.#providers);
      this.#messages?.dispose();
      this.#tokens?.provider.dispose();
      this.#markers = this.#names = this.#messages = this.#tokens = undefined;
      this.#schemas = new WeakMap();
      return;
    }
    this.#messages ??= new Messages(this.#monaco, this.#optionsFor);
    for (const model of this.#monaco.editor.getModels()) {
      this.#messages.refresh(model);
      this.#markers?.refresh(model);
    }
    this.#names?.refresh();
    if (!this.#markers && isLoaded()) this.#install();
    if (isLoaded()) this.#colour();
  }

  /** Monaco does not tell a tokens provider which model it colours, so there is one for the present option. */
  #colour(): void {
    const placeholders = Boolean(this.#latest('placeholders'));
    if (this.#tokens?.placeholders === placeholders) return;
    this.#tokens?.provider.dispose();
    const provider = this.#monaco.languages.setTokensProvider(LANGUAGE, tokensProvider(placeholders));
    this.#tokens = { placeholders, provider };
  }

  #latest<Name extends keyof JqlOptions>(name: Name): JqlOptions[Name] | undefined {
    return this.#registrations.find((options) => options[name] != null)?.[name];
  }

  readonly #optionsFor = (model: Model): EditorOptions => {
    const options: EditorOptions = {
      schema: this.#schemas.get(model),
      // Loaders keep these for as long as their caches last, which may be longer than a registration does.
      onSuggestError: (error) => this.#latest('onSuggestError')?.(error),
      onDescribeError: (error) => this.#latest('onDescribeError')?.(error),
    };
    for (const { schema, ...rest } of this.#registrations) {
      options.schema ??= typeof schema === 'function' ? schema(model) : schema;
      for (const [name, value] of Object.entries(rest)) (options as Record<string, unknown>)[name] ??= value;
    }
    return options;
  };

  #install(): void {
    const monaco = this.#monaco;
    const { languages } = monaco;
    const completion = new CompletionProvider(monaco, this.#optionsFor);
    this.#markers = new Markers(monaco, this.#optionsFor);
    this.#names = new NameHints(monaco, this.#optionsFor);
    this.#providers = [
      this.#markers,
      this.#names,
      completion,
      languages.setLanguageConfiguration(LANGUAGE, {
        brackets: [
          ['(', ')'],
          ['[', ']'],
        ],
        autoClosingPairs: PAIRS,
        surroundingPairs: PAIRS,
      }),
      languages.registerCompletionItemProvider(LANGUAGE, completion),
      languages.registerHoverProvider(LANGUAGE, hoverProvider(this.#optionsFor)),
      languages.registerCodeActionProvider(LANGUAGE, codeActionProvider(monaco, this.#optionsFor), {
        providedCodeActionKinds: ['quickfix'],
      }),
      languages.registerDocumentFormattingEditProvider(LANGUAGE, formattingProvider(this.#optionsFor)),
    ];
  }
}
