// Jira's fields, read from an issue's JSON.

import { foldCase } from '../../matching/index.js';
import type { MemoryField } from '../memory/filter.js';
import type { Operator } from '../types.js';
import { at, issueOf, labelsOf, listOf, namesOf, naturalKey, plainText, readSprint } from './values.js';

type Reader = (row: unknown) => unknown;

/** An entry of `GET /rest/api/3/field`. */
export interface JiraFieldDefinition {
  /** Such as `customfield_10041`. */
  id: string;
  name: string;
  schema?: { type?: string; items?: string; custom?: string };
}

const EQUALITY: Operator[] = ['=', '!=', 'in', 'not in', 'is', 'is not'];

/**
 * A value that stands for a whole class, such as the open sprints. An issue carries what is needed to tell its class,
 * so functions such as `openSprints()` give one of these instead of asking a server for the members.
 */
export const classOf = (...traits: unknown[]): string => `\0${traits.join(' ')}`;

const field =
  (...path: string[]): Reader =>
  (row) =>
    at(issueOf(row), 'fields', ...path);

function named(read: Reader, more?: (item: unknown, row: unknown) => unknown[]): MemoryField {
  return {
    type: 'string',
    many: true,
    column: (row) => listOf(read(row)).flatMap((item) => namesOf(item).concat(more?.(item, row) ?? [])),
    sort: { column: (row) => labelsOf(read(row)) },
  };
}

function text(...readers: Reader[]): MemoryField {
  return { type: 'text', many: true, column: (row) => readers.flatMap((read) => listOf(read(row)).map(plainText)) };
}

function versions(read: Reader): MemoryField {
  const classes = (version: unknown, row: unknown) => {
    const state = at(version, 'released') ? 'released' : 'unreleased';
    return [classOf(state), ...namesOf(field('project')(row)).map((project) => classOf(state, project))];
  };
  return { ...named(read, classes), sort: { column: (row) => labelsOf(read(row)).map(naturalKey) } };
}

/** Keys compare by number within one project, and ids as numbers. */
function compareKeys(row: unknown, wanted: string): number {
  if (/^\d+$/.test(wanted)) return Number(at(issueOf(row), 'id')) - Number(wanted);
  const [own, other] = [String(at(issueOf(row), 'key')), wanted].map((key) => /^(.*)-(\d+)$/.exec(foldCase(key)));
  return own && other && own[1] === other[1] ? Number(own[2]) - Number(other[2]) : Number.NaN;
}

const issueKey = (): MemoryField => ({
  ...named(issueOf),
  aliases: ['key', 'id', 'issue', 'workItemKey', 'workItem'],
  operators: [...EQUALITY, '<', '<=', '>', '>='],
  sort: { column: (row) => naturalKey(at(issueOf(row), 'key')) },
  resolve(operator, value) {
    if (!/^[<>]/.test(operator)) return undefined;
    return (row) => {
      const difference = compareKeys(row, String(value));
      return difference === 0 ? operator.endsWith('=') : operator.startsWith('<') ? difference < 0 : difference > 0;
    };
  },
});

const resolution = (): MemoryField => ({
  ...named(field('resolution')),
  operators: EQUALITY,
  resolve: (operator, value) =>
    operator === '=' && foldCase(String(value)) === 'unresolved' ? (row) => !field('resolution')(row) : undefined,
});

function linkedIssues(row: unknown): unknown[] {
  return listOf(field('issuelinks')(row)).map((link) => at(link, 'inwardIssue') ?? at(link, 'outwardIssue'));
}

function linkTypes(row: unknown): unknown[] {
  return listOf(field('issuelinks')(row)).flatMap((link) =>
    ['name', 'id', at(link, 'inwardIssue') ? 'inward' : 'outward'].map((key) => at(link, 'type', key)),
  );
}

function workRatio(row: unknown): number | undefined {
  // Jira sends -1 for an issue without an estimate.
  const ratio = Number(field('workratio')(row) ?? -1);
  return ratio < 0 ? undefined : ratio;
}

export function systemFields(priorities: readonly string[], customText: Reader[]): Record<string, MemoryField> {
  const latestFirst = (type: 'date' | 'datetime', id: string, ...aliases: string[]): MemoryField => ({
    type,
    column: field(id),
    aliases,
    direction: 'desc',
  });
  const comments = field('comment', 'comments', 'body');
  const texts = [field('summary'), field('description'), field('environment'), ...customText];
  const worklogs = (key: string) => field('worklog', 'worklogs', key);
  return {
    affectedVersion: versions(field('versions')),
    assignee: named(field('assignee')),
    attachments: { ...named(field('attachment')), operators: ['is', 'is not'], sort: false },
    category: named(field('project', 'projectCategory')),
    comment: { ...text(comments), sort: false },
    component: named(field('components')),
    created: latestFirst('datetime', 'created', 'createdDate'),
    creator: named(field('creator')),
    description: text(field('description')),
    due: latestFirst('date', 'duedate', 'dueDate'),
    environment: text(field('environment')),
    fixVersion: versions(field('fixVersions')),
    issueKey: issueKey(),
    issueLink: { ...named(linkedIssues), aliases: ['workItemLink'] },
    issueLinkType: { ...named(linkTypes), aliases: ['workItemLinkType'], sort: false },
    issueType: {
      ...named(field('issuetype'), (type) => [classOf(at(type, 'subtask') ? 'subtask' : 'standard')]),
      aliases: ['type', 'workType'],
    },
    labels: named(field('labels')),
    lastViewed: latestFirst('datetime', 'lastViewed'),
    level: named(field('security')),
    originalEstimate: { type: 'duration', column: field('timeoriginalestimate'), aliases: ['timeOriginalEstimate'] },
    parent: named(field('parent')),
    priority: { ...named(field('priority')), order: priorities, sort: undefined, direction: 'desc' },
    project: { ...named(field('project')), aliases: ['space'] },
    projectType: { ...named(field('project', 'projectTypeKey')), aliases: ['spaceType'] },
    remainingEstimate: { type: 'duration', column: field('timeestimate'), aliases: ['timeEstimate'] },
    reporter: named(field('reporter')),
    resolution: resolution(),
    resolved: latestFirst('datetime', 'resolutiondate', 'resolutionDate'),
    status: named(field('status')),
    statusCategory: {
      ...named(field('status', 'statusCategory'), (category) => (at(category, 'key') === 'done' ? ['Complete'] : [])),
      values: ['To Do', 'In Progress', 'Done'],
    },
    statusCategoryChangedDate: latestFirst('datetime', 'statuscategorychangedate'),
    subtasks: named(field('subtasks')),
    summary: text(field('summary')),
    text: { ...text(...texts, comments), sort: false },
    textfields: { ...text(...texts), sort: false },
    timeSpent: { type: 'duration', column: field('timespent') },
    updated: latestFirst('datetime', 'updated', 'updatedDate'),
    votes: { type: 'number', column: field('votes', 'votes'), direction: 'desc' },
    watchers: { type: 'number', column: field('watches', 'watchCount'), direction: 'desc' },
    worklogAuthor: { ...named(worklogs('author')), sort: false },
    worklogComment: { ...text(worklogs('comment')), sort: false },
    worklogDate: { type: 'date', many: true, column: worklogs('started'), sort: false },
    workRatio: { type: 'number', column: workRatio },
  };
}

export function customField({ id, schema = {} }: JiraFieldDefinition): MemoryField {
  const read = field(id);
  const { type, custom = '' } = schema;
  if (type === 'number' || type === 'date' || type === 'datetime') return { type, column: read };
  if (custom.endsWith(':gh-sprint')) {
    const sprints = (row: unknown) => listOf(read(row)).map(readSprint);
    return named(sprints, (sprint) => [classOf(at(sprint, 'state'))]);
  }
  if (type === 'string' && !/:(url|gh-epic-label|gh-epic-link)$/.test(custom)) return text(read);
  // A cascading select also matches the value of its second level.
  return named(read, (option) => namesOf(at(option, 'child')));
}
