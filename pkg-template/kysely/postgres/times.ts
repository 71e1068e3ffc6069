// Dates and instants in PostgreSQL.

import { sql } from 'kysely';
import type { Value } from '../../adapter/index.js';
import { isJson, isText } from '../column-type.js';
import type { Scale, Sql, SqlField } from '../dialect.js';
import { anyOf } from '../logic.js';
import { converting, exceptBlanks, storageOf, toEpoch, toIso } from '../storage.js';
import type { ColumnType } from '../types.js';
import { among, amongTyped, castTo, typedLike } from './bind.js';
import { jsonText } from './json.js';
import { numberScale } from './numbers.js';

const FEW_INSTANTS = 8;

const date = castTo('date');
const timestamptz = castTo('timestamptz');

function days(value: Sql): Scale {
  return {
    value,
    among: (values) => amongTyped(value, values as string[], date),
    compare: (operator, day) => sql`${value} ${sql.raw(operator)} ${date(sql`${day}`)}`,
  };
}

/** PostgreSQL keeps microseconds, which must not fall between endOfDay() and the next startOfDay(). */
function instants(value: Sql): Scale {
  const start = (instant: Value) => timestamptz(sql`${toIso(instant)}`);
  const end = (instant: Value) => timestamptz(sql`${toIso(instant).replace('Z', '999Z')}`);
  const between = (from: Value, to: Value) => sql`${value} between ${start(from)} and ${end(to)}`;
  return {
    value,
    among(values) {
      if (values.length <= FEW_INSTANTS) return anyOf(values.map((instant) => between(instant, instant)));
      const sorted = values.map(toIso).sort();
      const listed = amongTyped(sql`date_trunc('milliseconds', ${timestamptz(value)})`, sorted, timestamptz);
      return sql`(${between(sorted[0] as string, sorted.at(-1) as string)} and ${listed})`;
    },
    compare: (operator, instant) =>
      sql`${value} ${sql.raw(operator)} ${(operator === '<=' || operator === '>' ? end : start)(instant)}`,
  };
}

/**
 * A column that may be `timestamptz`, `timestamp` or text. An index serves only the cast that changes nothing, so both
 * casts are offered, behind a test that PostgreSQL settles before it plans: only a `timestamp` ignores an offset.
 */
function untypedInstants(field: SqlField, stored: Sql): Scale {
  const isZoneless = sql`${typedLike(stored, sql`'2000-01-01 00:00+00'`)} = '2000-01-01 00:00+01'`;
  const [zoneless, zoned] = [instants(castTo('timestamp')(stored)), instants(timestamptz(stored))];
  const either = (make: (scale: Scale) => Sql) =>
    sql`case when ${isZoneless} then ${make(zoneless)} else ${make(zoned)} end`;
  const keys = [
    sql`case when ${isZoneless} then ${zoneless.value} end`,
    sql`case when not (${isZoneless}) then ${zoned.value} end`,
  ];
  return {
    value: zoned.value,
    ...(field.required && { sortKeys: keys }),
    among: (values) => (values.length > FEW_INSTANTS ? zoned.among(values) : either((scale) => scale.among(values))),
    compare: (operator, instant) => either((scale) => scale.compare(operator, instant)),
  };
}

export function timeScale(field: SqlField, stored: Sql, type: ColumnType | undefined): Scale {
  const value = isJson(type) ? jsonText(stored) : stored;
  const storage = storageOf(field, type);
  if (storage === 'epoch') return converting(numberScale(field, stored, type), toEpoch);
  if (storage === 'iso') {
    const text: Scale = {
      value,
      among: (values) => among(value, values.map(toIso)),
      compare: (operator, bound) => sql`${value} ${sql.raw(operator)} ${toIso(bound)}`,
    };
    return type && !isText(type) && !isJson(type) ? text : exceptBlanks(text, sql`cast(${value} as text) = ''`);
  }
  // A cast of '' throws.
  const filled = isText(type) || isJson(type) ? sql`nullif(${value}, '')` : value;
  if (field.type === 'date') return days(type === 'date' ? value : date(filled));
  if (type === 'timestamp' || type === 'timestamptz' || type === 'date') return instants(value);
  return type ? instants(timestamptz(filled)) : untypedInstants(field, value);
}
