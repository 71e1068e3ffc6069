// Completion in one editor. Monaco's own habit is to select the first row and to let Enter take it, so this decides
// what Enter and Tab may do before Monaco sees them.
import type { editor, IDisposable, IKeyboardEvent } from 'monaco-editor';
import { tokenize } from '../core/index.js';
import {
  afterEdit,
  afterMove,
  closersTypedOver,
  type FirstRowKeys,
  NO_RUN,
  type Offer,
  type Row,
  type Run,
  withClosers,
} from '../editor/index.js';
import { disposeAll, LANGUAGE, type Model, rangeOf } from './host.js';

type SelectionMode = editor.ISuggestOptions['selectionMode'];
type SuggestController = editor.IEditorContribution & { cancelSuggestWidget?(): void };

const movesInList = ({ key, ctrlKey }: KeyboardEvent) =>
  /^(Arrow|Page)(Up|Down)$/.test(key) || (ctrlKey && (key === 'n' || key === 'p'));

export class Session {
  run: Run = NO_RUN;
  /** Whether a list that opens now does so because of an edit, and not because the user asked for it. */
  isTyping = false;

  readonly #listeners: IDisposable[];
  /** The text before the edit that is being reported. */
  #text = '';
  #shown: { offer: Offer; rows: readonly Row[]; keys: FirstRowKeys } | undefined;
  #key = '';
  /** Whether a key that moves through the list was pressed since it opened. */
  #hasMoved = false;
  /** The host's own setting, while this overrides it. */
  #hostSelectionMode: SelectionMode;

  constructor(private readonly editor: editor.ICodeEditor) {
    this.#listeners = [
      editor.onKeyDown((event) => this.#onKey(event)),
      editor.onDidChangeModelContent((event) => this.#onEdit(event)),
      editor.onDidChangeCursorPosition((event) => this.#onMove(event)),
      editor.onDidChangeModel(() => this.#reset()),
      editor.onDidChangeModelLanguage(() => this.#reset()),
      editor.onDidBlurEditorWidget(() => this.#selectFirstRow(true)),
    ];
    this.#reset();
  }

  /** Notes the rows that Monaco is about to show. */
  show(offer: Offer, rows: readonly Row[]): void {
    const keys = offer.firstRowKeys(rows);
    this.#shown = { offer, rows, keys };
    this.#hasMoved = false;
    this.#selectFirstRow(keys === 'tab-and-enter');
  }

  /** Whether the user has moved to one of the rows. */
  get hasChosen(): boolean {
    return this.#hasMoved && Boolean(this.#shown?.rows.length);
  }

  /** Whether the text and the cursor are still those that the offer is for. */
  isAt(offer: Offer): boolean {
    return offer.text === this.#text && offer.cursor === this.#cursor;
  }

  dispose(): void {
    this.#selectFirstRow(true);
    disposeAll(this.#listeners);
  }

  get #model(): Model | undefined {
    const model = this.editor.getModel();
    return model?.getLanguageId() === LANGUAGE ? model : undefined;
  }

  get #cursor(): number | undefined {
    const position = this.editor.getPosition();
    return position ? this.#model?.getOffsetAt(position) : undefined;
  }

  #reset(): void {
    this.run = NO_RUN;
    this.#text = this.#model?.getValue() ?? '';
    this.#shown = undefined;
    this.#selectFirstRow(true);
  }

  /** A provider cannot say that no row is to be selected; only the editor's options can. */
  #selectFirstRow(isSelected: boolean): void {
    const hostMode = this.#hostSelectionMode;
    if (isSelected === (hostMode === undefined)) return;
    this.#hostSelectionMode = isSelected ? undefined : (this.editor.getRawOptions().suggest?.selectionMode ?? 'always');
    this.editor.updateOptions({ suggest: { selectionMode: hostMode ?? 'never' } });
  }

  #onKey({ browserEvent: event }: IKeyboardEvent): void {
    if (!this.#model || event.isComposing) return;
    this.#key = event.key;
    if (movesInList(event)) this.#hasMoved = true;
    else if (event.ctrlKey || event.metaKey || event.altKey) this.isTyping = false;

    if (event.key === 'Escape') {
      // After Monaco has had the key, which it keeps from the page if its list is showing.
      const text = this.#text;
      setTimeout(() => this.isTyping && text === this.#text && this.#close());
    } else if ((event.key === 'Enter' || event.key === 'Tab') && !this.#hasMoved) {
      const shown = this.#shown;
      const keys = shown && this.isAt(shown.offer) && !event.shiftKey ? shown.keys : 'none';
      if (keys === 'tab' && event.key === 'Tab') this.editor.trigger(LANGUAGE, 'focusSuggestion', undefined);
      else if (keys !== 'tab-and-enter') this.#close();
    }
  }

  /** The command works only on a list that is showing. The controller also stops one that is about to open. */
  #close(): void {
    this.editor.trigger(LANGUAGE, 'hideSuggestWidget', undefined);
    this.editor.getContribution<SuggestController>('editor.contrib.suggestController')?.cancelSuggestWidget?.();
  }

  #onMove({ position, reason }: editor.ICursorPositionChangedEvent): void {
    const model = this.#model;
    // Monaco gives no reason, which is zero, when the cursor only follows an edit.
    if (!model || !reason) return;
    this.run = afterMove(this.run, model.getOffsetAt(position));
    this.isTyping = false;
  }

  #onEdit({ changes: [change, another], isFlush, isUndoing, isRedoing }: editor.IModelContentChangedEvent): void {
    const model = this.#model;
    if (!model) return;
    const { run } = this;
    const before = this.#text;
    this.#text = model.getValue();
    this.#hasMoved = false;
    this.isTyping = !isFlush && !isUndoing && !isRedoing && this.editor.hasTextFocus();
    this.run = NO_RUN;
    if (!change || another || !this.isTyping) return;

    const { rangeOffset: from, rangeLength, text: insert } = change;
    const end = from + insert.length;
    this.run = afterEdit(run, { from, to: from + rangeLength, insert }, before, tokenize(before));
    const shown = this.#shown?.offer.from === from ? this.#shown : undefined;
    const accepted = shown?.rows.find((row) => row.awaitsArgument && row.insert === insert);
    const doubled = rangeLength === 0 ? closersTypedOver(run, before, from, insert) : 0;

    if (accepted) {
      this.run = withClosers(this.run, from + accepted.caret, insert.slice(accepted.caret));
      this.#open();
    } else if (doubled > 0) {
      const range = rangeOf(model, { from: end, to: end + doubled });
      this.editor.executeEdits(LANGUAGE, [{ range, text: '' }]);
    } else if (insert === '""' || insert === "''") {
      // Monaco closed the quote, and would not type over it after `\\`.
      this.run = withClosers(this.run, end - 1, insert.slice(1));
    } else if (this.#key === 'Backspace' && insert === '' && this.#text !== '') {
      this.#open();
    } else if (insert.length === 1 && /^\S\S/.test(this.#text.slice(from, end + 1)) && this.run.seam === end) {
      // Monaco opens its list only at the end of a word, and takes the older text for part of this one.
      this.#open();
    }
  }

  #open(): void {
    if (this.editor.getRawOptions().quickSuggestions === false) return;
    queueMicrotask(() => this.editor.trigger(LANGUAGE, 'editor.action.triggerSuggest', { auto: true }));
  }
}
