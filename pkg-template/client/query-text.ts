// The JQL of a request: reading it from the arguments, checking it, and making its order stable.

import { isPlainObject, isRecord, refusalOf } from '../common/index.js';
import { fieldIdentity, parse } from '../core/index.js';
import { expectOptions, isString, optional } from './checks.js';
import type { Settings } from './options.js';
import type { CountOptions, JqlSource } from './request-types.js';

/** Cloud refuses a longer ORDER BY. */
const MAX_SORT_FIELDS = 7;

/** Known by a method, not by its class, so that this entry does not need the builder's code. */
const isBuilt = (value: unknown): value is { toJql(): string } => isRecord(value) && typeof value.toJql === 'function';

export function textOf(source: unknown): string {
  const jql = isBuilt(source) ? source.toJql() : source;
  if (!isString(jql)) throw new TypeError('jql must be a string, or a query from jql-wasm/builder');
  return jql;
}

/** Reads both `(jql, options)` and `({ jql, ...options })`. */
export function readRequest<Options extends CountOptions>(
  settings: Settings,
  first: JqlSource | (Options & { jql?: JqlSource | undefined }),
  second: Options | undefined,
): Options & { jql: string } {
  if (second !== undefined) expectOptions('options', second);
  const isRequest = isRecord(first) && !isBuilt(first);
  const request = (isRequest ? { ...(first as Options), ...second } : { ...second, jql: first }) as Options & {
    jql?: unknown;
  };
  // A `jql` that is there but undefined is a slip, and must not search the whole site.
  const source = 'jql' in request ? request.jql : isRequest && isPlainRequest(first) ? '' : undefined;
  const jql = textOf(source);
  if (optional('checkSyntax', request.checkSyntax, 'boolean') ?? settings.checkSyntax) checkSyntax(jql);
  return { ...request, jql };
}

/**
 * For a walk, which starts later: the caller may change a builder before then. The function returned gives the request
 * as it was, or throws, so that a bad request fails in the loop like everything else.
 */
export function readRequestNow<Options extends CountOptions>(
  ...args: Parameters<typeof readRequest<Options>>
): () => Options & { jql: string } {
  try {
    const request = readRequest(...args);
    return () => request;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

/** Not a promise, a Jast or a half-built condition, each of which would otherwise pass for a request with no `jql`. */
const isPlainRequest = (value: object) => isPlainObject(value) && !('query' in value);

function checkSyntax(jql: string): void {
  const { errors } = parse(jql);
  if (errors.length > 0) throw refusalOf('The query, which was not sent,', errors);
}

/** Ends the sort with the key, unless it already has it or there is no room. */
export function withStableOrder(jql: string): string {
  const { query, errors } = parse(jql);
  // Text that only the server understands is left alone.
  if (errors.length > 0) return jql;
  const fields = query.orderBy?.fields ?? [];
  const key = fieldIdentity({ text: 'key', value: 'key', properties: [], position: null });
  if (fields.length >= MAX_SORT_FIELDS || fields.some(({ field }) => fieldIdentity(field) === key)) return jql;
  return fields.length > 0 ? `${jql}, key ASC` : `${jql}${jql && ' '}ORDER BY key ASC`;
}
