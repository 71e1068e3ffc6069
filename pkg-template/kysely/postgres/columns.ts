// Reading a table's columns from PostgreSQL's catalogue.

import { type Kysely, sql } from 'kysely';
import { fieldOfType, isJson, type TableColumn } from '../column-type.js';
import type { ColumnType, TextIndex } from '../types.js';
import type { AnyDatabase } from '../values.js';
import { LOWER_LIST } from './lowered-list.js';

interface Row {
  name: string;
  quoted: string;
  required: boolean;
  description: string | null;
  /** The type under all arrays and domains, and the way there: `a` for each array and `d` for each domain. */
  base: string;
  path: string;
  labels: string[] | null;
  isDeterministic: boolean;
  /** The locale that sorts the column. */
  locale: string;
  /** How it sorts three letters, if it is the database's own. */
  sample: string | null;
  hasIndex: boolean;
  /** What B-tree and GIN indexes hold beside columns. */
  expressions: string[];
  ginExpressions: string[];
}

const TYPES = new Map<string, ColumnType>(
  Object.entries({
    text: 'text',
    varchar: 'text',
    bpchar: 'char',
    citext: 'citext',
    uuid: 'uuid',
    bool: 'boolean',
    int2: 'smallint',
    int4: 'integer',
    int8: 'bigint',
    numeric: 'numeric',
    float4: 'real',
    float8: 'double',
    interval: 'interval',
    date: 'date',
    timestamp: 'timestamp',
    timestamptz: 'timestamptz',
    json: 'json',
    jsonb: 'jsonb',
  } as const),
);

/** Rows travel as JSON text, so that no driver's settings alter them. The locale's column has had several names. */
const catalogue = (schema: string | undefined, table: string) => sql<{ json: string }>`
  with recursive attributes as (
    select * from pg_attribute where attnum > 0 and not attisdropped and attrelid =
      to_regclass(concat(quote_ident(cast(${schema ?? null} as text)) || '.', quote_ident(cast(${table} as text))))
  ), types(attnum, type, path) as (
    select attnum, atttypid, cast('' as text) from attributes
    union all
    select attnum, case typtype when 'd' then typbasetype else typelem end, path || case typtype when 'd' then 'd' else 'a' end
    from types join pg_type on oid = type where typtype = 'd' or typcategory = 'A'
  ), keys as (
    select amname, indkey[n] as attnum, indcollation[n] as key_collation, opcdefault, pg_get_indexdef(indexrelid, n + 1, true) as expression
    from pg_index cross join generate_series(0, indnkeyatts - 1) as n
    join pg_opclass on pg_opclass.oid = indclass[n] join pg_am on pg_am.oid = opcmethod
    where indrelid in (select attrelid from attributes) and indisvalid and indpred is null
  )
  select cast(json_build_object(
    'name', attname,
    'quoted', quote_ident(attname),
    'required', attnotnull,
    'description', col_description(attrelid, a.attnum),
    'base', typname,
    'path', path,
    'labels', case typtype when 'e' then array(select enumlabel from pg_enum where enumtypid = t.oid order by enumsortorder) end,
    'isDeterministic', collisdeterministic is not false,
    'locale', (
      select concat(coalesce(j ->> 'datlocale', j ->> 'daticulocale', j ->> 'datcollate', j ->> 'colllocale',
        j ->> 'colliculocale', j ->> 'collcollate'), '@' || coalesce(j ->> 'daticurules', j ->> 'collicurules'))
      from pg_database d, lateral (select case collname when 'default' then to_jsonb(d) else to_jsonb(c) end as j) as settings
      where datname = current_database()),
    'sample', case collname when 'default' then (select string_agg(x, '' order by x) from unnest(array['a', 'A', 'B']) as x) end,
    'hasIndex', exists (select from keys k where amname = 'btree' and k.attnum = a.attnum and key_collation = attcollation and opcdefault),
    'expressions', array(select expression from keys k where amname = 'btree' and k.attnum = 0),
    'ginExpressions', array(select expression from keys k where amname = 'gin' and k.attnum = 0)
  ) as text) as json
  from attributes a join types using (attnum) join pg_type t on t.oid = type and typtype <> 'd' and typcategory <> 'A'
  left join pg_collation c on c.oid = attcollation
  order by a.attnum`;

function indexOf({ quoted, locale, sample, hasIndex, expressions }: Row): TextIndex | undefined {
  const lowers = (collation: string) =>
    [quoted, `${quoted}::text`].some((text) => expressions.includes(`lower(${text}${collation})`));
  if (lowers(' COLLATE "C"')) return 'lower-c';
  if (lowers('') && lowersAscii(locale)) return 'lower';
  if (!hasIndex) return undefined;
  if (sample === 'ABa' || /^(C|POSIX)(\.|$)/.test(locale)) return 'binary';
  // Other languages sort some pairs of letters as one, depending on their case: the Czech ch, or the Danish aa.
  const isEnglish = /^(und|en|English)([-_][A-Za-z ]+)?(\.[\w-]+)?$/.test(locale);
  return isEnglish && (sample === 'aAB' || (sample === null && !locale.includes('_'))) ? 'dictionary' : undefined;
}

function listIndexOf({ quoted, ginExpressions }: Row): TextIndex | undefined {
  const isLowered = [quoted, `${quoted}::text[]`].some((list) => ginExpressions.includes(`${LOWER_LIST}(${list})`));
  return isLowered ? 'lower-c' : undefined;
}

/** Turkish and Azerbaijani lower I to ı. */
const lowersAscii = (locale: string) => !/^(tr|az|turk)/i.test(locale);

function columnOf(row: Row): TableColumn {
  const { name, base, path, labels, required, description } = row;
  const isArray = path.includes('a');
  let type = labels ? { enum: labels, ...(path.endsWith('d') && { isDomain: true }) } : TYPES.get(base);
  if (type === 'citext' && !lowersAscii(row.locale)) type = undefined;
  const { columnType, ...field } = type ? fieldOfType(type) : {};
  // Comparing with an array of a domain would run its checks on the query's values.
  const isBare = row.isDeterministic && !(isArray && (/a./.test(path) || isJson(type)));
  const hasText = isBare && (type === 'text' || type === 'char' || type === 'jsonb');
  const index = hasText && (isArray || type === 'jsonb' ? listIndexOf(row) : indexOf(row));
  return {
    name,
    isComparable: labels !== null || TYPES.has(base),
    field: {
      ...field,
      ...(isArray && { many: true }),
      ...(required && { required }),
      ...(description && { description }),
      ...(isBare && columnType && { columnType }),
      ...(index && { index }),
    },
  };
}

export async function readPostgresColumns(
  db: Kysely<AnyDatabase>,
  schema: string | undefined,
  table: string,
): Promise<TableColumn[]> {
  const { rows } = await catalogue(schema, table).execute(db);
  return rows.map(({ json }) => columnOf(JSON.parse(json)));
}
