import { sql } from 'kysely';
import type { Dialect } from './dialect.js';

/** Beyond this, `translate` is slow enough that it pays to look for ASCII text first. */
const FEW_LETTERS = 64;
const NUMBER_TYPES = sql`cast('{int2,int4,int8,numeric,float4,float8}' as regtype[])`;

export const postgres: Dialect = {
  // The cast admits enums and UUIDs. The collation keeps the database's locale out of `lower`, `~` and sorting.
  text: (stored) => sql`cast(${stored} as text) collate "C"`,

  fold(text, { from, to }) {
    if (!from) return sql`lower(${text})`;
    const folded = sql`translate(lower(${text}), ${from}, ${to})`;
    if (from.length <= FEW_LETTERS) return folded;
    return sql`case when octet_length(${text}) = length(${text}) then lower(${text}) else ${folded} end`;
  },

  search: (text, { pattern }) => sql`${text} ~ ${pattern.source}`,

  time(stored, fieldType) {
    const type = fieldType === 'date' ? 'date' : 'timestamptz';
    return { value: sql`cast(${stored} as ${sql.raw(type)})`, type };
  },

  ifNumber: (stored) =>
    sql`case when pg_typeof(${stored}) = any(${NUMBER_TYPES}) then cast(cast(${stored} as text) as numeric) end`,

  bind(value, type) {
    if (type === 'text') return sql`${value}`;
    // Uncast, 1.5 would be read as the column's integer type and fail. Only bigint keeps an integer index in use.
    return sql`cast(${value} as ${sql.raw(Number.isSafeInteger(value) ? 'bigint' : type)})`;
  },

  // `to_jsonb` makes arrays, json and jsonb alike.
  items: (list, type) => ({
    table: sql`jsonb_path_query(to_jsonb(${list}), '$[*]') as jql_items(jql_item)`,
    item: type === 'numeric' ? sql`cast(jql_item #>> '{}' as numeric)` : sql`(jql_item #>> '{}')`,
  }),

  // Sent as text, because some drivers encode a json parameter once more.
  boundItems: (json, type) =>
    sql`select cast(jsonb_array_elements_text(cast(cast(${json} as text) as jsonb)) as ${sql.raw(type)})`,
};
