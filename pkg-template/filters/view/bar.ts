// The contents of the shadow root: draws a query, and turns what a person does into a new one.
import { type Diagnostic, JqlError } from '../../common/index.js';
import { make } from '../../control/index.js';
import { isLoaded, type Op } from '../../core/index.js';
import { valuesOf } from '../../editor/index.js';
import type { Context } from '../context.js';
import { sourceOf } from '../query/condition.js';
import type { Field } from '../query/field.js';
import { overlaps, type Reading, read } from '../query/read.js';
import { comparisonsOf, removal } from '../query/write.js';
import { type Caption, captionOf, sortCaption } from './captions.js';
import { Chip, type ChipState } from './chip.js';
import { arrange, button, setAttributes, setText } from './dom.js';
import { icon } from './icons.js';
import { sentence } from './phrases.js';
import { Pickers } from './pickers.js';
import { type Problem, ProblemLine } from './problem-line.js';
import { SearchBox } from './search-box.js';
import { forerunners, type Placed, type Slot, slotsOf, slotToAdd } from './slots.js';

export interface BarState {
  value: string;
  context: Context;
  diagnostics: readonly Diagnostic[];
  problem: Problem | undefined;
  name: string;
  pinned: readonly string[];
  searchField: string | null;
  placeholder: string;
  /** Read-only or disabled. */
  isLocked: boolean;
  isDisabled: boolean;
}

interface Shown extends Placed {
  chip: Chip;
}

interface Host {
  change(value: string): void;
  submit(): void;
}

export class Bar {
  readonly #row = make('div', { class: 'bar', part: 'bar', role: 'group' });
  readonly #filters = make('div', { class: 'filters' });
  readonly #search = new SearchBox(
    (change) => this.#edit(change),
    () => this.host.submit(),
  );
  readonly #addLabel = make('span', {});
  readonly #add: HTMLButtonElement = button(
    { class: 'add', part: 'add', 'aria-haspopup': 'dialog', 'aria-expanded': 'false' },
    () => this.#pickers.toggle(this.#add, () => this.#pickers.openFields(this.#add, (field) => this.#addFilter(field))),
    icon('add'),
    this.#addLabel,
  );
  readonly #sort: Chip = new Chip(
    () => this.#open(this.#sort.opener, () => this.#pickers.openSort(this.#sort.opener)),
    () => this.#remove(this.#sort, () => [{ op: 'removeOrderBy' }]),
  );
  /** Stands for what has no chip: the conditions past the limit, or all of a query that could not be read. */
  readonly #rest: Chip = new Chip(
    () => this.#openQuery(this.#rest.opener),
    () => {},
  );
  readonly #problem: ProblemLine = new ProblemLine(
    () => this.#openQuery(this.#problem.opener),
    (fixed) => {
      this.#edit(() => fixed(this.#reading.text));
      this.#focus(this.#problem.opener);
    },
  );
  readonly #news = make('div', { class: 'unseen', 'aria-live': 'polite' });
  readonly #pickers = new Pickers({
    context: () => this.#state.context,
    reading: () => this.#reading,
    edit: (change) => this.#edit(change),
    draw: () => this.draw(),
    openerOf: ({ key }) => this.#shown.find(({ slot }) => slot.key === key)?.chip.opener ?? this.#add,
    focus: (opener) => this.#focus(opener),
  });
  #shown: readonly Shown[] = [];
  #state!: BarState;
  #reading!: Reading;
  #wasLoaded = false;
  /** Why the last action could not be done, such as that the query would be too long. */
  #refusal: Problem | undefined;

  constructor(
    private readonly root: ShadowRoot,
    private readonly host: Host,
  ) {
    root.append(this.#row, this.#problem.element, this.#pickers.popup.element, this.#news);
  }

  show(state: BarState): void {
    const before: BarState | undefined = this.#state;
    const hasNewRules = state.context !== before?.context || this.#wasLoaded !== isLoaded();
    // `:focus-within` does not see into the top layer, where the pickers are.
    const hadFocus = this.root.activeElement !== null;
    if (before && hasNewRules) this.#pickers.dismiss();
    this.#state = state;
    this.#wasLoaded = isLoaded();
    if (hasNewRules || state.value !== before?.value) {
      this.#reading = read(state.value, state.context);
      this.#refusal = undefined;
    }
    if (state.isLocked || !this.#pickers.suits(state.value)) this.#pickers.close(hadFocus ? 'done' : 'left');
    this.draw();
  }

  /** Closes what is open, and drops what is typed but not yet in the query. */
  interrupt(): void {
    this.#search.cancel();
    if (this.#state) this.#pickers.dismiss();
  }

  /** A control that can take the focus, at which the browser also shows why the value is invalid. */
  get firstControl(): HTMLElement | undefined {
    const controls = this.#row.querySelectorAll<HTMLElement>('input:enabled, button:enabled');
    return [...controls].find((control) => !control.closest('[hidden]'));
  }

  draw(): void {
    if (!this.#state) return;
    const { context, name, placeholder, isLocked, isDisabled, pinned, searchField } = this.#state;
    const { say } = context.speech;
    const { editing } = this.#pickers;
    const reading = editing?.draft.start ?? this.#reading;
    const { isSound, omitted, text } = reading;
    const field = isLoaded() ? context.fields.forWords(searchField) : undefined;
    const inBox = this.#search.filterIn(reading, field);
    const pins = isLoaded() ? pinned.map((one) => context.fields.named(one)) : [];
    const slots = slotsOf(
      reading.filters.filter((filter) => filter !== inBox),
      pins,
    );
    if (editing && !slots.some(({ key }) => key === editing.slot.key)) slots.push(editing.slot);

    const placed = slots.map((slot) => ({ slot, jql: slot.filter ? sourceOf(text, slot.filter) : '' }));
    const before = forerunners(placed, this.#shown);
    this.#shown = placed.map((one, index) => ({ ...one, chip: before[index]?.chip ?? this.#newChip() }));
    for (const { slot, chip } of this.#shown) chip.show(this.#stateOf(slot, reading), context);
    const fixed = { isRemovable: false, isDisabled: isLocked };
    const isUnread = !isSound && reading.filters.length === 0 && (reading.sort.length === 0 || !isLoaded());
    const label = isUnread ? text.trim() || say('filters.edit-text') : say('filters.more', { count: omitted });
    this.#rest.show({ icon: 'code', values: [{ label }], isCode: isUnread, part: 'rest', ...fixed }, context);
    const isRemovable = isSound && !isLocked && reading.sort.length > 0;
    this.#sort.show({ ...sortCaption(reading, context), part: 'sort', ...fixed, isRemovable }, context);
    this.#search.show({ context, reading, field, placeholder, isLocked, isDisabled });
    setText(this.#addLabel, say('filters.add'));
    this.#add.disabled = isLocked || !isSound;

    setAttributes(this.#row, { 'aria-label': name });
    arrange(this.#filters, [
      this.#search.element,
      ...this.#shown.map(({ chip }) => chip.element),
      ...(isUnread || omitted > 0 ? [this.#rest.element] : []),
      ...(isLoaded() && (isDisabled || !isLocked) ? [this.#add] : []),
    ]);
    const hasSort = reading.sort.length > 0 || (isSound && !isLocked);
    arrange(this.#row, hasSort ? [this.#filters, this.#sort.element] : [this.#filters]);
    this.#problem.show(this.#refusal ?? this.#state.problem, isLocked ? undefined : say('filters.edit-text'));
    const ofPicker = this.#pickers.update();
    if (context.options.describe) context.wantNames([...ofPicker, ...valuesOf(this.#reading.text, context.options)]);
  }

  #stateOf({ key, field, filter, isPinned }: Slot, { text, isSound }: Reading): ChipState {
    const { context, diagnostics, isLocked, value } = this.#state;
    const { editing } = this.#pickers;
    const isChanged = editing?.slot.key === key && value !== text;
    const condition = editing?.slot.key === key ? editing.draft.conditionIn(value) : filter?.condition;
    const isSet = isChanged && field ? comparisonsOf(condition, field).length > 0 : filter !== undefined;
    // Diagnostics are of the present text, and positions of the one that the chips stand for.
    const found = filter && value === text ? diagnostics.filter((one) => overlaps(one, filter.position)) : [];
    const problem = ['error', 'warning'].flatMap((level) => found.filter(({ severity }) => severity === level))[0];

    let caption: Caption;
    if (field && (condition || !filter || isChanged)) {
      caption = captionOf(field, condition, context);
    } else {
      const jql = filter ? sourceOf(text, filter) : '';
      const isCode = !isSound && problem?.severity === 'error';
      const own = field ? captionOf(field, undefined, context).icon : 'code';
      caption = { icon: own, values: [{ label: isCode ? jql : sentence(jql, context) }], isCode };
    }
    return {
      ...caption,
      part: [isSet ? 'filter' : 'unset', ...(isPinned ? ['pinned'] : [])].join(' '),
      problem: problem && { severity: problem.severity, message: problem.message },
      isRemovable: isSet && isSound && !isLocked,
      isDisabled: isLocked,
    };
  }

  #newChip(): Chip {
    const slot = () => this.#shown.find((one) => one.chip === chip)?.slot;
    const open = () => {
      const found = slot();
      if (found?.field) this.#pickers.openFilter(found, found.field);
      else if (found) this.#pickers.openText(chip.opener, found.filter);
    };
    const chip: Chip = new Chip(
      () => this.#open(chip.opener, open),
      () => this.#remove(chip, () => removal(slot()?.filter?.clauses ?? [])),
    );
    return chip;
  }

  /** A broken query can be mended only as a whole. */
  #open(opener: HTMLElement, open: () => void): void {
    this.#search.flush();
    this.#pickers.toggle(opener, () => (this.#reading.isSound ? open() : this.#pickers.openText(opener)));
  }

  #openQuery(opener: HTMLElement): void {
    this.#open(opener, () => this.#pickers.openText(opener));
  }

  #addFilter(field: Field): void {
    this.#search.flush();
    const slots = this.#shown.map(({ slot }) => slot);
    const slot = slotToAdd(slots, field);
    if (this.#reading.isSound) this.#pickers.openFilter(slot, slot.field ?? field);
  }

  #remove(chip: Chip, ops: () => Op[]): void {
    const { context } = this.#state;
    const filter = chip.text;
    this.#search.flush();
    this.#pickers.close('left');
    const index = this.#shown.findIndex((one) => one.chip === chip);
    this.#edit(() => context.transform(this.#reading.text, ops()));
    setText(this.#news, context.speech.say('filters.removed', { filter }));
    this.#focus(chip === this.#sort ? chip.opener : this.#shown[index]?.chip.opener);
  }

  #focus(opener: HTMLElement | undefined): void {
    (opener?.isConnected ? opener : this.#add.disabled ? this.firstControl : this.#add)?.focus();
  }

  #edit(change: () => string): void {
    if (this.#state.isLocked) return;
    try {
      this.host.change(change());
    } catch (error) {
      if (!(error instanceof JqlError)) throw error;
      this.#refusal = error;
    }
    this.draw();
  }
}
