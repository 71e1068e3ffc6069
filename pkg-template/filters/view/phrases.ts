// What chips and rows call a condition.
import { JqlError, type OrderByDirectionValue } from '../../common/index.js';
import { type Op, quote } from '../../core/index.js';
import { valuesOf } from '../../editor/index.js';
import type { Context } from '../context.js';
import type { Choice, Condition, Item } from '../query/condition.js';
import type { Field } from '../query/field.js';
import { capitalised, type Speech } from '../query/speech.js';
import { FILTER_WORDS, type FilterWord } from '../words.js';

export interface Named {
  label: string;
  person?: { image?: string | undefined } | undefined;
}

export function nameItem(item: Item, field: Field, context: Context, suggested?: string): Named {
  const { speech } = context;
  if (item.kind === 'empty') return { label: capitalised(speech.say('filters.test.empty')) };
  if (item.kind === 'call') {
    const key = `filters.call.${item.value}`;
    if (key in FILTER_WORDS) return { label: speech.say(key as FilterWord) };
    const words = speech.part(`${field.jql} IN ${item.jql}`);
    return { label: words === item.jql ? words : capitalised(words) };
  }
  const { label, image } = context.nameOf(field, item.value);
  const person = image || field.type === 'user' ? { image } : undefined;
  return { label: suggested ?? label ?? (item.value.trim() ? item.value : item.jql), person };
}

export const directionName = (direction: OrderByDirectionValue, { say }: Speech) =>
  say(direction === 'ASC' ? 'filters.sort.ascending' : 'filters.sort.descending');

/** What follows the name of the field. */
export function summary(condition: Exclude<Condition, Choice>, speech: Speech): string {
  switch (condition.kind) {
    case 'test': {
      const [value = '', other = ''] = condition.values;
      return speech.say(`filters.test.${condition.name}`, { value, other });
    }
    case 'period':
      return speech.say(`filters.date.${condition.name}`);
    case 'within':
      return speech.say(`filters.date.${condition.direction}`, {
        length: speech.length(condition.count, condition.unit),
      });
    case 'days': {
      const { first, last } = condition;
      if (first && last) return speech.days(first, last);
      return speech.say(first ? 'filters.date.since' : 'filters.date.until', { day: speech.days(first || last) });
    }
  }
}

/** A condition in the words of `explain`, with the names that are known in the place of ids. */
export function sentence(jql: string, context: Context): string {
  const ops = (context.options.describe ? valuesOf(jql, context.options) : []).flatMap(
    ({ from, to, ...value }): Op[] => {
      const label = context.described(value)?.label;
      return label ? [{ op: 'setOperand', at: [from, to], operand: quote(label) }] : [];
    },
  );
  try {
    return context.speech.sentence(ops.length > 0 ? context.transform(jql, ops) : jql);
  } catch (error) {
    // The names made it too long.
    if (error instanceof JqlError) return context.speech.sentence(jql);
    throw error;
  }
}
