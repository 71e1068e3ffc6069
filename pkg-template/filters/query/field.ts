import type { OperatorValue } from '../../common/index.js';
import { type CompletionItem, complete, diagnose, hover, type Schema } from '../../core/index.js';
import { EMPTY, type Item } from './condition.js';
import type { Speech } from './speech.js';

/** The kinds of value, each with a picker of its own. */
export type Kind = 'choice' | 'text' | 'number' | 'duration' | 'date';

const KINDS = new Map<string | undefined, Kind>([
  ['text', 'text'],
  ['number', 'number'],
  ['duration', 'duration'],
  ['date', 'date'],
  ['datetime', 'date'],
]);

export const completeEnd = (text: string, schema: Schema | undefined) => complete(text, text.length, { schema });

/** One way to write a field, and what the engine knows about it. */
export class Field {
  readonly label: string;
  /** Equal for two names of one field. */
  readonly key: string;
  /** Absent for a field that the schema does not have, or that has several types. */
  readonly type: string | undefined;
  /** Tells fields of one name apart, and is empty for others than custom fields. */
  readonly id: string;
  readonly kind: Kind;
  readonly isKnown: boolean;
  readonly #answers = new Map<string, CompletionItem[]>();

  constructor(
    readonly jql: string,
    private readonly schema: Schema | undefined,
    private readonly speech: Speech,
    item: CompletionItem | undefined,
  ) {
    this.label = speech.part(`${jql} IS EMPTY`);
    this.id = item?.detail?.match(/cf\[\d+]$/)?.[0] ?? '';
    this.key = `${this.label.toLowerCase()} ${this.id}`;
    this.type = item?.type;
    this.kind = KINDS.get(this.type) ?? 'choice';
    this.isKnown = item !== undefined;
  }

  takes(operator: OperatorValue): boolean {
    return this.#after('').some(({ insert }) => insert.toLowerCase() === operator);
  }

  /** Whether it is the time of something that has happened, so that no value lies in the future. */
  get isPast(): boolean {
    return this.speech.part(`${this.jql} > -1d`) === 'recent';
  }

  /** Whether people want its latest or highest values first. */
  get isRanked(): boolean {
    return this.speech.part(`ORDER BY ${this.jql} DESC`) === 'ranked';
  }

  /** Whether it takes EMPTY, and is not known to be always set. */
  get mayBeEmpty(): boolean {
    return this.takes('is') && (!this.takes('!=') || this.#finds('!= 1', 'skips-empty'));
  }

  /** Whether it is known never to have two values at once. */
  get holdsOne(): boolean {
    return this.#finds(`= a AND ${this.jql} = b`, 'never-matches');
  }

  /** What to ask `suggest` for, unless the schema says not to. */
  get suggestName(): string | undefined {
    return completeEnd(`${this.jql} = `, this.schema).wants?.field;
  }

  /** The values that the schema lists and that match what is typed, given as the start of a JQL string. */
  valuesLike(start: string): Item[] {
    const { items } = completeEnd(`${this.jql} = ${start}`, this.schema);
    return items.flatMap(({ kind, label, insert }) => (kind === 'value' ? [{ kind, value: label, jql: insert }] : []));
  }

  /** The functions that fit, and need no argument. */
  get calls(): Item[] {
    return this.#after('IN (').flatMap(({ kind, label, insert }) =>
      kind === 'function' && insert.endsWith('()') ? [{ kind: 'call', value: label.slice(0, -2), jql: insert }] : [],
    );
  }

  /**
   * What a picker offers besides values. A function without a type fits every field, so it is offered only where
   * Jira's function of that name would be.
   */
  get specials(): Item[] {
    if (!this.isKnown) return [EMPTY];
    const inJira = hover(this.jql, 0) ? completeEnd(`${this.jql} IN (`, undefined).items : [];
    const isUntyped = (name: string) => this.schema?.functions.some((one) => one.name === name && !one.type?.length);
    const calls = this.calls.filter(
      ({ value, jql }) => !isUntyped(value) || inJira.some(({ insert }) => insert === jql),
    );
    return this.mayBeEmpty ? [...calls, EMPTY] : calls;
  }

  /** Whether the item has to stand after IN. */
  givesList(item: Item): boolean {
    const isItem = ({ label }: CompletionItem) => label.toLowerCase() === `${item.value}()`.toLowerCase();
    return item.kind === 'call' && !this.#after(`= ${item.value}`).some(isItem);
  }

  /** Whether nothing lies between these two, given as JQL. */
  hasNothingBetween(low: string, high: string): boolean {
    return this.#finds(`>= ${low} AND ${this.jql} <= ${high}`, 'never-matches');
  }

  /** Whether the schema says that there is no such value. */
  lacks(item: Item): boolean {
    return this.#finds(`= ${item.jql}`, 'unknown-value');
  }

  #finds(rest: string, code: string): boolean {
    return diagnose(`${this.jql} ${rest}`, { schema: this.schema }).some((found) => found.code === code);
  }

  #after(rest: string): CompletionItem[] {
    const items = this.#answers.get(rest) ?? completeEnd(`${this.jql} ${rest}`, this.schema).items;
    this.#answers.set(rest, items);
    return items;
  }
}
