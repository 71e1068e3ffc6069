// The fields that every site has, read from an issue's JSON.

import type { MemoryField } from '../memory/filter.js';
import { nameKey } from '../unicode.js';
import { COMMENTS, eachOf, overEntries, WORKLOGS } from './entries.js';
import { withHistory } from './history/resolver.js';
import { classOf, named, text } from './kinds.js';
import { issueKey, issueLink, issueLinkType, otherIssues } from './links.js';
import { priority } from './priority.js';
import { at, field, labelsOf, namesOf, naturalKey, type Reader, textOf } from './values.js';

const UNRESOLVED = 'unresolved';

/** By key, since the name that comes with an issue depends on the API and on the language. */
const CATEGORY_NAMES = new Map<unknown, string[]>([
  ['new', ['To Do', 'New']],
  ['indeterminate', ['In Progress']],
  ['done', ['Done', 'Complete']],
  ['undefined', ['No Category']],
]);

function versions(read: Reader): MemoryField {
  const classes = (version: unknown, row: unknown) => {
    const state = at(version, 'released') ? 'released' : 'unreleased';
    return [classOf(state), ...namesOf(field('project')(row)).map((project) => classOf(state, project))];
  };
  return { ...named(read, classes), sort: { column: (row) => labelsOf(read(row)).map(naturalKey) } };
}

const resolution = (): MemoryField => ({
  ...named(field('resolution')),
  resolve: (operator, value) =>
    operator === '=' && nameKey(String(value)) === UNRESOLVED ? (row) => !field('resolution')(row) : undefined,
});

function statusCategory(): MemoryField {
  const read: Reader = (row) => field('status', 'statusCategory')(row) ?? field('statusCategory')(row);
  const standardNames = (category: unknown) => CATEGORY_NAMES.get(at(category, 'key')) ?? [];
  return {
    ...named(read, standardNames),
    sort: { column: (row) => standardNames(read(row))[0] ?? labelsOf(read(row)) },
    values: ['To Do', 'In Progress', 'Done'],
  };
}

function workRatio(row: unknown): number | undefined {
  // Jira sends -1 for an issue without an estimate.
  const ratio = Number(textOf(field('workratio')(row)) || -1);
  return ratio < 0 ? undefined : ratio;
}

export function systemFields(
  priorities: readonly string[] | undefined,
  customText: Reader[],
): Record<string, MemoryField> {
  const latestFirst = (type: 'date' | 'datetime', id: string, ...aliases: string[]): MemoryField => ({
    type,
    column: field(id),
    aliases,
    direction: 'desc',
  });
  const person = (id: string) => withHistory(named(field(id)), { id, isPerson: true });
  const texts = [field('summary'), field('description'), field('environment'), ...customText];
  const comments = eachOf(COMMENTS, 'body');
  return {
    affectedVersion: versions(field('versions')),
    assignee: person('assignee'),
    attachments: { ...named(field('attachment')), operators: ['is', 'is not'], sort: false },
    category: named(field('project', 'projectCategory')),
    comment: overEntries(COMMENTS, text(comments)),
    component: named(field('components')),
    created: latestFirst('datetime', 'created', 'createdDate'),
    creator: named(field('creator')),
    description: text(field('description')),
    due: latestFirst('date', 'duedate', 'dueDate'),
    environment: text(field('environment')),
    fixVersion: withHistory(versions(field('fixVersions')), { id: 'fixVersions', label: 'Fix Version', isList: true }),
    issueKey: issueKey(),
    issueLink: { ...issueLink(), aliases: ['workItemLink'] },
    issueLinkType: { ...issueLinkType(), aliases: ['workItemLinkType'], sort: false },
    issueType: {
      ...named(field('issuetype'), (type) => [classOf(at(type, 'subtask') ? 'subtask' : 'standard')]),
      aliases: ['type', 'workType'],
    },
    labels: named(field('labels')),
    lastViewed: latestFirst('datetime', 'lastViewed'),
    level: named(field('security')),
    originalEstimate: { type: 'duration', column: field('timeoriginalestimate'), aliases: ['timeOriginalEstimate'] },
    parent: otherIssues(field('parent')),
    priority: withHistory(priority(priorities), { id: 'priority' }),
    project: { ...named(field('project')), aliases: ['space'] },
    projectType: { ...named(field('project', 'projectTypeKey')), aliases: ['spaceType'] },
    remainingEstimate: { type: 'duration', column: field('timeestimate'), aliases: ['timeEstimate'] },
    reporter: person('reporter'),
    resolution: withHistory(resolution(), { id: 'resolution', emptyName: UNRESOLVED }),
    resolved: latestFirst('datetime', 'resolutiondate', 'resolutionDate'),
    status: withHistory(named(field('status')), { id: 'status', isRequired: true }),
    statusCategory: statusCategory(),
    statusCategoryChangedDate: latestFirst('datetime', 'statuscategorychangedate'),
    subtasks: otherIssues(field('subtasks')),
    summary: text(field('summary')),
    text: overEntries(COMMENTS, text(...texts, comments)),
    textfields: { ...text(...texts), sort: false },
    timeSpent: { type: 'duration', column: field('timespent') },
    updated: latestFirst('datetime', 'updated', 'updatedDate'),
    votes: { type: 'number', column: field('votes', 'votes'), direction: 'desc' },
    watchers: { type: 'number', column: field('watches', 'watchCount'), direction: 'desc' },
    worklogAuthor: overEntries(WORKLOGS, named(eachOf(WORKLOGS, 'author'))),
    worklogComment: overEntries(WORKLOGS, text(eachOf(WORKLOGS, 'comment'))),
    worklogDate: overEntries(WORKLOGS, { type: 'date', many: true, column: eachOf(WORKLOGS, 'started') }),
    workRatio: { type: 'number', column: workRatio },
  };
}
