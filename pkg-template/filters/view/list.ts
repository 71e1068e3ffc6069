import { isComposing, make } from '../../control/index.js';
import { arrange, setAttributes } from './dom.js';
import { avatar, type IconName, icon } from './icons.js';

/** More rows than this help nobody: it is quicker to type. */
export const MAX_ROWS = 100;

export interface Row {
  key: string;
  label: string;
  detail?: string | undefined;
  icon?: IconName | undefined;
  /** Shows the image, or else the initials of the label. */
  person?: { image?: string | undefined } | undefined;
  selected?: boolean;
  /** Has a rule above it. */
  startsGroup?: boolean;
  /** Leads on to a form. */
  opens?: boolean;
  choose(): void;
}

interface Settings {
  label: string;
  /** Rows get boxes to tick. */
  multiple?: boolean;
  /** Puts a search box above the rows, which then keeps the focus. */
  search?: { label: string; onInput(): void };
}

const PAGE = 8;

/** Options to choose from, by pointer or by keys. */
export class List {
  readonly box = make('div', { class: 'list', role: 'listbox', id: 'list' });
  readonly input = make('input', { role: 'combobox', 'aria-controls': 'list', 'aria-autocomplete': 'list' });
  readonly searchBox = make('div', { class: 'list-search' }, icon('search'), this.input);
  readonly #focused: HTMLElement;
  #rows: readonly Row[] = [];
  /** Elements outlast a redraw, which may come between the two halves of a click. */
  #made = new Map<string, { option: HTMLElement; look: string }>();
  #active = 0;

  constructor({ label, multiple = false, search }: Settings) {
    setAttributes(this.box, { 'aria-label': label, 'aria-multiselectable': multiple, tabindex: search ? '-1' : '0' });
    this.#focused = search ? this.input : this.box;
    this.#focused.toggleAttribute('data-first');
    this.#focused.addEventListener('keydown', (event) => this.#onKey(event));
    if (search) {
      const quiet = { autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false' };
      setAttributes(this.input, { 'aria-label': search.label, placeholder: search.label, ...quiet });
      this.input.addEventListener('input', () => {
        this.#rows = [];
        this.box.scrollTop = 0;
        search.onInput();
      });
      this.box.addEventListener('mousedown', (event) => event.preventDefault());
    }
    const indexOf = (event: Event) => [...this.box.children].findIndex((row) => event.composedPath().includes(row));
    this.box.addEventListener('pointermove', (event) => indexOf(event) >= 0 && this.#activate(indexOf(event)));
    this.box.addEventListener('click', (event) => {
      if (indexOf(event) < 0) return;
      this.#activate(indexOf(event));
      this.#rows[indexOf(event)]?.choose();
    });
  }

  get typed(): string {
    return this.input.value.trim();
  }

  /** The row that is active stays so. Otherwise it is the one with `firstKey`, or the first. */
  show(rows: readonly Row[], firstKey?: string): void {
    const activeKey = this.#rows[this.#active]?.key ?? firstKey;
    const before = this.#made;
    this.#rows = rows.slice(0, MAX_ROWS);
    this.#made = new Map();
    const options = this.#rows.map((row, index) => {
      const look = JSON.stringify([row.label, row.detail, row.person]);
      const kept = before.get(row.key);
      const option = kept?.look === look ? kept.option : optionFor(row);
      this.#made.set(row.key, { option, look });
      setAttributes(option, { id: `option-${index}`, 'aria-selected': row.selected ?? false });
      option.classList.toggle('starts-group', index > 0 && row.startsGroup === true);
      return option;
    });
    arrange(this.box, options);
    this.box.hidden = options.length === 0;
    setAttributes(this.input, { 'aria-expanded': options.length > 0 });
    this.#activate(
      Math.max(
        0,
        this.#rows.findIndex(({ key }) => key === activeKey),
      ),
    );
  }

  #activate(index: number): Element | undefined {
    const option = this.box.children[index];
    this.#active = index;
    this.box.querySelector('.active')?.classList.remove('active');
    option?.classList.add('active');
    setAttributes(this.#focused, { 'aria-activedescendant': option?.id ?? null });
    return option;
  }

  #onKey(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    const [at, count] = [this.#active, this.#rows.length];
    const hasNoText = this.#focused === this.box;
    const moves: Record<string, number> = {
      ArrowDown: (at + 1) % count,
      ArrowUp: (at + count - 1) % count,
      PageDown: Math.min(at + PAGE, count - 1),
      PageUp: Math.max(at - PAGE, 0),
      ...(hasNoText && { Home: 0, End: count - 1 }),
    };
    const to = moves[event.key];
    if (to !== undefined && count > 0) this.#activate(to)?.scrollIntoView?.({ block: 'nearest' });
    else if (event.key === 'Enter' || (event.key === ' ' && hasNoText)) this.#rows[at]?.choose();
    else return;
    event.preventDefault();
  }
}

function optionFor({ label, detail, icon: name, person, opens }: Row): HTMLElement {
  const option = make('div', { role: 'option', part: 'option' }, make('span', { class: 'tick' }, icon('check')));
  if (person) option.append(avatar(label, person.image));
  else if (name) option.append(icon(name));
  option.append(make('bdi', { class: 'label' }, label));
  if (detail) option.append(' ', make('bdi', { class: 'detail' }, detail));
  if (opens) option.append(icon('more'));
  return option;
}
