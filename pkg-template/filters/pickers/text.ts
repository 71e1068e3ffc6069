// A condition, or the whole query, as JQL. Below the text stands what it means, or what is wrong with it.
import { isComposing, make } from '../../control/index.js';
import { isLoaded, parse } from '../../core/index.js';
import { coreOptions } from '../../editor/index.js';
import type { Context } from '../context.js';
import { form, setAttributes, setText, submitButton } from '../view/dom.js';
import { sentence } from '../view/phrases.js';
import type { Picker } from './picker.js';

const MAX_NOTE_LENGTH = 400;

interface Settings {
  jql: string;
  isWholeQuery: boolean;
  apply(jql: string): void;
}

export function textPicker(context: Context, { jql, isWholeQuery, apply }: Settings): Picker {
  const { say } = context.speech;
  const quiet = { spellcheck: 'false', autocapitalize: 'off', autocomplete: 'off' };
  const names = { 'aria-label': say('filters.edit-text'), 'aria-describedby': 'note' };
  const area = make('textarea', { rows: '3', dir: 'ltr', 'data-first': '', ...quiet, ...names }, jql);
  const note = make('p', { class: 'note', id: 'note' });
  const first = area.value;

  function problem(): string | undefined {
    if (!isLoaded()) return undefined;
    const { query, errors } = parse(area.value, coreOptions(context.options));
    return errors[0]?.message ?? (query.orderBy && !isWholeQuery ? say('filters.not-a-condition') : undefined);
  }

  function update(): void {
    const found = problem();
    const words = found ?? (isLoaded() && area.value.trim() ? sentence(area.value, context) : '');
    setText(note, words.length > MAX_NOTE_LENGTH ? `${words.slice(0, MAX_NOTE_LENGTH)}…` : words);
    setAttributes(area, { 'aria-invalid': found !== undefined });
  }

  function submit(): void {
    // A text area has its own line ends, so text that was not touched is handed back as it came.
    if (problem() === undefined) {
      apply(area.value === first ? jql : area.value);
    } else {
      note.setAttribute('role', 'alert');
      note.replaceChildren(note.textContent ?? '');
      area.focus();
    }
  }

  area.addEventListener('input', () => {
    note.removeAttribute('role');
    update();
  });
  area.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || event.shiftKey || isComposing(event)) return;
    event.preventDefault();
    submit();
  });
  area.setSelectionRange(first.length, first.length);
  update();
  const whole = form(submit, area, note, submitButton(say('filters.apply')));
  whole.className = 'wide';
  return { elements: [whole], update };
}
