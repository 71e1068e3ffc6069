import type { Suggestion } from '../common/index.js';
import type { Completion } from '../core/index.js';
import type { EditorOptions } from './options.js';

const DEBOUNCE_MS = 150;
const CACHE_LIFETIME_MS = 60_000;
const CACHE_SIZE = 200;

/** What completion asks the host for at a cursor: the values of a field, or an argument of a function. */
export type Wanted = NonNullable<Completion['wants'] | Completion['wantsArgument']>;

type Answer = readonly Suggestion[];

interface PendingRequest {
  key: string;
  controller: AbortController;
  answer: Promise<Answer | undefined>;
}

const subjectOf = (wanted: Wanted) =>
  JSON.stringify('field' in wanted ? wanted.field : [wanted.function, wanted.index]).toLowerCase();
const keyOf = (wanted: Wanted) => subjectOf(wanted) + wanted.prefix;
const optionFor = (wanted: Wanted) => ('field' in wanted ? 'suggest' : 'suggestArgument');

function readSuggestion(entry: unknown, option: string): Suggestion {
  if (typeof entry === 'string') return { value: entry };
  const { value, label, detail } = (entry ?? {}) as Record<string, unknown>;
  if (typeof value !== 'string') throw new TypeError(`${option} must give strings, or objects whose value is a string`);
  return { value, label: label ? String(label) : undefined, detail: detail ? String(detail) : undefined };
}

/** Calls the host's `suggest` and `suggestArgument`: debounced, cached, and one request at a time. */
export class SuggestionLoader {
  readonly #options: EditorOptions;
  readonly #cache = new Map<string, { answer: Answer; expires: number }>();
  #pending: PendingRequest | undefined;
  #latest: { subject: string; answer: Answer } | undefined;

  constructor(options: EditorOptions) {
    this.#options = options;
  }

  /** The answer to exactly this request, if it is at hand. */
  cached(wanted: Wanted): Answer | undefined {
    if (!this.#options[optionFor(wanted)]) return [];
    const entry = this.#cache.get(keyOf(wanted));
    return entry && entry.expires > Date.now() ? entry.answer : undefined;
  }

  /** The last answer for this field or argument, which keeps a list from emptying while the next one is on its way. */
  latest(wanted: Wanted): Answer {
    return this.#latest?.subject === subjectOf(wanted) ? this.#latest.answer : [];
  }

  /** Never rejects: a failure gives no values, and a request that was overtaken gives `undefined`. */
  load(wanted: Wanted): Promise<Answer | undefined> {
    const key = keyOf(wanted);
    if (this.#pending?.key === key) return this.#pending.answer;
    this.cancel();
    const cached = this.cached(wanted);
    if (cached) return Promise.resolve(cached);

    const controller = new AbortController();
    const answer = new Promise<Answer | undefined>((resolve) => {
      const timer = setTimeout(() => this.#request(wanted, controller.signal).then(resolve), DEBOUNCE_MS);
      controller.signal.addEventListener('abort', () => {
        clearTimeout(timer);
        resolve(undefined);
      });
    });
    this.#pending = { key, controller, answer };
    return answer;
  }

  /** Aborts the request that is waiting or under way. */
  cancel(): void {
    this.#pending?.controller.abort();
    this.#pending = undefined;
  }

  async #request(wanted: Wanted, signal: AbortSignal): Promise<Answer | undefined> {
    const { suggest, suggestArgument, onSuggestError } = this.#options;
    const option = optionFor(wanted);
    try {
      const entries: unknown = await ('field' in wanted
        ? suggest?.({ ...wanted, signal })
        : suggestArgument?.({ ...wanted, signal }));
      if (signal.aborted) return undefined;
      if (!Array.isArray(entries)) throw new TypeError(`${option} must give an array`);
      return this.#remember(
        wanted,
        Array.from(entries, (entry) => readSuggestion(entry, option)),
      );
    } catch (error) {
      if (signal.aborted) return undefined;
      // Called apart, so that a handler that throws cannot take the built-in items with it.
      queueMicrotask(() => onSuggestError?.(error));
      return [];
    } finally {
      if (!signal.aborted) this.#pending = undefined;
    }
  }

  #remember(wanted: Wanted, answer: Answer): Answer {
    const key = keyOf(wanted);
    this.#cache.delete(key);
    this.#cache.set(key, { answer, expires: Date.now() + CACHE_LIFETIME_MS });
    const [oldest] = this.#cache.keys();
    if (oldest !== undefined && this.#cache.size > CACHE_SIZE) this.#cache.delete(oldest);
    this.#latest = { subject: subjectOf(wanted), answer };
    return answer;
  }
}
