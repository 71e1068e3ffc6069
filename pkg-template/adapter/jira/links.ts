// Issues: an issue's own key, the issues that it links to, and `linkedIssues()`.

import { cite } from '../error.js';
import type { MemoryField } from '../memory/filter.js';
import { ORDERING } from '../operators.js';
import { type Refuse, refusing } from '../placed.js';
import type { JqlFunction } from '../types.js';
import { nameKey } from '../unicode.js';
import { classOf, isClass, isInOrder, NAME_OPERATORS, named } from './kinds.js';
import { at, field, issueOf, keysOf, listOf, namesOf, naturalKey, type Reader, textOf } from './values.js';

export const ISSUE_ID = /^\d+$/;
export const ISSUE_KEY = /^(\p{L}[\p{L}\d_]*)-(\d+)$/u;

const linksOf = (row: unknown) => listOf(field('issuelinks')(row));
const otherEnd = (link: unknown) => at(link, 'inwardIssue') ?? at(link, 'outwardIssue');

/** Keys compare by number within one project, and ids as numbers. */
function compareKeys(row: unknown, wanted: string): number {
  if (ISSUE_ID.test(wanted)) return Number.parseInt(textOf(at(issueOf(row), 'id')), 10) - Number(wanted);
  const [own, other] = [textOf(at(issueOf(row), 'key')), wanted].map((key) => /^(.*)-(\d+)$/.exec(nameKey(key)));
  return own && other && own[1] === other[1] ? Number(own[2]) - Number(other[2]) : Number.NaN;
}

/** The calls of `linkedIssues` that find this issue. They name a link as its other end reads it. */
function linkClasses(row: unknown): string[] {
  return linksOf(row).flatMap((link) => {
    const type = (key: string) => keysOf([at(link, 'type', key)]);
    const descriptions = [...type('inward'), ...type('outward')];
    // The type "Blocks" must not make "blocks" hold in both directions.
    const names = type('name').filter((name) => !descriptions.includes(name));
    const kinds = [...type(at(link, 'inwardIssue') ? 'outward' : 'inward'), ...names];
    return keysOf(namesOf(otherEnd(link))).flatMap((other) => [
      classOf('linked', other),
      ...kinds.map((kind) => classOf('linked', other, kind)),
    ]);
  });
}

export const linkedIssues = (): JqlFunction =>
  refusing((refuse) => (_, issue = '', ...kinds) => {
    if (!ISSUE_KEY.test(issue) && !ISSUE_ID.test(issue)) {
      refuse('invalid-value', `This function starts with the key or id of an issue, not ${cite(issue)}`);
    }
    return kinds.length > 0 ? kinds.map((kind) => classOf('linked', issue, kind)) : [classOf('linked', issue)];
  });

export const issueKey = (): MemoryField => ({
  ...named(issueOf, (_, row) => linkClasses(row)),
  aliases: ['key', 'id', 'issue', 'workItemKey', 'workItem'],
  operators: [...NAME_OPERATORS, ...ORDERING],
  sort: { column: (row) => naturalKey(at(issueOf(row), 'key')) },
  resolve: (operator, value) =>
    ORDERING.includes(operator) ? (row) => isInOrder(operator, compareKeys(row, String(value))) : undefined,
});

/** An issue names its parent or its epic, but does not carry their links. */
export function refuseClass(value: unknown, refuse: Refuse): undefined {
  if (!isClass(value)) return undefined;
  return refuse(
    'invalid-value',
    'An issue does not tell whether the issues in this field are among those of the function',
  );
}

/** A field that holds other issues. */
export const otherIssues = (read: Reader): MemoryField => ({
  ...named(read),
  operators: NAME_OPERATORS,
  resolve: refusing((refuse) => (_, value) => refuseClass(value, refuse)),
});

export const issueLink = (): MemoryField => otherIssues((row) => linksOf(row).map(otherEnd));

export const issueLinkType = (): MemoryField =>
  named((row) =>
    linksOf(row).flatMap((link) =>
      ['name', 'id', at(link, 'inwardIssue') ? 'inward' : 'outward'].map((key) => at(link, 'type', key)),
    ),
  );
