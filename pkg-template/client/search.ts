// One page of a search, in the dialect of each deployment.

import { isRecord } from '../common/index.js';
import { isString, optional, optionalCount, optionalIds, optionalStrings, stringsIn } from './checks.js';
import type { Deployment, Settings } from './options.js';
import type { CallOptions, SearchOptions } from './request-types.js';
import { send } from './transport.js';

export type SearchRequest = SearchOptions & { jql: string };

/** What is posted. Members that are `undefined` are left out, which matters: Cloud refuses a null token. */
export type SearchBody = Record<string, unknown> & {
  maxResults: number | undefined;
  startAt?: number | undefined;
  nextPageToken?: string | undefined;
};

/** A page before its request has given it a type. */
export interface RawPage {
  issues: { id: string }[];
  isLast: boolean;
  warningMessages: string[];
  nextPageToken?: string;
  startAt?: number;
  maxResults?: number;
  total?: number;
}

const CLOUD_ONLY = ['nextPageToken', 'properties', 'reconcileIssues', 'fieldsByKeys'] as const;
const MAX_CLOUD_PAGE = 5000;
const MAX_INT = 2 ** 31 - 1;
/** Starts a token of our own, for a Cloud address that pages by offset: a proxy may pass searches to the old API. */
const OFFSET_TOKEN = 'jql-wasm:startAt=';

/** Checks a request, and lists its members one by one because Cloud refuses any that it does not know. */
export function searchBody(deployment: Deployment, request: SearchRequest): SearchBody {
  const asked = optionalStrings('fields', request.fields);
  // Left to itself Cloud sends only `id`, and Data Center nearly everything.
  const fields = asked?.some((field) => field !== 'id') ? asked : ['key'];
  const expand = optionalStrings('expand', request.expand);
  const startAt = optionalCount('startAt', request.startAt, 0, MAX_INT);
  const validateQuery = readValidation(request.validateQuery);
  const { jql } = request;

  if (deployment === 'datacenter') {
    const misplaced = CLOUD_ONLY.find((name) => request[name]);
    if (misplaced) throw new TypeError(`${misplaced} works only on Cloud; Data Center pages with startAt`);
    const maxResults = optionalCount('maxResults', request.maxResults, 0, MAX_INT);
    return { jql, fields, expand, maxResults, startAt, validateQuery };
  }
  if (startAt) throw new TypeError('startAt works only on Data Center; on Cloud pass nextPageToken, or use issues()');
  return {
    jql,
    fields,
    expand: expand?.join() || undefined,
    maxResults: optionalCount('maxResults', request.maxResults, 1, MAX_CLOUD_PAGE),
    nextPageToken: optional('nextPageToken', request.nextPageToken ?? undefined, 'string') || undefined,
    properties: optionalStrings('properties', request.properties),
    reconcileIssues: optionalIds('reconcileIssues', request.reconcileIssues),
    fieldsByKeys: optional('fieldsByKeys', request.fieldsByKeys, 'boolean'),
  };
}

function readValidation(mode: unknown): boolean | undefined {
  if (mode === undefined || typeof mode === 'boolean') return mode;
  if (mode === 'strict' || mode === 'warn' || mode === 'none') return mode === 'strict';
  throw new TypeError("validateQuery must be a boolean, 'strict', 'warn' or 'none'");
}

/** Always a POST, because a long query does not fit in a URL. */
export function fetchPage(settings: Settings, body: SearchBody, options: CallOptions): Promise<RawPage> {
  const isCloud = settings.deployment === 'cloud';
  const offset = body.nextPageToken?.startsWith(OFFSET_TOKEN) && body.nextPageToken.slice(OFFSET_TOKEN.length);
  const sent = offset ? { ...body, nextPageToken: undefined, startAt: Number(offset) } : body;
  const read = (json: Record<string, unknown>): RawPage | undefined => {
    const { issues } = json;
    if (!Array.isArray(issues) || !issues.every(isIssue)) return undefined;
    const expand = `${body.expand ?? ''}`.split(',');
    // Jira leaves out, or sets to null, what would be empty. The types promise an object.
    for (const issue of issues) {
      if (!expand.includes('versionedRepresentations')) issue.fields ??= {};
      if (body.properties) issue.properties ??= {};
    }
    return {
      issues,
      warningMessages: warningsIn(json),
      ...(expand.includes('names') && { names: json.names ?? {} }),
      ...(expand.includes('schema') && { schema: json.schema ?? {} }),
      ...(isCloud ? tokenPosition : offsetPosition)(json, sent, issues.length),
    };
  };
  return send(settings, { path: isCloud ? '/search/jql' : '/search', body: sent, read }, options);
}

const isIssue = (value: unknown): value is Record<string, unknown> & { id: string } => isRecord(value);

function warningsIn({ warnings, warningMessages }: Record<string, unknown>): string[] {
  const structured = Array.isArray(warnings) ? warnings.filter(isRecord) : [];
  return [...stringsIn(warningMessages), ...stringsIn(structured.map(({ message, type }) => message ?? type))];
}

function tokenPosition(json: Record<string, unknown>, body: SearchBody, received: number) {
  const { nextPageToken, isLast } = json;
  if (isLast === true) return { isLast };
  if (isString(nextPageToken) && nextPageToken !== '') return { isLast: false, nextPageToken };
  // After one of Jira's own tokens, only the answer can say how far the walk has come.
  const end = (countIn(json.startAt) ?? (body.nextPageToken ? Infinity : 0)) + received;
  return end < (countIn(json.total) ?? 0) ? { isLast: false, nextPageToken: OFFSET_TOKEN + end } : { isLast: true };
}

function offsetPosition(json: Record<string, unknown>, body: SearchBody, received: number) {
  const startAt = countIn(json.startAt) ?? body.startAt ?? 0;
  const maxResults = countIn(json.maxResults) ?? body.maxResults ?? received;
  const total = countIn(json.total);
  const isLast = (received === 0 && body.maxResults !== 0) || startAt + received >= (total ?? Infinity);
  return { isLast, startAt, maxResults, ...(total !== undefined && { total }) };
}

const countIn = (value: unknown) => (typeof value === 'number' && value >= 0 ? value : undefined);

/** Cloud's figure is an estimate; Data Center's is exact. */
export function fetchCount(settings: Settings, request: SearchRequest): Promise<number> {
  const { jql } = request;
  return settings.deployment === 'cloud'
    ? send(settings, { path: '/search/approximate-count', body: { jql }, read: (json) => countIn(json.count) }, request)
    : send(settings, { path: '/search', body: { jql, maxResults: 0 }, read: (json) => countIn(json.total) }, request);
}
