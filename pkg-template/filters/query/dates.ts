// Dates: a period of the calendar, a length of time from now, or a range of whole days.
import type { Operand } from '../../common/index.js';
import { quote, readDate } from '../../core/index.js';
import { type Comparison, type Days, literalOf, type Period, type Simple, type Within } from './condition.js';
import type { Field } from './field.js';

const DAY_MS = 86_400_000;

export const UNITS = { minute: 'm', hour: 'h', day: 'd', week: 'w' } as const;

/** The last day whose next one has four digits in its year. */
export const LAST_DAY = '9999-12-30';

const shifted = (day: string, days: number) => new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);

// biome-ignore format: one line for each period
const PERIODS: Record<Period['name'], readonly Comparison[]> = {
  today: [['>=', 'startOfDay()'], ['<=', 'endOfDay()']],
  yesterday: [['>=', 'startOfDay(-1)'], ['<=', 'endOfDay(-1)']],
  'this-week': [['>=', 'startOfWeek()'], ['<=', 'endOfWeek()']],
  'this-month': [['>=', 'startOfMonth()'], ['<=', 'endOfMonth()']],
  'before-today': [['<', 'startOfDay()']],
};

export const PERIOD_NAMES = Object.keys(PERIODS) as Period['name'][];

/** A field of past times needs no end for a span that reaches the present. */
export function writeDate(condition: Period | Within | Days, field: Field): Comparison[] {
  if (condition.kind === 'period') {
    const both = PERIODS[condition.name];
    return both.slice(0, field.isPast && condition.name !== 'yesterday' ? 1 : 2);
  }
  if (condition.kind === 'within') {
    const length = `${condition.count}${UNITS[condition.unit]}`;
    const [start, end] = condition.direction === 'last' ? [`-${length}`, 'now()'] : ['now()', length];
    const both: Comparison[] = [
      ['>=', start],
      ['<=', end],
    ];
    return both.slice(0, field.isPast && condition.direction === 'last' ? 1 : 2);
  }
  const { first, last } = condition;
  const bounds: Comparison[] = first ? [['>=', quote(first)]] : [];
  // To a field with times, a day means its first moment, so `<=` would leave out nearly all of the last one.
  if (last) bounds.push(field.type === 'date' ? ['<=', quote(last)] : ['<', quote(shifted(last, 1))]);
  return bounds;
}

function dateOf(operand: Operand) {
  const value = literalOf(operand);
  return value === undefined ? undefined : readDate(value, false);
}

/** One spelling for a call, to compare it with those above. */
function callOf(operand: Operand): string {
  if (operand.operandType !== 'function') return '';
  return `${operand.function.value}(${operand.arguments.map(({ value }) => value)})`.toLowerCase();
}

function readPeriod(clauses: readonly Simple[], field: Field): Period | undefined {
  const written = String(clauses.map(({ operator, operand }) => [operator.value, callOf(operand)]));
  const isWritten = (comparisons: readonly Comparison[]) => String(comparisons).toLowerCase() === written;
  const periods = PERIOD_NAMES.map((name): Period => ({ kind: 'period', name }));
  return periods.find((period) => isWritten(PERIODS[period.name]) || isWritten(writeDate(period, field)));
}

/** A relative date in one unit, which is negative in the past. */
function lengthOf(operand: Operand): Pick<Within, 'count' | 'unit'> | undefined {
  const date = dateOf(operand);
  if (date?.kind !== 'relative') return undefined;
  const { weeks, days, minutes } = date;
  if ([weeks, days, minutes].filter(Boolean).length !== 1) return undefined;
  if (minutes === 0) return weeks ? { count: weeks, unit: 'week' } : { count: days, unit: 'day' };
  return minutes % 60 === 0 ? { count: minutes / 60, unit: 'hour' } : { count: minutes, unit: 'minute' };
}

function readWithin([start, end]: readonly Simple[], field: Field): Within | undefined {
  if (!start?.operator.value.startsWith('>') || (end && !end.operator.value.startsWith('<'))) return undefined;
  const ago = lengthOf(start.operand);
  if (ago && ago.count < 0 && (end ? callOf(end.operand) === 'now()' : field.isPast)) {
    return { kind: 'within', direction: 'last', count: -ago.count, unit: ago.unit };
  }
  const ahead = end && callOf(start.operand) === 'now()' ? lengthOf(end.operand) : undefined;
  return ahead && ahead.count > 0 ? { kind: 'within', direction: 'next', ...ahead } : undefined;
}

/** The days that one clause lets through, if it cuts none of them in two. */
function boundOf({ operator, operand }: Simple, field: Field): Partial<Days> | undefined {
  const date = dateOf(operand);
  if (date?.kind !== 'absolute' || date.minutes != null || date.year < 1000 || date.year > 9998) return undefined;
  const day = new Date(Date.UTC(date.year, date.month - 1, date.day)).toISOString().slice(0, 10);
  if (operator.value === '>=') return { first: day };
  if (operator.value === '<') return { last: shifted(day, -1) };
  if (field.type !== 'date') return undefined;
  if (operator.value === '>') return { first: shifted(day, 1) };
  if (operator.value === '<=') return { last: day };
  return operator.value === '=' ? { first: day, last: day } : undefined;
}

function readDays(clauses: readonly Simple[], field: Field): Days | undefined {
  const [one, other] = clauses.map((clause) => boundOf(clause, field));
  if (clauses.length === 1) return one && { kind: 'days', first: '', last: '', ...one };
  if (!one?.first || one.last || !other?.last || other.first || other.last < one.first) return undefined;
  return { kind: 'days', first: one.first, last: other.last };
}

export function readDateCondition(clauses: readonly Simple[], field: Field): Period | Within | Days | undefined {
  return readPeriod(clauses, field) ?? readWithin(clauses, field) ?? readDays(clauses, field);
}
