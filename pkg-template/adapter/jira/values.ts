// The shapes in which Jira's REST API and webhooks deliver field values.

import { isRecord } from '../../common/index.js';
import { toText } from '../memory/read.js';
import { nameKey } from '../unicode.js';

/** The value at a path of keys, taken in each item wherever there is an array. */
export function at(value: unknown, ...path: string[]): unknown {
  const [key, ...rest] = path;
  if (key === undefined) return value;
  if (Array.isArray(value)) return value.flatMap((item) => at(item, ...path));
  return isRecord(value) ? at(value[key], ...rest) : undefined;
}

/** Empty for anything but a plain value: `String` throws on JSON that has a key `toString`, as changelogs do. */
export const textOf = (value: unknown): string => toText(value) ?? '';

export type Reader = (row: unknown) => unknown;

/** The issue itself, also when it comes inside a webhook's body. */
export function issueOf(row: unknown): unknown {
  return at(row, 'issue') ?? row;
}

/** What a body tells of, such as `jira:issue_updated`, or in Forge `avi:jira:updated:issue`. */
export function eventOf(row: unknown): string {
  return textOf(at(row, 'webhookEvent') ?? at(row, 'eventType'));
}

/** False for the body of an event about something else, such as a user or a sprint. */
export function hasIssue(row: unknown): boolean {
  const issue = issueOf(row);
  if (!isRecord(issue) || eventOf(issue) !== '') return false;
  return (issue.fields ?? issue.key ?? issue.id) !== undefined;
}

export const field =
  (...path: string[]): Reader =>
  (row) =>
    at(issueOf(row), 'fields', ...path);

/** How a message names the issue. */
export function titleOf(row: unknown): string {
  return textOf(at(issueOf(row), 'key')) || `issue ${textOf(at(issueOf(row), 'id')) || 'without a key'}`;
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : value === null || value === undefined ? [] : [value];
}

const LABELS = ['displayName', 'name', 'value', 'title', 'key', 'filename'];
const IDENTIFIERS = [...LABELS, 'id', 'accountId', 'emailAddress'];

/** Data Center sends a sprint as text: `com.atlassian.greenhopper...Sprint@1f[id=7,state=ACTIVE,name=One,...]`. */
export function readSprint(value: unknown): unknown {
  if (typeof value !== 'string' || !value.startsWith('com.atlassian.greenhopper.')) return value;
  const part = (key: string) => new RegExp(`[[,]${key}=(.*?)(?:,\\w+=|\\]$)`, 's').exec(value)?.[1];
  return { id: part('id'), name: part('name'), state: part('state') };
}

/** Everything by which a query can refer to a user, status, version or other named thing. */
export function namesOf(value: unknown): unknown[] {
  return listOf(value).flatMap((item) => (isRecord(item) ? IDENTIFIERS.map((key) => item[key]) : [item]));
}

/** The `nameKey` of each value that is text or a number. */
export function keysOf(values: unknown[]): string[] {
  return values.flatMap((value) => (value === '' ? [] : (toText(value) ?? []))).map(nameKey);
}

/** The names that people see, which are the ones to sort by. */
export function labelsOf(value: unknown): unknown[] {
  return listOf(value).map((item) => (isRecord(item) ? LABELS.map((key) => item[key]).find(Boolean) : item));
}

/** The text of a string, or of a rich-text document as version 3 of the API sends it. */
export function plainText(value: unknown): string {
  let text = '';
  const pending = [value];
  const seen = new Set<unknown>();
  while (pending.length > 0) {
    const node = pending.pop();
    if (typeof node === 'string') text += node;
    if (!isRecord(node) || seen.has(node)) continue;
    seen.add(node);
    // Runs of text join up, since a mark can start inside a word. Any other node ends a word.
    if (node.type !== 'text') {
      text += '\n';
      pending.push('\n');
    }
    const children = listOf(node.content ?? node.text ?? at(node, 'attrs', 'text') ?? at(node, 'attrs', 'url'));
    for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]);
  }
  return text.trim();
}

/** Pads the numbers in a key or version name, so that OAK-9 comes before OAK-10 as text. */
export function naturalKey(value: unknown): string {
  return textOf(value).replace(/\d+/g, (digits) => digits.padStart(20, '0'));
}
