import type { CancellationToken, IPosition, languages } from 'monaco-editor';
import type { Suggestion } from '../common/index.js';
import { complete } from '../core/index.js';
import { caretAfter, type EditorOptions, type Item, SuggestionLoader, withSuggestions } from '../editor/index.js';
import { focusedEditor, type Model, type Monaco, type OptionsFor, rangeOf } from './host.js';

/** Monaco shows nothing until a provider has answered, so built-in items wait only this long for the host's values. */
const PATIENCE_MS = 500;

const escapeSnippet = (text: string) => text.replace(/[\\$}]/g, '\\$&');

export class CompletionProvider implements languages.CompletionItemProvider {
  readonly triggerCharacters = [' ', '(', ',', '"', "'", '=', '~', '<', '>'];
  #loading: { loader: SuggestionLoader; options: EditorOptions } | undefined;
  #latestRequest = 0;

  constructor(
    private readonly monaco: Monaco,
    private readonly optionsFor: OptionsFor,
  ) {}

  async provideCompletionItems(
    model: Model,
    position: IPosition,
    _context?: languages.CompletionContext,
    token?: CancellationToken,
  ): Promise<languages.CompletionList> {
    const options = this.optionsFor(model);
    const text = model.getValue();
    const offset = model.getOffsetAt(position);
    const { from, to, items, wants } = complete(text, offset, { schema: options.schema });
    // Monaco refuses a range over several lines, such as that of an operator with a line break in it.
    const lineStart = offset - position.column + 1;
    const lineEnd = lineStart + model.getLineLength(position.lineNumber);
    if (from < lineStart) return { suggestions: [] };
    const range = rangeOf(model, { from, to: Math.min(to, lineEnd) });

    const request = ++this.#latestRequest;
    const loader = this.#loaderFor(options);
    let rows: readonly Item[] = items;
    if (wants) {
      const answer = loader.load(wants);
      const isWanted = () => request === this.#latestRequest && !token?.isCancellationRequested;
      token?.onCancellationRequested?.(() => request === this.#latestRequest && loader.cancel());
      const values = await (items.length > 0 ? this.#orLater(answer, model, isWanted) : answer);
      rows = withSuggestions(items, values ?? [], wants.prefix);
    } else {
      loader.cancel();
    }

    // The items are filtered and ranked already. Giving each the typed text to match keeps Monaco from doing it again.
    const filterText = text.slice(from, offset) || undefined;
    const suggestions = rows.map((item, index) => ({
      ...this.#describe(item),
      range,
      filterText,
      sortText: String(index).padStart(4, '0'),
    }));
    return { suggestions, incomplete: true };
  }

  dispose(): void {
    this.#loading?.loader.cancel();
  }

  #loaderFor(options: EditorOptions): SuggestionLoader {
    const known = this.#loading?.options;
    if (!this.#loading || known?.suggest !== options.suggest || known?.schema !== options.schema) {
      this.dispose();
      this.#loading = { loader: new SuggestionLoader(options), options };
    }
    return this.#loading.loader;
  }

  /** Gives up on a slow answer, and reopens the list with it if the user is still there when it comes. */
  #orLater(answer: Promise<readonly Suggestion[] | undefined>, model: Model, isWanted: () => boolean) {
    const version = model.getVersionId();
    return new Promise<readonly Suggestion[] | undefined>((resolve) => {
      let late = false;
      const timer = setTimeout(() => {
        late = true;
        resolve(undefined);
      }, PATIENCE_MS);
      void answer.then((values) => {
        clearTimeout(timer);
        resolve(values);
        if (!late || !values?.length || !isWanted() || model.isDisposed() || model.getVersionId() !== version) return;
        const editor = focusedEditor(this.monaco, model);
        editor?.trigger('jql', 'hideSuggestWidget', undefined);
        editor?.trigger('jql', 'editor.action.triggerSuggest', undefined);
      });
    });
  }

  #describe(item: Item) {
    const { CompletionItemKind: Kind, CompletionItemInsertTextRule: Rule } = this.monaco.languages;
    const kinds = {
      field: Kind.Field,
      operator: Kind.Operator,
      function: Kind.Function,
      value: Kind.Value,
      keyword: Kind.Keyword,
    };
    const { label, insert, kind, detail } = item;
    const plain = { label, detail, kind: kinds[kind], insertText: insert };
    const caret = caretAfter(item);
    if (caret === insert.length) return plain;
    const insertText = `${escapeSnippet(insert.slice(0, caret))}$0${escapeSnippet(insert.slice(caret))}`;
    return { ...plain, insertText, insertTextRules: Rule.InsertAsSnippet };
  }
}
