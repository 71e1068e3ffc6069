import { sql } from 'kysely';
import { anyCase } from '../../matching/index.js';
import { isJson, isText } from '../column-type.js';
import { type Dialect, isTemporal, type Sql } from '../dialect.js';
import { anyOf } from '../logic.js';
import type { ColumnType } from '../types.js';
import { among, typedLike } from './bind.js';
import { jsonText } from './json.js';
import { numberScale } from './numbers.js';
import { timeScale } from './times.js';

/** Beyond this, `translate` is slow enough that it pays to look for ASCII text first. */
const FEW_LETTERS = 64;
/** So many words of a phrase are enough for a trigram index. */
const FEW_WORDS = 4;
const NUMBER_TYPES = sql`cast('{int2,int4,int8,numeric,float4,float8}' as regtype[])`;

/** The cast admits enums and UUIDs, and changes nothing about text. */
function bare(stored: Sql, type: ColumnType | undefined): Sql {
  if (isText(type)) return stored;
  return isJson(type) ? jsonText(stored) : sql`cast(${stored} as text)`;
}

/** Without the rules of `char` and `citext`. */
const asText = (stored: Sql, type: ColumnType | undefined) =>
  bare(stored, isJson(type) || type === 'text' ? type : undefined);

/** The collation keeps the database's locale out of `lower`, `~` and sorting. */
const text = (stored: Sql, type: ColumnType | undefined) => sql`${asText(stored, type)} collate "C"`;

/** A trigram index serves only its own collation. A column that is not known may have one that `~` refuses. */
export const searchedText = (stored: Sql, type: ColumnType | undefined): Sql =>
  type ? asText(stored, type) : sql`${asText(stored, type)} collate "default"`;

export const postgres: Dialect = {
  name: 'postgres',

  text,

  bare,

  fold(text, { from, to }) {
    if (!from) return sql`lower(${text})`;
    const folded = sql`translate(lower(${text}), ${from}, ${to})`;
    if (from.length <= FEW_LETTERS) return folded;
    return sql`case when octet_length(${text}) = length(${text}) then lower(${text}) else ${folded} end`;
  },

  among,

  equals(stored, type, list) {
    if (type === 'boolean') return anyOf(list.map((word) => sql`${stored} = ${sql.lit(word === 'true')}`));
    // A `char` ignores the spaces at the end of the query's value too.
    const unpadded = (value: string) => !value.endsWith(' ');
    if (type === 'char') return among(stored, list.filter(unpadded));
    // A domain over an enum has no operators until it is taken for the enum.
    if (typeof type === 'object' && type.isDomain) return among(sql`case when true then ${stored} end`, list);
    return among(type ? stored : bare(stored, type), list);
  },

  orAsNumber(test, stored, numbers) {
    // NULL unless the column is a numeric. As a bound, it lets an index on text see at once that nothing is to be found.
    const least = sql`case when pg_typeof(${typedLike(stored, sql`null`)}) = cast('numeric' as regtype) then '' end`;
    const [plain, lowered] = [bare(stored, undefined), sql`lower(${text(stored, undefined)})`];
    const trimmed = sql`rtrim(rtrim(${plain}, '0'), '.')`;
    const isPadded = sql`${plain} >= ${least} and ${lowered} >= ${least} and strpos(${plain}, '.') > 0`;
    // Without the first test the rest is NULL for text, and would stay so under NOT.
    return sql`(${test} or (${least} is not null and ${isPadded} and ${among(trimmed, numbers)}))`;
  },

  search(stored, type, { words, pattern }) {
    // A trigram index takes long over the classes that mark where words end, so it is asked only for the letters.
    const letters = words.slice(0, FEW_WORDS).map(anyCase).join('.*');
    const isFound = sql`coalesce(${text(stored, type)} ~ ${pattern.source}, false)`;
    return sql`(${searchedText(stored, type)} ~ ${letters} and ${isFound})`;
  },

  scale: (field, stored, type) => (isTemporal(field) ? timeScale : numberScale)(field, stored, type),

  ifNumber(stored, type) {
    const isNumber = isJson(type)
      ? sql`jsonb_typeof(cast(${stored} as jsonb)) = 'number'`
      : sql`pg_typeof(${typedLike(stored, sql`null`)}) = any(${NUMBER_TYPES})`;
    return sql`case when ${isNumber} then cast(cast(${stored} as text) as numeric) end`;
  },

  items(list, type) {
    const item = sql`jql_item`;
    if (type && !isJson(type)) return { table: sql`unnest(${list}) as jql_items(jql_item)`, item, itemType: type };
    // `to_jsonb` makes arrays, json and jsonb alike.
    return { table: sql`jsonb_path_query(to_jsonb(${list}), '$[*]') as jql_items(jql_item)`, item, itemType: 'jsonb' };
  },
};
