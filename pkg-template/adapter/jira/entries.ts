// An issue's comments and worklogs, of which Jira sends only the first when there are many.

import type { MemoryField } from '../memory/filter.js';
import { MissingValues } from '../memory/read.js';
import { refusing } from '../placed.js';
import { at, eventOf, field, issueOf, listOf, type Reader, textOf, titleOf } from './values.js';

/** A list in an issue's fields: `fields[id][key]`, beside its `total`. */
export interface Entries {
  id: string;
  key: string;
  read(row: unknown): unknown[];
}

export const WORKLOGS: Entries = {
  id: 'worklog',
  key: 'worklogs',
  read: (row) => listOf(field('worklog', 'worklogs')(row)),
};

export const COMMENTS: Entries = {
  id: 'comment',
  key: 'comments',
  // The comment that a webhook is about stands beside the issue, and is newer than any copy in its fields.
  read(row) {
    const listed = listOf(field('comment', 'comments')(row));
    const latest = issueOf(row) === row ? undefined : at(row, 'comment');
    const id = at(latest, 'id');
    const others = id === undefined ? listed : listed.filter((comment) => at(comment, 'id') !== id);
    const isDeleted = /comment_deleted|deleted:comment/.test(
      `${eventOf(row)} ${textOf(at(row, 'issue_event_type_name'))}`,
    );
    return [...others, ...(isDeleted ? [] : listOf(latest))];
  },
};

/** Reads one property of each entry. */
export const eachOf =
  ({ read }: Entries, property: string): Reader =>
  (row) =>
    read(row).flatMap((entry) => listOf(at(entry, property)));

/** A field over such a list. It refuses where the answer depends on entries that the issue lacks. */
export function overEntries({ id, key, read }: Entries, whole: MemoryField): MemoryField {
  const valuesOf = whole.column as (row: unknown) => unknown[];
  const column = refusing((refuse) => (row: unknown) => {
    const total = field(id, 'total')(row);
    const count = Math.max(listOf(field(id, key)(row)).length, read(row).length);
    if (typeof total !== 'number' || count >= total) return valuesOf(row);
    const lack = `This condition needs all ${key} of ${titleOf(row)}, but it has ${count} of ${total}`;
    const missing = new MissingValues(() =>
      refuse('unsupported-operator', `${lack}: put them all in fields.${id}.${key}`),
    );
    return [...valuesOf(row), missing];
  });
  return { ...whole, column, sort: false };
}
