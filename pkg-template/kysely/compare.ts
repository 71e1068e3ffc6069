// The comparisons of one field.

import { sql } from 'kysely';
import type { Comparison } from '../adapter/index.js';
import { isInteger } from './column-type.js';
import { isTextual, type Sql } from './dialect.js';
import { equalText, wantedOf } from './equality.js';
import { listTest } from './postgres/list.js';
import type { Speller } from './spellings.js';
import type { Values } from './values.js';

export interface Test {
  test: Sql;
  /** The negation, in a form that an index serves. */
  opposite?: Sql;
  isSubquery?: boolean;
  /** Whether it is a bare EXISTS, which PostgreSQL plans as a join. */
  isJoin?: boolean;
}

const isNotNull = (value: Sql): Test => ({ test: sql`${value} is not null`, opposite: sql`${value} is null` });

function hasText({ dialect, stored, type }: Values): Test {
  const isNeverBlank = typeof type === 'object' ? !type.enum.includes('') : type === 'uuid' || type === 'boolean';
  if (isNeverBlank || isInteger(type)) return isNotNull(stored);
  const text = dialect.bare(stored, type);
  // A column that is not known may have a collation by which spaces equal nothing.
  const exact = type ? text : dialect.text(stored, type);
  const isBlank = type ? sql`${text} = ''` : sql`(${text} = '' and ${exact} = '')`;
  return { test: sql`(${text} is not null and ${exact} <> '')`, opposite: sql`(${text} is null or ${isBlank})` };
}

function testOne(values: Values, comparison: Comparison, speller: Speller): Test {
  const { dialect, field, stored, type } = values;
  if (isTextual(field)) {
    if (comparison.operator === '~') return { test: dialect.search(stored, type, comparison.term) };
    if (comparison.operator !== 'in') return hasText(values);
    return { test: equalText(values, wantedOf(comparison.values as string[]), speller) };
  }
  const scale = dialect.scale(field, stored, type);
  if (comparison.operator === 'present' || comparison.operator === '~') {
    return scale.isEmpty ? { test: sql`not ${scale.isEmpty}`, opposite: scale.isEmpty } : isNotNull(scale.value);
  }
  if (comparison.operator === 'in') return { test: scale.among(comparison.values) };
  return { test: scale.compare(comparison.operator, comparison.value) };
}

export function comparisonSql(values: Values, comparison: Comparison, speller: Speller): Test {
  const { dialect, list, select } = values;
  if (!select) return testOne(values, comparison, speller);
  const whole = list && dialect.name === 'postgres' ? listTest(list, values.field, comparison, speller) : undefined;
  let isSubquery = false;
  const exists = () => {
    isSubquery = true;
    return sql`exists ${select(sql`1`, testOne(values, comparison, speller).test)}`;
  };
  const test = whole ? whole(exists) : exists();
  return { test, isSubquery, isJoin: !whole };
}
