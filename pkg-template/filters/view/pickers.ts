import type { FieldValue } from '../../common/index.js';
import { make } from '../../control/index.js';
import type { Op } from '../../core/index.js';
import type { Context } from '../context.js';
import { ChoicePicker } from '../pickers/choice.js';
import { datePicker } from '../pickers/date.js';
import { fieldPicker } from '../pickers/field.js';
import type { Picker, Subject } from '../pickers/picker.js';
import { sortPicker } from '../pickers/sort.js';
import { testPicker } from '../pickers/test.js';
import { textPicker } from '../pickers/text.js';
import { sourceOf } from '../query/condition.js';
import { Draft } from '../query/draft.js';
import type { Field } from '../query/field.js';
import type { Filter, Reading } from '../query/read.js';
import { removal, replacement } from '../query/write.js';
import { button } from './dom.js';
import { type Closing, Popup } from './popup.js';
import type { Slot } from './slots.js';

/** What the pickers need of the bar. */
interface Owner {
  context(): Context;
  reading(): Reading;
  edit(change: () => string): void;
  draw(): void;
  /** The button of a chip. */
  openerOf(slot: Slot): HTMLElement;
  /** Focuses a button, or its stand-in if it has gone. */
  focus(opener: HTMLElement): void;
}

interface Open {
  opener: HTMLElement;
  picker: Picker;
  /** Whether it still applies to this text. */
  suits(text: string): boolean;
}

function pickerFor(subject: Subject): Picker {
  const { field } = subject;
  if (field.kind === 'date') return datePicker(subject);
  if (field.kind !== 'choice') return testPicker(subject, field.kind);
  const condition = subject.condition();
  const takesOnlyWords = field.takes('~') && !field.takes('=') && !field.takes('in');
  return (condition ? condition.kind === 'test' : takesOnlyWords)
    ? testPicker(subject, 'text')
    : new ChoicePicker(subject);
}

/** Opens and closes the pickers, one at a time. */
export class Pickers {
  readonly popup = new Popup((why) => this.close(why));
  /** The filter whose picker is open. Until that closes, the chips are those of the text that it started from. */
  editing: { slot: Slot; draft: Draft } | undefined;
  #open: Open | undefined;

  constructor(private readonly owner: Owner) {}

  /** Closes the picker that is open, and runs `open` unless that was this button's own. */
  toggle(opener: HTMLElement, open: () => void): void {
    const wasOpen = this.#open?.opener === opener;
    this.close(wasOpen ? 'done' : 'left');
    if (!wasOpen) open();
  }

  close(why: Closing): void {
    const opener = this.#open?.opener;
    if (!opener) return;
    this.dismiss();
    this.owner.draw();
    if (why === 'done') this.owner.focus(opener);
  }

  /** Closes without drawing the bar again. */
  dismiss(): void {
    this.#open = this.editing = undefined;
    this.owner.context().suggestions.cancel();
    this.popup.hide();
  }

  suits(text: string): boolean {
    return this.#open?.suits(text) ?? true;
  }

  /** Draws the open picker again, and gives the values for which it wants names. */
  update(): FieldValue[] {
    this.#open?.picker.update?.();
    return this.#open?.picker.wanted?.() ?? [];
  }

  openFields(opener: HTMLElement, choose: (field: Field) => void): void {
    const context = this.owner.context();
    const label = context.speech.say('filters.add');
    this.#show(label, { opener, picker: fieldPicker(context, { label, place: '', choose }), suits: () => true });
  }

  openSort(opener: HTMLElement): void {
    const { context, reading, edit } = this.owner;
    const apply = (ops: Op[]) => edit(() => context().transform(reading().text, ops));
    const picker = sortPicker(context(), reading, apply);
    this.#show(context().speech.say('filters.sort'), { opener, picker, suits: () => reading().isSound });
  }

  openFilter(slot: Slot, field: Field): void {
    const { owner } = this;
    const context = owner.context();
    const draft = new Draft(context, owner.reading(), field, slot.filter);
    this.dismiss();
    this.editing = { slot, draft };
    owner.draw();
    const opener = owner.openerOf(slot);
    const picker = pickerFor({
      context,
      field,
      condition: () => draft.conditionIn(owner.reading().text),
      set: (condition) => owner.edit(() => draft.textWith(condition)),
      close: () => this.close('done'),
      refresh: owner.draw,
    });
    const { filter } = slot;
    if (filter && !filter.condition) {
      const asText = button(
        { class: 'link' },
        () => this.openText(opener, filter),
        context.speech.say('filters.edit-text'),
      );
      picker.elements.push(make('div', { class: 'status' }, asText));
    }
    this.#show(field.label, { opener, picker, suits: (text) => draft.knows(text) });
  }

  /** Edits a filter as text, or without one the whole query. */
  openText(opener: HTMLElement, filter?: Filter): void {
    const context = this.owner.context();
    const { text } = this.owner.reading();
    const apply = (jql: string) => {
      const ops = filter && (jql.trim() ? replacement(filter, jql) : removal(filter.clauses));
      this.owner.edit(() => (ops ? context.transform(text, ops) : jql));
      this.close('done');
    };
    const picker = textPicker(context, { jql: filter ? sourceOf(text, filter) : text, isWholeQuery: !filter, apply });
    this.dismiss();
    this.#show(context.speech.say('filters.edit-text'), { opener, picker, suits: (now) => now === text });
  }

  #show(label: string, open: Open): void {
    this.#open = open;
    this.popup.open(open.opener, label, ...open.picker.elements);
    this.owner.draw();
  }
}
