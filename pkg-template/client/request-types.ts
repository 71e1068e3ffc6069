import type { FieldValue } from '../common/index.js';
import type { Expand } from './result-types.js';

/** JQL text, or anything that `jql-wasm/builder` builds. */
export type JqlSource = string | { toJql(): string };

/** What every call takes. */
export interface CallOptions {
  /** Stops the call, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Overrides the client's `timeout`. */
  timeout?: number | undefined;
}

/** The options of `count`. */
export interface CountOptions extends CallOptions {
  /** Overrides the client's `checkSyntax`. */
  checkSyntax?: boolean | undefined;
}

/** The options of `query`. */
export interface SearchOptions<F extends string = string, E extends Expand = Expand, P extends string = string>
  extends CountOptions {
  /** The ids of the fields to fetch. Without any, an issue has just its `id`, `key` and `self`. */
  fields?: readonly F[] | undefined;
  expand?: readonly E[] | undefined;
  /** The size of a page, which the server may lower. */
  maxResults?: number | undefined;
  /** Cloud: where to go on from. */
  nextPageToken?: string | null | undefined;
  /** Cloud: up to 5 keys of issue properties to fetch. */
  properties?: readonly P[] | undefined;
  /** Cloud: up to 50 ids of issues that were just written, and so may not be in the index yet. */
  reconcileIssues?: readonly (string | number)[] | undefined;
  /** Cloud: name fields by key instead of id. */
  fieldsByKeys?: boolean | undefined;
  /** Data Center: how many issues to skip. */
  startAt?: number | undefined;
  /** Data Center: anything but `true` and `'strict'` tolerates unknown values. Cloud has no such switch. */
  validateQuery?: boolean | 'strict' | 'warn' | 'none' | undefined;
}

/** The options of `issues` and `pages`. */
export interface PagingOptions<F extends string = string, E extends Expand = Expand, P extends string = string>
  extends SearchOptions<F, E, P> {
  /** The most issues to give in all. */
  limit?: number | undefined;
  /** Ends the sort with `key ASC`, so that issues which tie cannot change places between pages. */
  stableOrder?: boolean | undefined;
  /** A walk that needs more pages than this fails. The default is 10,000. */
  maxPages?: number | undefined;
}

/** The options of `schema`. */
export interface SchemaOptions extends CallOptions {
  /** Cloud: list only the custom fields of these projects. */
  projectIds?: readonly (string | number)[] | undefined;
  /** Cloud: add entries such as `"Team[Dropdown]"`, which search all fields of one name and type. */
  includeCollapsedFields?: boolean | undefined;
}

/** What `suggest` takes. */
export interface SuggestRequest extends CallOptions {
  field: string;
  /** What has been typed of the value. */
  prefix?: string | undefined;
  /** Asks for the values of a history predicate on the field. */
  predicate?: 'by' | 'from' | 'to' | undefined;
}

/** What `suggestArgument` takes. */
export interface SuggestArgumentRequest extends CallOptions {
  function: string;
  /** Which argument, from 0. */
  index: number;
  /** What has been typed of it. */
  prefix?: string | undefined;
}

/** What `describe` takes. */
export interface DescribeRequest extends CallOptions {
  values: readonly FieldValue[];
}
