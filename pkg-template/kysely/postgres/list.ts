// Tests of a whole array or JSON list, which a GIN index serves and which need no subquery.

import { sql } from 'kysely';
import type { Comparison } from '../../adapter/index.js';
import { isInteger, isJson, isText, spellsInteger, spellsNumber } from '../column-type.js';
import { isTemporal, isTextual, type Sql, type SqlField } from '../dialect.js';
import {
  FEW_SPELLINGS,
  FEWEST_SPELLINGS,
  inStoredCase,
  MANY_SPELLINGS,
  validValues,
  type Wanted,
  wantedOf,
} from '../equality.js';
import { anyLetter, loweredAscii, Speller } from '../spellings.js';
import { arrayOf, typedLike } from './bind.js';
import { loweredList } from './lowered-list.js';
import { isRounded } from './numbers.js';

/** Builds a test from `exists`, the subquery that tries each item of the list. */
type ListTest = (exists: () => Sql) => Sql;

/** Whether the list has one of the items, which may be hidden from the planner. */
type Overlap = (items: string[], isHidden: boolean) => Sql;

const canBeLowered = ({ columnType, storedCase }: SqlField) =>
  !storedCase && (columnType === 'text' || columnType === 'jsonb');
const isLowered = (field: SqlField) => field.index === 'lower-c' && canBeLowered(field);

/** Whether an index on the lowered list finds these values much faster than an ordinary one. */
export function needsLoweredList(field: SqlField, { folded }: Wanted): boolean {
  return canBeLowered(field) && !isLowered(field) && !new Speller().all(folded, anyLetter, FEWEST_SPELLINGS);
}

/** Hidden items still have to take the list's type, which is `text[]` or `varchar[]`. */
function overlaps(list: Sql, items: string[], isHidden: boolean): Sql {
  const array = sql`${arrayOf(items)}`;
  return sql`${list} && ${isHidden ? sql`(select ${typedLike(list, array)})` : array}`;
}

/**
 * The planner expects some rows for each spelling that it sees, and with hundreds it gives up the index and tries them
 * all on every row. So it sees only the likely ones. The rest are in a subquery, behind a test that it takes for rare.
 */
function inAnyCase(overlap: Overlap, field: SqlField, wanted: Wanted, speller: Speller): ListTest | undefined {
  const stored = inStoredCase(field, wanted, speller);
  const all = stored ?? speller.all(wanted.folded, isLowered(field) ? loweredAscii : anyLetter, MANY_SPELLINGS);
  if (!all) return undefined;
  if (stored || all.length <= FEWEST_SPELLINGS * wanted.folded.length) return () => overlap(all, false);
  const likely = overlap([...wanted.written, ...wanted.folded], false);
  const hidden = overlap(all, true);
  return (exists) => sql`(${likely} or (cast(${exists()} as integer) = 1 and ${hidden}))`;
}

function textTest(column: Sql, field: SqlField, wanted: Wanted, speller: Speller): ListTest | undefined {
  const type = field.columnType;
  const list = isLowered(field) ? loweredList(column) : column;
  const valid = validValues(type, wanted);
  if (valid) return () => sql`${list} && ${arrayOf(valid)}`;
  if (type === 'citext') {
    // Its locale may take more texts for equal than JQL does.
    const items = inStoredCase(field, wanted, speller) ?? speller.all(wanted.folded, loweredAscii, FEW_SPELLINGS);
    return items && ((exists) => sql`(${list} && ${arrayOf(items)} and coalesce(${exists()}, false))`);
  }
  if (type === 'text') return inAnyCase((items, isHidden) => overlaps(list, items, isHidden), field, wanted, speller);
  if (type !== 'jsonb') return undefined;
  const others = wanted.folded.filter((text) => text === 'true' || text === 'false' || spellsNumber(text));
  // Both kinds of GIN index serve `@>`, which finds a scalar in an array and also by itself.
  const contains: Overlap = (texts, isHidden) => {
    const items = sql`cast(${arrayOf([...texts.map((text) => JSON.stringify(text)), ...others])} as text)`;
    return sql`${list} @> any(cast(${isHidden ? sql`(select ${items})` : items} as jsonb[]))`;
  };
  return inAnyCase(contains, field, wanted, speller);
}

/** The query's numbers or dates as items of the array's own type, if it can be compared with them as it is. */
function scalarItems(field: SqlField, values: unknown[]): string[] | undefined {
  const type = field.columnType;
  const items = values.map(String);
  if (isTemporal(field)) return field.type === type ? items : undefined;
  if (type === 'numeric' || type === 'double') return items;
  return isInteger(type) && !values.some(isRounded) ? items.filter((item) => spellsInteger(item, type)) : undefined;
}

export function listTest(list: Sql, field: SqlField, comparison: Comparison, speller: Speller): ListTest | undefined {
  const type = field.columnType;
  if (isTextual(field) && comparison.operator === 'in') {
    return textTest(list, field, wantedOf(comparison.values as string[]), speller);
  }
  if (!type || isJson(type)) return undefined;
  if (comparison.operator === 'present' && (isTextual(field) ? type !== 'char' : !isText(type))) {
    return () => sql`coalesce(array_to_string(${list}, ''), '') <> ''`;
  }
  const items = comparison.operator === 'in' ? scalarItems(field, comparison.values) : undefined;
  return items && (() => sql`${list} && ${arrayOf(items)}`);
}
