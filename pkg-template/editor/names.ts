// Names for the ids in a query, from the host's `describe`.
import type { Describe, Description, FieldValue } from '../common/index.js';
import { isLoaded, type PlaceholderOptions, references } from '../core/index.js';
import { syntaxErrorsIn } from './last-text.js';
import type { EditorOptions } from './options.js';

const DEBOUNCE_MS = 150;
/** How long values rest after a failure, so that a server that is down is not asked on every key. */
const RETRY_MS = 5000;
/** Of a longer query, only this many different values get names. */
const MAX_VALUES = 500;
const CACHE_SIZE = 5000;

/** A value and its place in the text, quotes included. */
export interface ValueRange extends FieldValue {
  from: number;
  to: number;
}

/** `null` records that the host has no name for a value. */
type Names = Map<string, Description | null>;

/** Editors with the same `describe` share its answers, which also outlast a change of other options. */
const caches = new WeakMap<Describe, Names>();

const keyOf = ({ field, value }: FieldValue) => JSON.stringify([field.toLowerCase(), value]);

/** The values of fields in `text`, but for those with a syntax error, which a name would hide. */
export function valuesOf(text: string, { placeholders }: PlaceholderOptions): ValueRange[] {
  if (!isLoaded()) return [];
  const errors = syntaxErrorsIn(text, { placeholders });
  return references(text, { placeholders }).flatMap(({ kind, field, name, from, to }) => {
    const isBroken = errors.some((error) => error.from < to && error.to > from);
    return kind === 'value' && field && name && !isBroken ? [{ field, value: name, from, to }] : [];
  });
}

/** What `describe` has said about a value so far. */
export function nameOf(describe: Describe, value: FieldValue): Description | undefined {
  return caches.get(describe)?.get(keyOf(value)) ?? undefined;
}

function readDescription(entry: unknown): Description {
  const { field, value, label, image } = (entry ?? {}) as Record<string, unknown>;
  if (typeof field !== 'string' || typeof value !== 'string') {
    throw new TypeError('describe must give objects whose field and value are strings');
  }
  return { field, value, label: String(label ?? '').trim(), image: typeof image === 'string' ? image : undefined };
}

/** Calls `describe` for one editor: in batches, once for each value, and no longer than the values are there. */
export class NameLoader {
  readonly #names: Names;
  readonly #requests = new Map<AbortController, string[]>();
  #failed = { keys: new Set<string>(), until: 0 };
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly describe: Describe,
    private readonly onError: EditorOptions['onDescribeError'],
    private readonly onNames: () => void,
  ) {
    this.#names = caches.get(describe) ?? new Map();
    caches.set(describe, this.#names);
  }

  /** Says which values the editor now holds. While the user types, the request waits for a pause. */
  want(values: readonly FieldValue[], { typing = false } = {}): void {
    const wanted = new Map<string, FieldValue>();
    for (const { field, value } of values) {
      const key = keyOf({ field, value });
      if (wanted.size < MAX_VALUES && !wanted.has(key)) wanted.set(key, { field, value });
    }
    for (const [controller, keys] of this.#requests) {
      if (keys.some((key) => wanted.has(key))) continue;
      this.#requests.delete(controller);
      controller.abort();
    }
    clearTimeout(this.#timer);
    if (wanted.size > 0) this.#timer = setTimeout(() => this.#request(wanted), typing ? DEBOUNCE_MS : 0);
  }

  /** Aborts all that is waiting or under way. */
  cancel(): void {
    this.want([]);
  }

  async #request(wanted: Map<string, FieldValue>): Promise<void> {
    const underWay = new Set([...this.#requests.values()].flat());
    const batch = [...wanted].filter(([key]) => !this.#names.has(key) && !underWay.has(key));
    const keys = batch.map(([key]) => key);
    const isResting = (key: string) => this.#failed.keys.has(key) && Date.now() < this.#failed.until;
    // With nothing to ask, it is still time to draw: another editor may have been given the names meanwhile.
    if (keys.every(isResting)) return this.onNames();

    const controller = new AbortController();
    const { signal } = controller;
    const { describe, onError } = this;
    this.#requests.set(controller, keys);
    try {
      const entries: unknown = await describe({ values: batch.map(([, value]) => value), signal });
      if (signal.aborted) return;
      if (!Array.isArray(entries)) throw new TypeError('describe must give an array');
      this.#remember(keys, entries.map(readDescription));
    } catch (error) {
      if (signal.aborted) return;
      this.#failed = { keys: new Set(keys), until: Date.now() + RETRY_MS };
      return onError?.(error);
    } finally {
      this.#requests.delete(controller);
    }
    this.onNames();
  }

  #remember(keys: string[], descriptions: Description[]): void {
    const given = new Map(descriptions.filter(({ label }) => label).map((entry) => [keyOf(entry), entry]));
    for (const key of keys) this.#names.set(key, given.get(key) ?? null);
    for (const oldest of this.#names.keys()) {
      if (this.#names.size <= CACHE_SIZE) break;
      this.#names.delete(oldest);
    }
  }
}
