// Names and people. Each tick changes the query at once.
import { type Suggestion, searchKey } from '../../common/index.js';
import { make } from '../../control/index.js';
import { quoteIfNeeded } from '../../core/index.js';
import { fieldValue } from '../context.js';
import { type Choice, type Item, keyOf } from '../query/condition.js';
import { openString } from '../query/fields.js';
import { allows } from '../query/write.js';
import { button, setAttributes, setText } from '../view/dom.js';
import { icon } from '../view/icons.js';
import { List, MAX_ROWS, type Row } from '../view/list.js';
import { nameItem } from '../view/phrases.js';
import type { FilterWord } from '../words.js';
import type { Picker, Subject } from './picker.js';

interface Candidate {
  item: Item;
  label?: string | undefined;
  detail?: string | undefined;
}

const itemOf = (value: string): Item => ({ kind: 'value', value, jql: quoteIfNeeded(value) });
const candidates = (items: readonly Item[]): Candidate[] => items.map((item) => ({ item }));

export class ChoicePicker implements Picker {
  readonly elements: Element[];
  readonly #list: List;
  readonly #modes: HTMLButtonElement[];
  readonly #status = make('span', { role: 'status' });
  readonly #retry: HTMLElement;
  readonly #footer = make('div', { class: 'status' }, icon('busy'), this.#status);
  /** The name to ask `suggest` with, if it is to be asked. */
  readonly #asksFor: string | undefined;
  readonly #specials: readonly Item[];
  /** What was ticked before this search began. It leads the list, so that no row moves under the pointer. */
  #leading: readonly Item[] = [];
  #answer: readonly Suggestion[] = [];
  #state: 'loading' | 'failed' | 'ready' = 'ready';
  #listed: readonly Item[] = [];
  #searches = 0;

  constructor(private readonly subject: Subject) {
    const { field, context } = subject;
    const { say } = context.speech;
    this.#asksFor = context.options.suggest && field.suggestName;
    this.#specials = field.specials;
    const search = { label: say('filters.search-in', { field: field.label }), onInput: () => this.#search() };
    this.#list = new List({ label: field.label, multiple: field.takes('in'), search });
    this.#modes = (['filters.is', 'filters.is-not'] as const).map((key, index) =>
      button({}, () => subject.set({ ...this.#choice, negated: index === 1 }), say(key)),
    );
    const modes = make(
      'div',
      { class: 'modes', role: 'group', 'aria-label': say('filters.comparison') },
      ...this.#modes,
    );
    modes.hidden = !this.#choice.negated && !(['!=', 'not in', 'is not'] as const).some((one) => field.takes(one));
    const retry = () => {
      this.#list.input.focus();
      this.#search();
    };
    this.#retry = button({ class: 'link' }, retry, say('filters.retry'));
    this.#footer.append(this.#retry);
    this.elements = [modes, this.#list.searchBox, this.#list.box, this.#footer];
    this.#search();
  }

  get #choice(): Choice {
    const condition = this.subject.condition();
    return condition?.kind === 'choice' ? condition : { kind: 'choice', negated: false, items: [] };
  }

  wanted() {
    const { field } = this.subject;
    const items = field.type === 'user' ? this.#listed : this.#leading;
    return items.flatMap(({ kind, value }) => (kind === 'value' ? [fieldValue(field, value)] : []));
  }

  update(): void {
    const { field, context } = this.subject;
    const { say } = context.speech;
    const { negated, items } = this.#choice;
    const { typed } = this.#list;
    const ticked = new Set(items.map(keyOf));
    const found = this.#found();
    const rows = found.map((candidate, index): Row => {
      const { item } = candidate;
      return {
        ...nameItem(item, field, context, candidate.label),
        key: keyOf(item),
        detail: candidate.detail,
        icon: item.kind === 'value' ? undefined : item.kind,
        selected: ticked.has(keyOf(item)),
        startsGroup: (found[index - 1]?.item.kind === 'value') !== (item.kind === 'value'),
        choose: () => this.#toggle(candidate),
      };
    });
    const own = this.#typedItem();
    if (own && !rows.some(({ key }) => key === keyOf(own))) {
      const choose = () => this.#toggle({ item: own });
      rows.push({
        key: keyOf(own),
        label: say('filters.use', { value: typed }),
        selected: ticked.has(keyOf(own)),
        choose,
      });
    }
    this.#listed = found.slice(0, MAX_ROWS).map(({ item }) => item);
    this.#list.show(rows);

    const mayTurn = allows(field, { kind: 'choice', negated: !negated, items });
    this.#modes.forEach((mode, index) => {
      const isPressed = negated === (index === 1);
      setAttributes(mode, { 'aria-pressed': isPressed });
      mode.disabled = !isPressed && !mayTurn;
    });
    const status = this.#statusWord(rows.length);
    setText(this.#status, status ? say(status) : '');
    setAttributes(this.#footer, { 'data-state': status ? this.#state : 'quiet' });
    this.#retry.hidden = this.#state !== 'failed';
  }

  #statusWord(rows: number): FilterWord | undefined {
    const { field } = this.subject;
    const { negated, items } = this.#choice;
    if (this.#state !== 'ready') return `filters.${this.#state}`;
    const needsTyping = !this.#list.typed && !this.#asksFor && field.takes('=');
    if (needsTyping && !this.#listed.some(({ kind }) => kind === 'value')) return 'filters.type-value';
    if (rows === 0) return 'filters.no-results';
    if (negated && field.mayBeEmpty && !items.some(({ kind }) => kind === 'empty')) return 'filters.skips-empty';
    return rows > MAX_ROWS ? 'filters.truncated' : undefined;
  }

  /** All that matches the search, each once. */
  #found(): Candidate[] {
    const { field, context } = this.subject;
    const typed = searchKey(this.#list.typed);
    const matches = ({ item, label }: Candidate) =>
      !typed || searchKey(nameItem(item, field, context, label).label).includes(typed);
    const answer = this.#answer;
    const holds = ({ value, label = '' }: Suggestion) => searchKey(`${value}\n${label}`).includes(typed);
    // A server may know that `kim` finds K. Tanaka, so the rest of its answer follows. That of an earlier one does not.
    const suggested = [...answer.filter(holds), ...answer.filter((one) => this.#state === 'ready' && !holds(one))]
      .slice(0, MAX_ROWS + 1)
      .map(({ value, ...words }): Candidate => ({ item: itemOf(value), ...words }));
    const listed = field.takes('=') || field.takes('in') ? field.valuesLike(openString(this.#list.typed)) : [];
    const leading = candidates(this.#leading).filter(matches);
    const all = [
      ...candidates(this.#specials).filter(matches),
      ...leading.filter(({ item }) => item.kind !== 'value'),
      ...leading,
      ...candidates(listed),
      ...suggested,
    ];
    // A key keeps its first place in a map, and takes its last value, which has the label.
    const unique = new Map(all.map((candidate) => [keyOf(candidate.item), candidate]));
    const ticked = new Set(this.#choice.items.map(keyOf));
    return [...unique.values()].filter(({ item }) => ticked.has(keyOf(item)) || this.#allows([item]));
  }

  /** Whether the field has the operator for these, under "is" or "is not" as it is now set. */
  #allows(items: readonly Item[]): boolean {
    return allows(this.subject.field, { ...this.#choice, items });
  }

  /** What is typed, as a value, where nobody can say which values there are. */
  #typedItem(): Item | undefined {
    const { field } = this.subject;
    if (!this.#list.typed || (this.#asksFor && this.#state !== 'failed')) return undefined;
    const item = itemOf(this.#list.typed);
    return field.lacks(item) || !this.#allows([item]) ? undefined : item;
  }

  #toggle({ item, label }: Candidate): void {
    const { field, context } = this.subject;
    const choice = this.#choice;
    const others = choice.items.filter((other) => keyOf(other) !== keyOf(item));
    // What is ticked again is written as it was.
    const added = this.#leading.find((other) => keyOf(other) === keyOf(item)) ?? item;
    const ticked = this.#allows([...others, added]) ? [...others, added] : [added];
    if (label) context.rememberLabel(field, item.value, label);
    this.subject.set({ ...choice, items: others.length < choice.items.length ? others : ticked });
    // The next key starts a new search. `select` would also take the focus, and bring up a keyboard on the screen.
    const { input } = this.#list;
    if (input.matches(':focus')) input.select();
  }

  async #search(): Promise<void> {
    const { context, field } = this.subject;
    const { suggestions } = context;
    const search = ++this.#searches;
    this.#leading = this.#choice.items;
    if (!this.#asksFor) return this.update();

    const wanted = { field: this.#asksFor, prefix: this.#list.typed };
    const cached = suggestions.cached(wanted);
    this.#answer = cached ?? this.#answer;
    this.#state = cached ? 'ready' : 'loading';
    this.update();
    const answer = await suggestions.load(wanted);
    if (!answer || search !== this.#searches) return;
    this.#answer = answer;
    const ticked = new Set(this.#choice.items.map(({ value }) => value));
    for (const { value, label } of answer) if (label && ticked.has(value)) context.rememberLabel(field, value, label);
    // A failure is the one answer that is not kept.
    this.#state = suggestions.cached(wanted) ? 'ready' : 'failed';
    this.subject.refresh();
  }
}
