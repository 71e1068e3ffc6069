// Numbers, durations and words: a comparison and its values, applied together.
import { make } from '../../control/index.js';
import { quote, readDuration } from '../../core/index.js';
import type { Test } from '../query/condition.js';
import type { Kind } from '../query/field.js';
import { capitalised } from '../query/speech.js';
import { isDecimal, TESTS, testsFor } from '../query/tests.js';
import { arrange, form, select, setAttributes, submitButton } from '../view/dom.js';
import { summary } from '../view/phrases.js';
import type { Picker, Subject } from './picker.js';

const INPUTS: Partial<Record<Kind, Record<string, string>>> = {
  number: { type: 'number', step: 'any' },
  duration: { placeholder: '2h 30m', dir: 'ltr', autocapitalize: 'off' },
};

/** A number input also gives such forms as `.5` and `1e3`. */
const inDigits = (value: string) =>
  isDecimal(value) ? value : Number(value).toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 });

export function testPicker({ context: { speech }, field, condition, set, close }: Subject, kind: Kind): Picker {
  const { say } = speech;
  const given = condition();
  const present = given?.kind === 'test' ? given : undefined;
  const names = [...new Set([...testsFor(field, kind), ...(present ? [present.name] : [])])];
  const labelOf = (name: Test['name']) => capitalised(summary({ kind: 'test', name, values: ['…', '…'] }, speech));
  const comparison = select(
    say('filters.comparison'),
    names.map((name) => [name, labelOf(name)] as const),
  );
  if (present) comparison.value = present.name;
  const inputs = [0, 1].map((index) =>
    make('input', { ...INPUTS[kind], required: '', autocomplete: 'off', value: present?.values[index] ?? '' }),
  );
  const row = make('div', { class: 'row' });
  const used = () => inputs.slice(0, TESTS[comparison.value]?.length ?? 0);

  const endsEarly = (from: string, to: string) =>
    kind === 'duration'
      ? field.hasNothingBetween(quote(from), quote(to))
      : Number.parseFloat(to) < Number.parseFloat(from);

  function check(): void {
    const count = used().length;
    const labels = count === 2 ? (['filters.from', 'filters.to'] as const) : [];
    row.hidden = count === 0;
    arrange(row, used());
    inputs.forEach((input, index) => {
      const label = say(labels[index] ?? (kind === 'text' ? 'filters.words' : 'filters.value'));
      setAttributes(input, { 'aria-label': label, placeholder: INPUTS[kind]?.placeholder ?? label });
      const isNoDuration = kind === 'duration' && input.value !== '' && !readDuration(input.value.trim());
      const isReversed = index === 1 && endsEarly(inputs[0]?.value.trim() ?? '', input.value.trim());
      input.setCustomValidity(isNoDuration ? say('filters.not-a-duration') : isReversed ? say('filters.reversed') : '');
    });
  }

  function apply(): void {
    const values = used().map(({ value }) => (kind === 'number' ? inDigits(value) : value.trim()));
    set(values.includes('') || names.length === 0 ? undefined : { kind: 'test', name: comparison.value, values });
    close();
  }

  const whole = form(apply, comparison, row, submitButton(say('filters.apply')));
  for (const type of ['input', 'change']) whole.addEventListener(type, check);
  check();
  (used()[0] ?? comparison).toggleAttribute('data-first');
  return { elements: [whole] };
}
