import { type Query, refusalOf } from '../common/index.js';
import { parse } from '../core/index.js';
import type { QuerySource } from './types.js';

function textOf(query: QuerySource): string {
  if (typeof query === 'string') return query;
  // Arrays, dates and plain objects also have a toString, but what it gives is not JQL.
  const isPrintable =
    Object.prototype.toString.call(query) === '[object Object]' &&
    typeof query.toString === 'function' &&
    String(query) !== '[object Object]';
  if (!isPrintable) throw new TypeError('query must be a string, or what jql-wasm/builder builds');
  return String(query);
}

/** The query's tree. A recovered tree lacks parts of the text, so running it could match more than was asked for. */
export function parseQuery(query: QuerySource): Query {
  const jast = parse(textOf(query));
  if (jast.errors.length > 0) throw refusalOf('The query', jast.errors);
  return jast.query;
}
