// Numbers and durations in PostgreSQL.

import { sql } from 'kysely';
import { isInteger, isJson, isText } from '../column-type.js';
import type { Ordering, Scale, Sql, SqlField } from '../dialect.js';
import { anyOf } from '../logic.js';
import { converting } from '../storage.js';
import type { ColumnType } from '../types.js';
import { amongTyped, castTo, type Typing, typedLike } from './bind.js';
import { jsonText } from './json.js';

const SECONDS = { milliseconds: 0.001, seconds: 1, minutes: 60, hours: 3600 };
/** About 285,000 years, beyond which an interval overflows. */
const MAX_SECONDS = 9e12;
const DECIMAL = String.raw`^ *[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,3})? *$`;

const bigint = castTo('bigint');
const numeric = castTo('numeric');
const double = castTo('double precision');

/** Uncast, 1.5 would be read as the column's integer type and fail. Only bigint keeps an integer index in use. */
function exactly(number: number): Typing {
  if (Number.isSafeInteger(number)) return bigint;
  // In a list, a numeric is converted to the column's type, and may not fit a real.
  return Number.isFinite(Math.fround(number)) && Math.fround(number) !== 0 ? numeric : double;
}

/** What a driver reads from the `real` nearest to a number: the shortest decimal that rounds to it. */
function asReal(number: number): number {
  const real = Math.fround(number);
  for (let digits = 1; digits < 9; digits++) {
    const decimal = Number(real.toPrecision(digits));
    if (Math.fround(decimal) === real) return decimal;
  }
  return Number(real.toPrecision(9));
}

/** A scale that binds each of the query's numbers with the type that `typingOf` chooses for it. */
function typed(value: Sql, typingOf: (number: number) => Typing): Scale {
  return {
    value,
    among(values) {
      const groups = new Map<Typing, number[]>();
      for (const number of values as number[]) {
        const typing = typingOf(number);
        const group = groups.get(typing);
        if (group) group.push(number);
        else groups.set(typing, [number]);
      }
      return anyOf(Array.from(groups, ([typing, numbers]) => amongTyped(value, numbers, typing)));
    },
    compare: (operator, bound) => sql`${value} ${sql.raw(operator)} ${typingOf(bound as number)(sql`${bound}`)}`,
  };
}

/** Beyond 2^53 the query's number has been rounded, so the column's must be too. */
export const isRounded = (number: unknown): boolean => Math.abs(number as number) > Number.MAX_SAFE_INTEGER;

function integers(stored: Sql): Scale {
  const [exact, rounded] = [typed(stored, () => bigint), typed(double(stored), () => double)];
  return {
    value: stored,
    among: (values) => (values.some(isRounded) ? rounded.among(values) : exact.among(values.filter(Number.isInteger))),
    compare(operator, bound) {
      if (isRounded(bound)) return rounded.compare(operator, bound);
      return exact.compare(operator, (operator === '<' || operator === '>=' ? Math.ceil : Math.floor)(bound as number));
    },
  };
}

/** A `real` that holds 4.7 is 4.69999981 as a double, so the query's number has to become a real too. */
function reals(stored: Sql): Scale {
  const real = castTo('real');
  const scale = typed(stored, (number) => (exactly(number) === double ? double : real));
  return {
    value: stored,
    among: (values) => scale.among(values.filter((number) => asReal(number as number) === number)),
    compare(operator, bound) {
      const nearest = asReal(bound as number);
      if (nearest === bound || exactly(bound as number) === double) return scale.compare(operator, bound);
      const includesNearest = nearest > (bound as number) === operator.startsWith('>');
      return scale.compare(`${operator[0]}${includesNearest ? '=' : ''}` as Ordering, nearest);
    },
  };
}

/** Text that is no number is empty, as it is in memory. */
function numberIn(text: Sql): Sql {
  return sql`case when ${text} collate "C" ~ ${sql.lit(DECIMAL)} then ${numeric(text)} end`;
}

function seconds(scale: Scale, { unit = 'seconds' }: SqlField): Scale {
  return converting(scale, (count) => Math.max(-MAX_SECONDS, Math.min((count as number) * SECONDS[unit], MAX_SECONDS)));
}

export function numberScale(field: SqlField, stored: Sql, type: ColumnType | undefined): Scale {
  if (isInteger(type)) return integers(stored);
  if (type === 'real') return reals(stored);
  if (isText(type)) return typed(numberIn(stored), exactly);
  if (isJson(type)) return typed(numberIn(jsonText(stored)), exactly);
  if (type === 'interval') {
    const interval: Typing = (count) => sql`${double(count)} * interval '1 second'`;
    return seconds(
      typed(stored, () => interval),
      field,
    );
  }
  if (type) return typed(stored, exactly);
  if (field.type === 'duration' && (field.unit ?? 'seconds') === 'seconds') {
    // To an interval, '1' is a second.
    const times = (typing: Typing) => (count: Sql) => sql`${typedLike(stored, sql`'1'`)} * ${typing(count)}`;
    const [whole, fraction] = [times(bigint), times(numeric)];
    return seconds(
      typed(stored, (count) => (Number.isInteger(count) ? whole : fraction)),
      field,
    );
  }
  // The column may be a `real`, which equals 4.7 only once that has become a real too.
  const likeColumn: Typing = (number) => typedLike(stored, numeric(number));
  const mayMeanReal = (number: number) => Math.fround(number) !== number && asReal(number) === number;
  return typed(stored, (number) =>
    !Number.isSafeInteger(number) && mayMeanReal(number) ? likeColumn : exactly(number),
  );
}
