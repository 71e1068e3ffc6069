// The methods of the clause builder that are named after fields. Both the methods and their types come from the tables.

import { expectAtMost, isList, itemsOf, wrongType } from './arguments.js';
import type { ClauseBuilder } from './clause-builder.js';
import type { ConditionBuilder, Values } from './condition-builder.js';
import { fn, type Value } from './values.js';

/** The name of a method, and the field that it searches. */
const FIELDS = {
  affectedVersion: 'affectedVersion',
  assignee: 'assignee',
  category: 'category',
  comment: 'comment',
  component: 'component',
  created: 'created',
  currentEstimate: 'remainingEstimate',
  description: 'description',
  due: 'dueDate',
  environment: 'environment',
  fixVersion: 'fixVersion',
  issue: 'key',
  issueParent: 'parent',
  issueType: 'issueType',
  labels: 'labels',
  lastViewed: 'lastViewed',
  level: 'level',
  originalEstimate: 'originalEstimate',
  priority: 'priority',
  project: 'project',
  reporter: 'reporter',
  resolution: 'resolution',
  resolutionDate: 'resolutionDate',
  savedFilter: 'filter',
  status: 'status',
  statusCategory: 'statusCategory',
  summary: 'summary',
  timeSpent: 'timeSpent',
  updated: 'updated',
  voter: 'voter',
  votes: 'votes',
  watcher: 'watcher',
  watches: 'watchers',
  workRatio: 'workRatio',
} as const;

const TEXT = ['comment', 'description', 'environment', 'summary'] as const;
const DATES = ['created', 'due', 'lastViewed', 'resolutionDate', 'updated'] as const;
const USERS = ['assignee', 'reporter', 'voter', 'watcher'] as const;
const OPTIONAL = [
  'affectedVersion',
  'component',
  'description',
  'environment',
  'fixVersion',
  'labels',
  ...USERS,
] as const;

/** The name of a method, then the field and the function that lists its values. */
const IN_FUNCTION = {
  issueInHistory: ['issue', 'issueHistory'],
  issueInVotedIssues: ['issue', 'votedIssues'],
  issueInWatchedIssues: ['issue', 'watchedIssues'],
  issueTypeIsStandard: ['issueType', 'standardIssueTypes'],
  issueTypeIsSubtask: ['issueType', 'subTaskIssueTypes'],
} as const;

interface ValueField {
  /** Starts a condition on the field. */
  (): ConditionBuilder;
  /** `field = value` for one value; `field IN (values)` for several, or for a list of any length. */
  (...values: Values<Value>): ClauseBuilder;
}

interface TextField {
  /** Starts a condition on the field. */
  (): ConditionBuilder;
  /** `field ~ text`. The text is in Jira's text-search syntax; `escapeText` makes a user's words literal. */
  (text: string): ClauseBuilder;
}

type OpenEnd = Value | null | undefined;
type Named<Fields extends readonly string[], Suffix extends string, Method> = Record<
  `${Fields[number]}${Suffix}`,
  Method
>;

export type Shortcuts = Record<Exclude<keyof typeof FIELDS, (typeof TEXT)[number]>, ValueField> &
  Named<typeof TEXT, '', TextField> &
  Named<typeof DATES, 'After', (start: Value) => ClauseBuilder> &
  Named<typeof DATES, 'Between', (start: OpenEnd, end: OpenEnd) => ClauseBuilder> &
  Named<typeof USERS, 'User', (user: string) => ClauseBuilder> &
  Named<typeof USERS, 'InGroup', (group: string) => ClauseBuilder> &
  Named<typeof USERS, 'IsCurrentUser', () => ClauseBuilder> &
  Named<typeof OPTIONAL, 'IsEmpty', () => ClauseBuilder> &
  Record<keyof typeof IN_FUNCTION, () => ClauseBuilder>;

type Shortcut = (builder: ClauseBuilder, args: unknown[]) => unknown;

/** Every shortcut, by name. */
export function shortcuts(): Map<string, Shortcut> {
  const all = new Map<string, Shortcut>();
  for (const [name, field] of Object.entries(FIELDS)) {
    const isText = TEXT.some((text) => text === name);
    all.set(name, (builder, args) => {
      if (args.length === 0) return builder.field(field);
      if (isText) {
        expectAtMost(name, 1, args);
        return builder.field(field).like(args[0] as Value);
      }
      if (args.length === 1 && !isList(args[0])) return builder.field(field).eq(args[0] as Value);
      return builder.field(field).in(itemsOf(args) as Value[]);
    });
  }

  const define = (name: string, count: number, add: (builder: ClauseBuilder, args: [Value, Value]) => unknown) =>
    all.set(name, (builder, args) => {
      expectAtMost(name, count, args);
      return add(builder, args as [Value, Value]);
    });
  for (const field of DATES) {
    define(`${field}After`, 1, (builder, [start]) => builder[field]().gtEq(start));
    define(`${field}Between`, 2, (builder, [start, end]) => builder[field]().range(start, end));
  }
  for (const field of USERS) {
    define(`${field}User`, 1, (builder, [user]) => builder[field]().eq(user));
    define(`${field}InGroup`, 1, (builder, [group]) => {
      if (typeof group !== 'string') throw wrongType(`The group for ${field}`, 'a string', group);
      return builder[field]().in(fn('membersOf', group));
    });
    define(`${field}IsCurrentUser`, 0, (builder) => builder[field]().eq(fn('currentUser')));
  }
  for (const field of OPTIONAL) define(`${field}IsEmpty`, 0, (builder) => builder[field]().isEmpty());
  for (const [name, [field, list]] of Object.entries(IN_FUNCTION)) {
    define(name, 0, (builder) => builder[field]().in(fn(list)));
  }
  return all;
}
