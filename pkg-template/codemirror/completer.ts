// Turns an offer and the host's answers into CodeMirror's results. Built-in items never wait for the network.
import {
  type Completion,
  type CompletionContext,
  type CompletionResult,
  completionStatus,
  pickedCompletion,
} from '@codemirror/autocomplete';
import type { EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { isLoaded } from '../core/index.js';
import {
  coreOptions,
  type EditorOptions,
  type FirstRowKeys,
  matchRange,
  Offer,
  type Row,
  SuggestionLoader,
  say,
} from '../editor/index.js';
import { insertedClosers, typingRun } from './run.js';

/** One completion at one cursor. */
export interface Query {
  state: EditorState;
  explicit: boolean;
  view: EditorView | undefined;
  offer: Offer;
  /** The rows that were last given to CodeMirror. */
  rows: readonly Row[];
  firstRowKeys: FirstRowKeys;
  /** Whether the host has yet to answer. */
  loading: boolean;
  /** The host's answer, kept for when CodeMirror asks again. */
  answered?: readonly Row[];
}

const rowsOfOptions = new WeakMap<Completion, Row>();

/** The row behind one of CodeMirror's options, unless that is from another source. */
export const rowOf = (option: Completion | null | undefined) => (option ? rowsOfOptions.get(option) : undefined);

/**
 * Has CodeMirror open the list, or ask for its rows again, as it does after a key. Unlike `startCompletion` this does
 * not switch an open list off for a moment, and respects `activateOnTyping`.
 */
export function refreshList(view: EditorView): void {
  view.dispatch({ userEvent: 'input.type.refresh' });
}

/** Plain text where that will do, which CodeMirror also inserts at further cursors. */
function applyOf({ insert, caret, to }: Row, offer: Offer): Completion['apply'] {
  if (caret === insert.length && to === offer.to) return insert;
  return (view, completion, from, mappedTo) =>
    view.dispatch({
      changes: { from, to: mappedTo + to - offer.to, insert },
      selection: { anchor: from + caret },
      effects: insertedClosers.of(insert.slice(caret)),
      userEvent: 'input.complete',
      annotations: pickedCompletion.of(completion),
      scrollIntoView: true,
    });
}

/** What a row's detail adds to its label. Of a function's signature, that is the parameters. */
function detailOf({ label, kind, detail }: Row): string | undefined {
  if (detail === label) return undefined;
  return kind === 'function' ? detail?.replace(/^[^(]*(?=\()/, '') : detail;
}

export class Completer {
  /** These hear of each new query and each answer, possibly in the middle of a transaction. */
  readonly listeners = new Set<() => void>();
  readonly #options: EditorOptions;
  readonly #loader: SuggestionLoader;
  #current: Query | undefined;

  constructor(options: EditorOptions) {
    this.#options = options;
    this.#loader = new SuggestionLoader(options);
  }

  readonly source = (context: CompletionContext): CompletionResult | null | Promise<CompletionResult | null> => {
    if (!isLoaded() || context.state.readOnly) return null;
    const query = this.#ask(context, context.explicit, context.view);
    // Without a view there is no list to refresh later, so the one answer has to be whole.
    const atOnce = query.view || !query.loading ? this.#resultNow(query) : null;
    if (atOnce || !query.loading) return atOnce;
    context.addEventListener('abort', () => this.#current === query && this.cancel(), { onDocChange: true });
    return this.#load(query).then((rows) => (rows ? this.#result(query, rows) : null));
  };

  /** The query that was asked at the cursor of this state, if one was. */
  queryAt({ doc, selection }: EditorState): Query | undefined {
    const query = this.#current;
    return query?.state.doc === doc && query.offer.cursor === selection.main.from ? query : undefined;
  }

  /** Forgets the query, and aborts its request if it has one. */
  cancel(): void {
    this.#current = undefined;
    this.#loader.cancel();
  }

  #ask({ state, pos }: CompletionContext, explicit: boolean, view: EditorView | undefined): Query {
    const seam = state.field(typingRun, false)?.seam;
    const offer = new Offer(state.doc.toString(), pos, { ...coreOptions(this.#options), explicit, seam });
    const cached = offer.wanted ? this.#loader.cached(offer.wanted) : [];
    if (cached) this.#loader.cancel();
    const answered = cached && offer.rows(cached);
    this.#current = { state, explicit, view, offer, rows: [], firstRowKeys: 'none', loading: !cached, answered };
    for (const listener of this.listeners) listener();
    return this.#current;
  }

  /** Gives nothing if the request was overtaken. */
  async #load(query: Query): Promise<readonly Row[] | undefined> {
    const { offer } = query;
    const answer = offer.wanted && (await this.#loader.load(offer.wanted));
    if (!answer) return undefined;
    query.loading = false;
    query.answered = offer.rows(answer);
    for (const listener of this.listeners) listener();
    return query.answered;
  }

  /** What can be shown without waiting. If more is on its way, the list is refreshed when it comes. */
  #resultNow(query: Query): CompletionResult | null {
    const { offer, answered } = query;
    if (answered || !offer.wanted) return this.#result(query, answered ?? []);
    const result = this.#result(query, offer.rowsMeanwhile(this.#loader.latest(offer.wanted)));
    if (result) void this.#refreshWhenLoaded(query);
    return result;
  }

  async #refreshWhenLoaded(query: Query): Promise<void> {
    const { view } = query;
    if (!(await this.#load(query)) || !view) return;
    if (this.queryAt(view.state) === query && completionStatus(view.state) !== null) refreshList(view);
  }

  #result(query: Query, rows: readonly Row[]): CompletionResult | null {
    const { offer, view } = query;
    query.rows = rows;
    query.firstRowKeys = offer.firstRowKeys(rows);
    if (rows.length === 0) return null;
    return {
      from: offer.from,
      to: offer.to,
      options: rows.map((row) => this.#toOption(row, offer)),
      filter: false,
      getMatch: ({ label }) => matchRange(label, offer.prefix),
      update: (_current, _from, _to, context) =>
        this.#resultNow(this.queryAt(context.state) ?? this.#ask(context, false, view)),
    };
  }

  #toOption(row: Row, offer: Offer): Completion {
    const { label, kind, type, deprecated } = row;
    const detail = deprecated ? say(this.#options.locale, 'editor.deprecated') : detailOf(row);
    const icon = type && /^\w+$/.test(type) ? `${kind} jql-${type}` : kind;
    const option = { label, detail, type: icon, apply: applyOf(row, offer) };
    rowsOfOptions.set(option, row);
    return option;
  }
}
