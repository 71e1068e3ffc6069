// Values inside JSON.

import { isExpression, PostgresQueryCompiler, sql } from 'kysely';
import type { Sql, SqlField } from '../dialect.js';
import type { ColumnType } from '../types.js';

const READS_JSON = /->|#>|\bjsonb?_(extract|path|value|query)|\[\s*'/i;
/** The end of `data->>'points'` and `(data #> $1)`, and all of `jsonb_extract_path_text(data, 'points')`. */
const LAST_STEP = /(?:->|#>)(>?)\s*(?:'[^']*'|\$?\d+)[\s)]*$|^[\s(]*jsonb?_extract_path(_text)?\([^()]*\)[\s)]*$/i;
/** A call around a step, as in `length(data->>'name')`, has a type of its own. */
const CALL = /^[\s(]*(?!jsonb?_extract_path|coalesce)\w+\s*\(.*(?:->|#>)[^)]*\)[\s)]*$/is;
const CAST = /(::|\bas\s)\s*(?!jsonb?\b|text\b|\s)/i;

/** How to read a column that is an expression over JSON, where a number is text or JSON to the database. */
export function insideJson(field: SqlField, stored: Sql): { stored: Sql; type: ColumnType } | undefined {
  if (!isExpression(field.column)) return undefined;
  const text = new PostgresQueryCompiler().compileQuery(sql`${stored}`.toOperationNode(), { queryId: 'jql' }).sql;
  if (!READS_JSON.test(text)) return undefined;
  const step = CALL.test(text) ? null : LAST_STEP.exec(text);
  const isNumeric = field.type === 'number' || field.type === 'duration';
  if (step && !step[1] && !step[2] && !isNumeric) return { stored, type: 'json' };
  if (!isNumeric || (!step && CAST.test(text))) return undefined;
  // Text, JSON and numbers all come out of this as the digits.
  return { stored: sql`btrim(cast(${stored} as text), '"')`, type: 'text' };
}

/** A JSON string without its quotes, and NULL for JSON's null. */
export const jsonText = (json: Sql): Sql => sql`(${json} #>> '{}')`;
