// The updates that a row tells of: all of them in an issue's changelog, or the one in a webhook's body.

import { isRecord } from '../../../common/index.js';
import { toInstant } from '../../instant.js';
import type { Refuse } from '../../placed.js';
import { at, eventOf, field, issueOf, listOf, textOf, titleOf } from '../values.js';

export interface Update {
  /** NaN where a webhook's body has no time. */
  time: number;
  author: unknown;
  items: unknown[];
}

const changelogOf = (row: unknown) => at(issueOf(row), 'changelog');

/** Each entry once: pages that are joined to what a search gave overlap with it. */
function entriesOf(row: unknown): unknown[] | undefined {
  const histories = at(changelogOf(row), 'histories');
  if (!Array.isArray(histories)) return undefined;
  return [...new Map(histories.map((history, index) => [textOf(at(history, 'id')) || index, history])).values()];
}

/** The issue's entries, unless some are missing. */
function wholeList(row: unknown): unknown[] | undefined {
  const histories = entriesOf(row);
  return histories?.length === at(changelogOf(row), 'total') ? histories : undefined;
}

function whatIsMissing(row: unknown): string {
  const [histories, total] = [entriesOf(row), at(changelogOf(row), 'total')];
  if (!histories) {
    const fetch = 'fetch the issue with expand=changelog';
    return issueOf(row) === row ? `it has none: ${fetch}` : `this webhook's body does not have it: ${fetch}`;
  }
  if (typeof total !== 'number') return 'without a `total` its list may be only a part';
  if (histories.length > total) {
    return `it has ${histories.length} entries and a \`total\` of ${total}: update that too`;
  }
  return `it has ${histories.length} of ${total} entries: put them all in changelog.histories`;
}

/** Every update of the issue, oldest first. Jira's own order differs between its APIs. */
export function allUpdates(row: unknown, refuse: Refuse): Update[] {
  const fail = (reason: string) =>
    refuse('unsupported-operator', `This condition needs the whole changelog of ${titleOf(row)}, but ${reason}`);
  const updates = (wholeList(row) ?? fail(whatIsMissing(row))).map((history) => {
    const time = toInstant(at(history, 'created'));
    const items = at(history, 'items');
    if (Number.isNaN(time) || !Array.isArray(items)) return fail('an entry lacks its `created` or its `items`');
    return { time, author: at(history, 'author'), items, id: Number.parseInt(textOf(at(history, 'id')), 10) };
  });
  return updates.sort((a, b) => a.time - b.time || a.id - b.id || 0);
}

/** What the event of a webhook changed, if its body tells. */
function itemsOfEvent(body: unknown): unknown[] | undefined {
  const event = eventOf(body);
  // Cloud lists a new issue's first values as if they were changes.
  if (/issue_created|created:issue/.test(event)) return [];
  const changelog = at(body, 'changelog');
  if (isRecord(changelog) && Array.isArray(changelog.items)) return changelog.items;
  // Data Center reports a comment as an update, which then has no changelog.
  const isComment = isRecord(at(body, 'comment')) || /comment/.test(textOf(at(body, 'issue_event_type_name')));
  return event === 'jira:issue_updated' && isComment ? [] : undefined;
}

/** The updates that CHANGED is about: the issue's if they are all there, and else that of the webhook. */
export function knownUpdates(row: unknown, refuse: Refuse): Update[] {
  const items = issueOf(row) === row || wholeList(row) ? undefined : itemsOfEvent(row);
  if (!items) return allUpdates(row, refuse);
  const times = [at(row, 'timestamp'), field('updated')(row)].map(toInstant);
  // Forge names the user only by account id.
  const [author] = listOf(at(row, 'user') ?? at(row, 'atlassianId'));
  return [{ time: times.find(Number.isFinite) ?? Number.NaN, author, items }];
}
