import { closeCompletion } from '@codemirror/autocomplete';
import { history } from '@codemirror/commands';
import { setDiagnosticsEffect } from '@codemirror/lint';
import {
  Annotation,
  Compartment,
  EditorState,
  type Extension,
  type Transaction,
  type TransactionSpec,
} from '@codemirror/state';
import { closeHoverTooltips, EditorView } from '@codemirror/view';

const undo = new Compartment();
const replacement = Annotation.define<true>();

/** Whether a transaction is an edit, which the setting of a whole new text is not. */
export const isEdit = (transaction: Transaction) => transaction.docChanged && !transaction.annotation(replacement);

const stop = (event: Event) => event.stopPropagation();

/** happy-dom fires `selectionchange` at once, as no browser does, and CodeMirror throws if it hears one in an update. */
function update(transactions: readonly Transaction[], view: EditorView): void {
  const window = view.dom.ownerDocument.defaultView;
  window?.addEventListener('selectionchange', stop, true);
  try {
    view.update(transactions);
  } finally {
    window?.removeEventListener('selectionchange', stop, true);
  }
}

/** Text, selection and undo history, which last. A view of them exists only while the element is in a document. */
export class TextBox {
  #state: EditorState;
  #view: EditorView | undefined;

  constructor(
    extensions: Extension,
    private readonly onTransactions: (transactions: readonly Transaction[]) => void,
  ) {
    const listener = EditorView.updateListener.of(({ transactions }) => onTransactions(transactions));
    this.#state = EditorState.create({ extensions: [extensions, undo.of(history()), listener] });
  }

  get state(): EditorState {
    return this.#view?.state ?? this.#state;
  }

  get view(): EditorView | undefined {
    return this.#view;
  }

  readonly dispatch = (spec: TransactionSpec): void => {
    if (this.#view) {
      this.#view.dispatch(spec);
    } else {
      const transaction = this.#state.update(spec);
      this.#state = transaction.state;
      this.onTransactions([transaction]);
    }
  };

  /** Starts afresh with other text. A new state would do that too, but would leave Chrome's EditContext stale. */
  replace(text: string): void {
    const insert = this.state.toText(text);
    this.#closePopups();
    this.dispatch({
      changes: { from: 0, to: this.state.doc.length, insert },
      selection: { anchor: insert.length },
      effects: [undo.reconfigure([]), setDiagnosticsEffect.of([])],
      annotations: replacement.of(true),
    });
    this.dispatch({ effects: undo.reconfigure(history()) });
  }

  show(parent: Element, root: ShadowRoot): void {
    this.#view = new EditorView({ state: this.#state, parent, root, dispatchTransactions: update });
  }

  hide(): void {
    this.#closePopups();
    this.#state = this.state;
    this.#view?.destroy();
    this.#view = undefined;
  }

  #closePopups(): void {
    if (!this.#view) return;
    closeCompletion(this.#view);
    this.#view.dispatch({ effects: closeHoverTooltips });
  }
}
