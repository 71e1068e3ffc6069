// What database drivers deliver for the column types that `fieldsFromTable` names, where that is not yet the value.

import { isRecord } from '../../common/index.js';
import { MILLISECONDS } from '../instant.js';
import type { Field } from '../types.js';

type Decode = (cell: unknown) => unknown;

export interface StoredField extends Pick<Field, 'many' | 'unit'> {
  columnType?: unknown;
}

/** As PostgreSQL compares intervals: a month has 30 days, and a year 12 of those. */
const SECONDS = { year: 31_104_000, mon: 2_592_000, day: 86_400, hour: 3600, minute: 60, second: 1, milli: 0.001 };
const ARRAY_ITEM = /"((?:[^"\\]|\\.)*)"|[^{},]+/gs;

/** `pg` gives an interval as `{ days: 1, hours: 2 }`, and other drivers as `1 day 02:00:00`. */
function intervalSeconds(cell: object | string): number {
  const text = typeof cell === 'string' ? cell : `${Object.entries(cell).map(([unit, count]) => `${count} ${unit}`)}`;
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /(-?)(\d+):(\d+):([\d.]+)/.exec(text) ?? [];
  let total = (sign ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
  for (const [, count, unit] of text.matchAll(/(-?[\d.]+) (year|mon|day|hour|minute|second|milli)/g)) {
    total += Number(count) * SECONDS[unit as keyof typeof SECONDS];
  }
  return total;
}

function itemDecoder({ columnType, unit = 'seconds' }: StoredField): Decode | undefined {
  if (columnType === 'char') return (cell) => (typeof cell === 'string' ? cell.replace(/(?<! ) +$/, '') : cell);
  // SQLite has no booleans.
  if (columnType === 'boolean') {
    return (cell) => (cell === 1 || cell === 1n ? true : cell === 0 || cell === 0n ? false : cell);
  }
  if (columnType !== 'interval') return undefined;
  const isInterval = (cell: unknown) => isRecord(cell) || (typeof cell === 'string' && /[:a-z]/.test(cell));
  return (cell) => (isInterval(cell) ? (intervalSeconds(cell as object) * 1000) / MILLISECONDS[unit] : cell);
}

/** SQLite gives JSON as text. PostgreSQL's drivers parse it, so text that is no JSON is a string that they gave. */
function fromJson(text: string): unknown {
  try {
    return /^\s*([["]|null\s*$)/.test(text) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

/** Drivers leave an array of a type that they do not know, such as an enum, as `{a,"b c",NULL}`. */
function fromArray(text: string): unknown {
  if (!text.startsWith('{')) return text;
  return Array.from(text.matchAll(ARRAY_ITEM), ([bare, quoted]) =>
    bare === 'NULL' ? null : (quoted?.replace(/\\(.)/gs, '$1') ?? bare),
  );
}

/** What turns a cell of this field into its values, if anything must. */
export function decoderOf(field: StoredField): Decode | undefined {
  const { columnType, many } = field;
  const decode = itemDecoder(field);
  if (!many || columnType === undefined) return decode;
  const parse = columnType === 'json' ? fromJson : columnType === 'jsonb' ? undefined : fromArray;
  return (cell) => {
    const list = parse && typeof cell === 'string' ? parse(cell) : cell;
    return decode && Array.isArray(list) ? list.map(decode) : list;
  };
}
