import { type OrderByField, searchKey, type TerminalClause } from '../../common/index.js';
import { type CompletionItem, hover, quote, quoteIfNeeded, type Schema } from '../../core/index.js';
import { sourceOf } from './condition.js';
import { completeEnd, Field } from './field.js';
import type { Speech } from './speech.js';

/** What stands before a field, which decides whether those are listed that can be searched, or sorted by. */
export type Place = '' | 'ORDER BY ';

const CACHE_SIZE = 5000;

/** `typed` as a JQL string that is still open, so that completion reads it as one word. */
export const openString = (typed: string) => quote(typed).slice(0, -1);

/** Finds the fields of a schema. It asks completion, which is quick however many there are. */
export class Fields {
  readonly #cache = new Map<string, Field>();
  readonly #usual = new Map<Place, Field[]>();

  constructor(
    private readonly schema: Schema | undefined,
    private readonly speech: Speech,
  ) {}

  /** The field of a clause or a sort key in `text`. */
  of({ field }: TerminalClause | OrderByField, text: string): Field {
    return this.#written(sourceOf(text, field));
  }

  /** The field with this name, alias or id. */
  named(name: string): Field {
    const [item] = this.#items('', name);
    return this.#written(item?.label.toLowerCase() === name.toLowerCase() ? item.insert : quoteIfNeeded(name));
  }

  /** The field for search words: the one that is named, or else `text`, or else the schema's first of that type. */
  forWords(name: string | null): Field | undefined {
    const first = this.schema?.fields.find(({ type }) => type === 'text')?.name;
    const candidates = (name === null ? ['text', first] : [name]).flatMap((one) => (one ? [this.named(one)] : []));
    return candidates.find((field) => (field.isKnown || name) && field.takes('~'));
  }

  /** The fields whose name or label holds `typed`, the likeliest first. */
  search(place: Place, typed: string): Field[] {
    const folded = searchKey(typed);
    // Completion knows `fixVersion`, but neither "Fix version" nor its translation.
    const byLabel = this.#usualAt(place).filter(({ label }) => searchKey(label).includes(folded));
    const starts = ({ label }: Field) => Number(searchKey(label).startsWith(folded));
    const found = typed === '' ? byLabel : [...this.#found(place, typed), ...byLabel];
    const keys = new Set<string>();
    return found.filter(({ key }) => !keys.has(key) && keys.add(key)).sort((a, b) => starts(b) - starts(a));
  }

  #written(jql: string): Field {
    return this.#cache.get(jql) ?? this.#remember(jql, this.#itemOf(jql));
  }

  /** The first that completion gives, and Jira's own, which on a large site need not be among them. */
  #usualAt(place: Place): Field[] {
    let usual = this.#usual.get(place);
    if (!usual) {
      const ofJira = this.schema?.kind === 'jira' ? completeEnd(place, undefined).items : [];
      const onSite = ofJira.flatMap(({ kind, label }) => (kind === 'field' ? this.#found(place, label, 1) : []));
      usual = [...this.#found(place, ''), ...onSite];
      this.#usual.set(place, usual);
    }
    return usual;
  }

  #found(place: Place, typed: string, most?: number): Field[] {
    // A property needs a key and a path, which only text can give.
    const items = this.#items(place, typed).filter(({ insert }) => !insert.endsWith('.property'));
    return items.slice(0, most).map((item) => this.#cache.get(item.insert) ?? this.#remember(item.insert, item));
  }

  #items(place: Place, typed: string): CompletionItem[] {
    return completeEnd(place + openString(typed), this.schema).items.filter(({ kind }) => kind === 'field');
  }

  #itemOf(jql: string): CompletionItem | undefined {
    const nameOf = (written: string) => hover(written, 0, { schema: this.schema })?.title;
    const name = nameOf(jql);
    if (name === undefined) return undefined;
    const firsts = ['', 'ORDER BY '].flatMap((place) => completeEnd(place + jql, this.schema).items.slice(0, 1));
    return firsts.find(({ insert }) => nameOf(insert) === name);
  }

  #remember(jql: string, item: CompletionItem | undefined): Field {
    if (this.#cache.size >= CACHE_SIZE) this.#cache.clear();
    const field = new Field(jql, this.schema, this.speech, item);
    this.#cache.set(jql, field);
    return field;
  }
}
