// Numbers and dates in SQLite, where a column can hold a value of any type.

import { sql } from 'kysely';
import { isNumber } from '../column-type.js';
import type { Scale, Sql, SqlField } from '../dialect.js';
import { converting, exceptBlanks, storageOf, toEpoch, toIso } from '../storage.js';
import type { ColumnType } from '../types.js';
import { among } from './among.js';

const DAY = 86_400_000;

function plain(value: Sql): Scale {
  return {
    value,
    among: (values) => among(value, values as (string | number)[]),
    compare: (operator, bound) => sql`${value} ${sql.raw(operator)} ${bound}`,
  };
}

/** Reads both ISO text and milliseconds. */
function parsed(stored: Sql, type: 'date' | 'datetime'): Scale {
  const byStorage = (text: Sql, epoch: Sql) => sql`case when typeof(${stored}) = 'text' then ${text} else ${epoch} end`;
  if (type === 'date') {
    return plain(byStorage(sql`date(substr(${stored}, 1, 10))`, sql`date(${stored} / 1000.0, 'unixepoch')`));
  }
  // Jira writes offsets as +0100, which SQLite reads only with a colon.
  const withColon = sql`substr(${stored}, 1, length(${stored}) - 2) || ':' || substr(${stored}, -2)`;
  const days = sql`coalesce(julianday(${stored}), julianday(${withColon}))`;
  return converting(plain(byStorage(sql`round((${days} - 2440587.5) * 86400000)`, stored)), toEpoch);
}

/** The day of an instant as text, or what sorts beyond all such text. */
function dayOf(time: number): string {
  const text = Number.isFinite(time) ? new Date(time).toISOString() : '';
  return /^\d/.test(text) ? text.slice(0, 10) : time < 0 ? '0' : ':';
}

/**
 * Puts a rough test of the bare column before each exact one, for an index to serve. Numbers sort before all text, and
 * the day that a text starts with is at most one off, whatever its offset.
 */
function narrowed(stored: Sql, exact: Scale, type: 'date' | 'datetime'): Scale {
  const slack = type === 'date' ? 0 : DAY;
  function within(from: number, to: number, test: Sql): Sql {
    const [low, high] = [Math.max(from, -1e16), Math.min(to + DAY - slack, 1e16)];
    const days = sql`${stored} between ${dayOf(from - slack)} and ${dayOf(to + slack + DAY)}`;
    return sql`((${stored} between ${low} and ${high} or ${days}) and ${test})`;
  }
  return {
    value: exact.value,
    among(values) {
      const times = values.map(toEpoch).sort((a, b) => a - b);
      return within(times[0] as number, times.at(-1) as number, exact.among(values));
    },
    compare(operator, value) {
      const test = exact.compare(operator, value);
      return operator.startsWith('<')
        ? within(-Infinity, toEpoch(value), test)
        : within(toEpoch(value), Infinity, test);
    },
  };
}

export function scale(field: SqlField, stored: Sql, type: ColumnType | undefined): Scale {
  const isBlank = sql`${stored} = ''`;
  if (field.type !== 'date' && field.type !== 'datetime') {
    // An import of CSV leaves '' for a missing number. All text sorts after the numbers.
    if (type !== 'text') return exceptBlanks(plain(stored), isNumber(type) ? sql`${stored} >= ''` : isBlank);
    // A TEXT column compares as text. Compared with its own cast, it is converted only if all of it is a number.
    const number = sql`cast(${stored} as numeric)`;
    return plain(sql`case when ${number} = ${stored} then ${number} end`);
  }
  const storage = storageOf(field, type);
  if (storage) return converting(exceptBlanks(plain(stored), isBlank), storage === 'epoch' ? toEpoch : toIso);
  const exact = parsed(stored, field.type);
  return field.many ? exact : narrowed(stored, exact, field.type);
}
