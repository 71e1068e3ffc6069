// Turns `complete` and the host's `suggest` into CodeMirror's results. Built-in items never wait for the network.
import {
  type Completion,
  type CompletionContext,
  type CompletionResult,
  completionStatus,
  pickedCompletion,
  startCompletion,
} from '@codemirror/autocomplete';
import type { EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { complete, isLoaded, parse } from '../core/index.js';
import {
  caretAfter,
  type EditorOptions,
  type Item,
  matchRange,
  SuggestionLoader,
  withSuggestions,
} from '../editor/index.js';

/** First rows that Enter should not take, because the user may well have finished. */
export const notPreselected = new WeakSet<Completion>();

/** One completion at one cursor. */
interface Query {
  state: EditorState;
  pos: number;
  explicit: boolean;
  view: EditorView | undefined;
  found: ReturnType<typeof complete>;
  /** CodeMirror keeps the selected row across a refresh only if it is the same object. */
  rows: Map<string, Completion>;
}

function toCompletion(item: Item): Completion {
  const { label, insert, kind, detail } = item;
  const caret = caretAfter(item);
  const applyWithCaret = (view: EditorView, completion: Completion, from: number, to: number) =>
    view.dispatch({
      changes: { from, to, insert },
      selection: { anchor: from + caret },
      userEvent: 'input.complete',
      annotations: pickedCompletion.of(completion),
      scrollIntoView: true,
    });
  const apply = caret === insert.length ? insert : applyWithCaret;
  // The label already shows a function's name, so only the parameters of its signature are news.
  const news = kind === 'function' ? detail?.replace(/^[^(]*(?=\()/, '') : detail;
  return { label, detail: detail === label ? undefined : news, type: kind, apply };
}

function isLikelyWanted({ state, pos, explicit, found }: Query, items: readonly Item[]): boolean {
  if (explicit) return true;
  if (found.from === pos) return parse(state.doc.toString()).errors.length > 0;
  const typed = state.sliceDoc(found.from, found.to).toLowerCase();
  return !items[0]?.unmatched && !items.some((item) => item.insert.toLowerCase() === typed);
}

export class Completer {
  readonly #options: EditorOptions;
  readonly #loader: SuggestionLoader;
  #current: Query | undefined;
  /** Values that arrived for the open list, kept until CodeMirror asks again. */
  #arrived: { query: Query; items: Item[] } | undefined;

  constructor(options: EditorOptions) {
    this.#options = options;
    this.#loader = new SuggestionLoader(options);
  }

  readonly source = (context: CompletionContext): CompletionResult | null | Promise<CompletionResult | null> => {
    if (!isLoaded() || context.state.readOnly) return null;
    const arrived = this.#arrived;
    this.#arrived = undefined;
    if (arrived?.query.state.doc === context.state.doc && arrived.query.pos === context.pos) {
      return this.#result(arrived.query, arrived.items);
    }

    const query = this.#ask(context, context.explicit, context.view);
    // Without a view there is no list to refresh later, so the one answer has to be whole.
    const atOnce = query.view || !query.found.wants ? this.#resultNow(query) : null;
    if (atOnce || !query.found.wants) return atOnce;
    context.addEventListener('abort', () => this.#current === query && this.cancel(), { onDocChange: true });
    return this.#load(query).then((items) => this.#result(query, items ?? query.found.items));
  };

  /** Aborts the request for values, if there is one. */
  cancel(): void {
    this.#current = undefined;
    this.#arrived = undefined;
    this.#loader.cancel();
  }

  #ask({ state, pos }: CompletionContext, explicit: boolean, view: EditorView | undefined): Query {
    const found = complete(state.doc.toString(), pos, { schema: this.#options.schema });
    if (!found.wants) this.cancel();
    this.#current = { state, pos, explicit, view, found, rows: new Map() };
    return this.#current;
  }

  async #load({ found: { items, wants } }: Query): Promise<Item[] | undefined> {
    const values = wants && (await this.#loader.load(wants));
    return wants && values && withSuggestions(items, values, wants.prefix);
  }

  /** What can be shown without waiting. If more is on its way, the list is refreshed when it comes. */
  #resultNow(query: Query): CompletionResult | null {
    const { items, wants } = query.found;
    if (!wants) return this.#result(query, items);
    const cached = this.#loader.cached(wants);
    if (cached) {
      this.#loader.cancel();
      return this.#result(query, withSuggestions(items, cached, wants.prefix));
    }
    const meanwhile = withSuggestions(items, this.#loader.latest(wants), wants.prefix);
    const result = this.#result(
      query,
      meanwhile.filter((item) => !item.unmatched),
    );
    if (result) void this.#refreshWhenLoaded(query);
    return result;
  }

  async #refreshWhenLoaded(query: Query): Promise<void> {
    const items = await this.#load(query);
    const { view, state, pos } = query;
    if (!items || !view || this.#current !== query || completionStatus(view.state) === null) return;
    if (view.state.doc !== state.doc || view.state.selection.main.head !== pos) return;
    this.#arrived = { query, items };
    startCompletion(view);
  }

  #result(query: Query, items: readonly Item[]): CompletionResult | null {
    const { state, pos, view, found, rows } = query;
    const options = items.map((item) => {
      const key = `${item.kind} ${item.insert}`;
      const row = rows.get(key) ?? toCompletion(item);
      rows.set(key, row);
      notPreselected.delete(row);
      return row;
    });
    const [first] = options;
    // A list that opened on a closing bracket would put its keyword right against it.
    if (!first || (!query.explicit && found.from === pos && state.sliceDoc(0, pos).endsWith(')'))) return null;
    if (!isLikelyWanted(query, items)) notPreselected.add(first);
    const typed = found.wants?.prefix ?? state.sliceDoc(found.from, pos);
    return {
      from: found.from,
      to: found.to,
      options,
      filter: false,
      getMatch: ({ label }) => matchRange(label, typed),
      update: (_current, _from, _to, context) => this.#resultNow(this.#ask(context, false, view)),
    };
  }
}
