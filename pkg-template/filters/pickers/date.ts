// Dates: a list of periods, whose last rows lead to a form for a length of time or a range of days.
import { make } from '../../control/index.js';
import type { Choice, Condition, Days, Within } from '../query/condition.js';
import { LAST_DAY, PERIOD_NAMES, UNITS } from '../query/dates.js';
import { capitalised } from '../query/speech.js';
import { allows } from '../query/write.js';
import { form, select, submitButton } from '../view/dom.js';
import { List, type Row } from '../view/list.js';
import { summary } from '../view/phrases.js';
import type { Picker, Subject } from './picker.js';

type Preset = Exclude<Condition, Choice>;

const within = (direction: Within['direction'], count: number): Within => ({
  kind: 'within',
  direction,
  count,
  unit: 'day',
});

function presetsFor({ field }: Subject): Preset[] {
  const { isPast } = field;
  const periods = PERIOD_NAMES.filter((name) => name !== (isPast ? 'before-today' : 'yesterday'));
  const presets: Preset[] = [
    ...periods.map((name) => ({ kind: 'period', name }) as const),
    within('last', 7),
    isPast ? within('last', 30) : within('next', 7),
    ...(field.mayBeEmpty ? (['empty', 'filled'] as const) : []).map(
      (name) => ({ kind: 'test', name, values: [] }) as const,
    ),
  ];
  return presets.filter((preset) => allows(field, preset));
}

function withinForm(subject: Subject, direction: Within['direction'], apply: (condition: Condition) => void) {
  const { speech } = subject.context;
  const given = subject.condition();
  const present = given?.kind === 'within' ? given : within(direction, 7);
  const limits = { min: '1', max: '99999', required: '', value: String(present.count) };
  const count = make('input', { type: 'number', 'aria-label': speech.say('filters.date.count'), ...limits });
  const units = (Object.keys(UNITS) as Within['unit'][]).map((name) => [name, speech.unit(name)] as const);
  const unit = select(speech.say('filters.date.unit'), units);
  unit.value = present.unit;
  return form(
    () => apply({ kind: 'within', direction, count: count.valueAsNumber, unit: unit.value }),
    make('div', { class: 'row' }, count, unit),
    submitButton(speech.say('filters.apply')),
  );
}

function daysForm(subject: Subject, apply: (condition: Condition) => void) {
  const { say } = subject.context.speech;
  const given = subject.condition();
  const present: Partial<Days> = given?.kind === 'days' ? given : {};
  const day = (value = '') => make('input', { type: 'date', min: '1000-01-01', max: LAST_DAY, value });
  const [first, last] = [day(present.first), day(present.last)];
  const made = form(
    () => apply({ kind: 'days', first: first.value, last: last.value }),
    make('label', {}, say('filters.from'), first),
    make('label', {}, say('filters.to'), last),
    submitButton(say('filters.apply')),
  );
  const check = () => {
    // Either end may be open, but not both.
    first.required = last.value === '';
    last.setCustomValidity(last.value && last.value < first.value ? say('filters.reversed') : '');
  };
  made.addEventListener('input', check);
  check();
  return made;
}

export function datePicker(subject: Subject): Picker {
  const { field, context } = subject;
  const { speech } = context;
  const present = subject.condition();
  const list = new List({ label: speech.say('filters.date.presets') });
  const apply = (condition: Condition) => {
    subject.set(condition);
    subject.close();
  };

  const rows = presetsFor(subject).map((preset): Row => {
    const label = summary(preset, speech);
    const selected = present !== undefined && present.kind !== 'choice' && summary(present, speech) === label;
    return { key: label, label: capitalised(label), selected, choose: () => apply(preset) };
  });
  const isCustom = !rows.some(({ selected }) => selected);

  const addForm = (label: string, selected: boolean, makeForm: () => HTMLFormElement) => {
    const choose = () => {
      const made = makeForm();
      made.setAttribute('aria-label', label);
      made.prepend(make('div', { class: 'title' }, label));
      list.box.replaceWith(made);
      made.querySelector('input')?.focus();
      made.querySelector<HTMLInputElement>('[type=number]')?.select();
    };
    rows.push({ key: label, label, selected, opens: true, startsGroup: !rows.some(({ opens }) => opens), choose });
  };
  for (const direction of field.isPast ? (['last'] as const) : (['last', 'next'] as const)) {
    if (!allows(field, within(direction, 1))) continue;
    const selected = isCustom && present?.kind === 'within' && present.direction === direction;
    addForm(speech.say(`filters.date.within-${direction}`), selected, () => withinForm(subject, direction, apply));
  }
  if (allows(field, { kind: 'days', first: LAST_DAY, last: LAST_DAY })) {
    addForm(speech.say('filters.date.range'), present?.kind === 'days', () => daysForm(subject, apply));
  }
  list.show(rows, rows.find(({ selected }) => selected)?.key);
  return { elements: [list.box] };
}
