import type { CancellationToken, editor, IDisposable, IPosition, IRange, languages } from 'monaco-editor';
import { coreOptions, type EditorOptions, Offer, type Row, SuggestionLoader, say } from '../editor/index.js';
import { focusedEditor, LANGUAGE, type Model, type Monaco, type OptionsFor, rangeOf } from './host.js';
import { Session } from './session.js';

type KindName = keyof typeof languages.CompletionItemKind;

const KINDS: Record<Row['kind'], KindName> = {
  field: 'Field',
  operator: 'Operator',
  function: 'Function',
  value: 'Value',
  keyword: 'Keyword',
};

/** Monaco takes no icons but its own, and these come nearest to the types of fields. */
const FIELD_KINDS = new Map<string | undefined, KindName>([
  ['user', 'User'],
  ['date', 'Event'],
  ['datetime', 'Event'],
  ['number', 'Unit'],
  ['duration', 'Unit'],
  ['issue', 'Issue'],
  ['project', 'Folder'],
  ['text', 'File'],
]);

const escapeSnippet = (text: string) => text.replace(/[\\$}]/g, '\\$&');

/** Answers at once with what is at hand, so that no list is ever for older text, and again when the host has answered. */
export class CompletionProvider implements languages.CompletionItemProvider {
  readonly triggerCharacters = [' ', '(', ',', '"', "'", '=', '~', '<', '>', '-', '.', '{', '$'];
  readonly #sessions = new Map<editor.ICodeEditor, Session>();
  readonly #listeners: IDisposable[] = [];
  #loading: { loader: SuggestionLoader; options: EditorOptions } | undefined;
  #latest: Offer | undefined;
  /** The answer for which the list is being refreshed. A failure is in no cache, and must not be asked for again. */
  #arrived: { offer: Offer; rows: Row[] } | undefined;

  constructor(
    private readonly monaco: Monaco,
    private readonly optionsFor: OptionsFor,
  ) {
    // An editor is announced from its constructor, before it can be used.
    const onCreate = (created: editor.ICodeEditor) => queueMicrotask(() => this.#follow(created));
    this.#listeners.push(monaco.editor.onDidCreateEditor(onCreate));
    for (const existing of monaco.editor.getEditors()) this.#follow(existing);
  }

  async provideCompletionItems(
    model: Model,
    position: IPosition,
    _context?: languages.CompletionContext,
    token?: CancellationToken,
  ): Promise<languages.CompletionList> {
    const options = this.optionsFor(model);
    const editor = focusedEditor(this.monaco, model);
    const session = editor && this.#sessions.get(editor);
    const circumstances = { ...coreOptions(options), explicit: !session?.isTyping, seam: session?.run.seam };
    const offer = this.#arrived?.offer ?? new Offer(model.getValue(), model.getOffsetAt(position), circumstances);
    this.#latest = offer;

    const { wanted } = offer;
    const loader = this.#loaderFor(options);
    const cached = wanted ? loader.cached(wanted) : [];
    let rows = this.#arrived?.rows ?? (cached && offer.rows(cached));
    const isLoading = !rows && session !== undefined;
    if (rows || !wanted) {
      loader.cancel();
      rows ??= [];
    } else {
      const answer = loader.load(wanted);
      // Without an editor there is no list to refresh later, so the one answer has to be whole.
      rows = session ? offer.rowsMeanwhile(loader.latest(wanted)) : offer.rows(await answer);
      token?.onCancellationRequested?.(() => this.#latest === offer && loader.cancel());
      void answer.then((values) => values && session && this.#refresh(model, session, offer, offer.rows(values)));
    }

    // Monaco refuses a range over several lines, such as that of an operator with a line break in it.
    const lineStart = offer.cursor - position.column + 1;
    const lineEnd = lineStart + model.getLineLength(position.lineNumber);
    if (offer.from < lineStart) rows = [];
    session?.show(offer, rows);

    // The rows are filtered and ranked already. Giving each the typed text to match keeps Monaco from doing it again.
    const filterText = offer.text.slice(offer.from, offer.cursor) || undefined;
    const suggestions: languages.CompletionItem[] = rows.map((row, index) => ({
      ...this.#describe(row, options),
      range: rangeOf(model, { from: offer.from, to: Math.min(row.to, lineEnd) }),
      filterText,
      sortText: String(index).padStart(4, '0'),
    }));
    if (isLoading && rows.length === 0) {
      suggestions.push(this.#loadingRow(rangeOf(model, { from: offer.cursor, to: offer.cursor }), options));
    }
    return { suggestions, incomplete: true };
  }

  dispose(): void {
    this.#loading?.loader.cancel();
    for (const disposable of [...this.#listeners.splice(0), ...this.#sessions.values()]) disposable.dispose();
    this.#sessions.clear();
  }

  #follow(editor: editor.ICodeEditor): void {
    const isDisposed = this.#listeners.length === 0;
    if (isDisposed || this.#sessions.has(editor) || !this.monaco.editor.getEditors().includes(editor)) return;
    this.#sessions.set(editor, new Session(editor));
    editor.onDidDispose(() => this.#sessions.delete(editor));
  }

  #loaderFor(options: EditorOptions): SuggestionLoader {
    const known = this.#loading?.options;
    const sources = ['suggest', 'suggestArgument', 'schema'] as const;
    if (!this.#loading || sources.some((name) => known?.[name] !== options[name])) {
      this.#loading?.loader.cancel();
      this.#loading = { loader: new SuggestionLoader(options), options };
    }
    return this.#loading.loader;
  }

  /** A new list would take the selection from a user who has moved to a row, so that one waits for the next key. */
  #refresh(model: Model, session: Session, offer: Offer, rows: Row[]): void {
    if (this.#latest !== offer || model.isDisposed() || !session.isAt(offer) || session.hasChosen) return;
    this.#arrived = { offer, rows };
    // When the providers change, Monaco asks again for a list that is open, and leaves a closed one closed.
    this.monaco.languages
      .registerCompletionItemProvider(LANGUAGE, { provideCompletionItems: () => undefined })
      .dispose();
    this.#arrived = undefined;
  }

  /** Monaco's list holds nothing but items, so this is one that replaces nothing with nothing. */
  #loadingRow(range: IRange, { locale }: EditorOptions): languages.CompletionItem {
    const kind = this.monaco.languages.CompletionItemKind.Value;
    return { label: say(locale, 'editor.loading'), kind, range, insertText: '', filterText: '\0' };
  }

  #describe({ label, insert, kind, type, detail, deprecated, caret }: Row, { locale }: EditorOptions) {
    const { CompletionItemKind, CompletionItemInsertTextRule, CompletionItemTag } = this.monaco.languages;
    const plain = {
      label,
      detail: deprecated ? say(locale, 'editor.deprecated') : detail,
      tags: deprecated ? [CompletionItemTag.Deprecated] : [],
      kind: CompletionItemKind[FIELD_KINDS.get(type) ?? KINDS[kind]],
      insertText: insert,
    };
    if (caret === insert.length) return plain;
    const insertText = `${escapeSnippet(insert.slice(0, caret))}$0${escapeSnippet(insert.slice(caret))}`;
    return { ...plain, insertText, insertTextRules: CompletionItemInsertTextRule.InsertAsSnippet };
  }
}
