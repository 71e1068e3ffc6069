import type { Context } from '../context.js';
import type { Condition } from '../query/condition.js';
import type { Field } from '../query/field.js';
import type { Reading } from '../query/read.js';
import { type IconName, iconOf } from './icons.js';
import { directionName, type Named, nameItem, summary } from './phrases.js';

const MAX_VALUES = 3;
const MAX_KEYS_ON_CHIP = 2;

/** What a chip says. */
export interface Caption {
  icon: IconName;
  /** The field, or what else comes before the values. */
  head?: string;
  values: (Named & { after?: IconName | undefined })[];
  /** How many more values there are. */
  rest?: number;
  /** It is JQL, not words. */
  isCode?: boolean;
  /** For a chip whose icons say something that its text does not. */
  spoken?: string | undefined;
}

export function captionOf(field: Field, condition: Condition | undefined, context: Context): Caption {
  const { say } = context.speech;
  const caption = (values: Named[], key: 'filters.chip' | 'filters.chip.not' = 'filters.chip') => ({
    icon: iconOf(field),
    head: values.length > 0 ? say(key, { field: field.label }) : field.label,
    values,
  });
  if (!condition) return caption([]);
  if (condition.kind === 'test' && field.kind === 'duration') {
    // Without a unit, a duration is in minutes.
    const values = condition.values.map((one) => (Number.isNaN(+one) ? one : context.speech.length(+one, 'minute')));
    return caption([{ label: summary({ ...condition, values }, context.speech) }]);
  }
  if (condition.kind !== 'choice') return caption([{ label: summary(condition, context.speech) }]);
  const { items, negated } = condition;
  if (items.length === 1 && items[0]?.kind === 'empty') {
    return caption([{ label: say(negated ? 'filters.test.filled' : 'filters.test.empty') }]);
  }
  const ownWords = [say('filters.test.empty'), say('filters.test.filled')].map((word) => word.toLowerCase());
  const values = items.slice(0, MAX_VALUES).map((item) => {
    const { label, person } = nameItem(item, field, context);
    // It would pass for two values, or for none. A person is set off by a picture.
    const misleads = label.includes(say('filters.between-values')) || ownWords.includes(label.toLowerCase());
    return { label: item.kind === 'value' && !person && misleads ? `"${label}"` : label, person };
  });
  return { ...caption(values, negated ? 'filters.chip.not' : 'filters.chip'), rest: items.length - values.length };
}

export function sortCaption(reading: Reading, context: Context): Caption {
  const { say } = context.speech;
  const { sort } = reading;
  if (sort.length === 0) return { icon: 'sort', head: say('filters.sort'), values: [] };
  const keys = sort.slice(0, MAX_KEYS_ON_CHIP);
  const values = keys.map((key) => ({
    label: context.fields.of(key, reading.text).label,
    after: key.direction?.value,
  }));
  const head = say('filters.chip', { field: say('filters.sort') });
  const spoken = values.map(({ label, after }) =>
    after ? `${label} (${directionName(after, context.speech)})` : label,
  );
  const rest = sort.length - keys.length;
  const words = `${head} ${spoken.join(say('filters.between-values'))}${rest ? ` +${rest}` : ''}`;
  return { icon: 'sort', head, values, rest, spoken: words };
}
