// Tests of a whole array or JSON list, which a GIN index serves and which need no subquery.

import { sql } from 'kysely';
import type { Comparison } from '../../adapter/index.js';
import { isInteger, isJson, isText, spellsInteger, spellsNumber } from '../column-type.js';
import type { Sql, SqlField } from '../dialect.js';
import { inStoredCase, MANY_SPELLINGS, validValues, type Wanted, wantedOf } from '../equality.js';
import { anyLetter, loweredAscii, type Speller } from '../spellings.js';
import { arrayOf } from './bind.js';

/** Unless it is exact, the test also lets through some lists that do not match. */
interface ListTest {
  test: Sql;
  isExact: boolean;
}

function spellings(field: SqlField, wanted: Wanted, speller: Speller): string[] | undefined {
  const isStored = field.columnType === 'citext' ? loweredAscii : anyLetter;
  return inStoredCase(field, wanted, speller) ?? speller.all(wanted.folded, isStored, MANY_SPELLINGS);
}

/** The items of which an array must have one. */
function arrayItems(field: SqlField, values: unknown[], speller: Speller): string[] | undefined {
  const type = field.columnType;
  if (field.type === 'string' || field.type === 'text') {
    const wanted = wantedOf(values as string[]);
    return (
      validValues(type, wanted) ??
      (type === 'text' || type === 'citext' ? spellings(field, wanted, speller) : undefined)
    );
  }
  const items = values.map(String);
  if (field.type === 'date' || field.type === 'datetime') return field.type === type ? items : undefined;
  if (type === 'numeric' || type === 'double') return items;
  const isRounded = values.some((number) => Math.abs(number as number) > Number.MAX_SAFE_INTEGER);
  return isInteger(type) && !isRounded ? items.filter((item) => spellsInteger(item, type)) : undefined;
}

function jsonTest(list: Sql, field: SqlField, values: string[], speller: Speller): ListTest | undefined {
  const wanted = wantedOf(values);
  const texts = spellings(field, wanted, speller);
  if (!texts) return undefined;
  const others = wanted.folded.filter((text) => text === 'true' || text === 'false' || spellsNumber(text));
  // Both kinds of GIN index serve `@>`, which finds a scalar in an array and also by itself.
  const items = arrayOf([...texts.map((text) => JSON.stringify(text)), ...others]);
  return { test: sql`${list} @> any(cast(cast(${items} as text) as jsonb[]))`, isExact: true };
}

export function listTest(list: Sql, field: SqlField, comparison: Comparison, speller: Speller): ListTest | undefined {
  const type = field.columnType;
  const isTextual = field.type === 'string' || field.type === 'text';
  if (type === 'jsonb' && isTextual && comparison.operator === 'in') {
    return jsonTest(list, field, comparison.values as string[], speller);
  }
  if (!type || isJson(type)) return undefined;
  if (comparison.operator === 'present' && (isTextual ? type !== 'char' : !isText(type))) {
    return { test: sql`coalesce(array_to_string(${list}, ''), '') <> ''`, isExact: true };
  }
  const items = comparison.operator === 'in' ? arrayItems(field, comparison.values, speller) : undefined;
  return items && { test: sql`${list} && ${arrayOf(items)}`, isExact: type !== 'citext' };
}
