import { isRecord } from '../../common/index.js';
import type { MemoryConfig } from '../memory/filter.js';
import type { JqlFunction } from '../types.js';
import { nameKey } from '../unicode.js';
import { cascadeOption } from './cascade.js';
import { classOf } from './kinds.js';
import { linkedIssues } from './links.js';
import { type JiraFieldDefinition, SiteFields } from './site-fields.js';
import { systemFields } from './system-fields.js';
import { hasIssue } from './values.js';

/** What {@link jiraConfig} cannot learn from an issue. `fields` and `functions` add to the ready ones or replace them. */
export interface JiraConfigOptions<Context = unknown> extends Partial<MemoryConfig<never, Context>> {
  /** The answer of `GET /rest/api/3/field`, or part of it. Fields go by name, `cf[N]` and their `clauseNames`. */
  customFields?: readonly JiraFieldDefinition[];
  /** The site's priorities from lowest to highest. Without it, only Lowest to Highest can be ranked. */
  priorities?: readonly string[];
  /** Epics as Jira delivers issues, so that `"Epic Link"` can find them by id or name where an issue has only a key. */
  epics?: readonly object[];
  /** The account id or user name that `currentUser()` gives. Without it that function is unknown. */
  currentUser?: string;
}

function readyFunctions(currentUser: string | undefined): Record<string, JqlFunction> {
  const all = (state: string) => () => [classOf(state)];
  const versions =
    (state: string): JqlFunction =>
    (_, ...projects) =>
      projects.length > 0 ? projects.map((project) => classOf(state, project)) : [classOf(state)];
  return {
    ...(currentUser === undefined ? {} : { currentUser: () => currentUser }),
    cascadeOption: cascadeOption(),
    linkedIssues: linkedIssues(),
    linkedWorkItems: linkedIssues(),
    openSprints: all('active'),
    closedSprints: all('closed'),
    futureSprints: all('future'),
    standardIssueTypes: all('standard'),
    standardWorkTypes: all('standard'),
    subtaskIssueTypes: all('subtask'),
    subtaskWorkTypes: all('subtask'),
    releasedVersions: versions('released'),
    unreleasedVersions: versions('unreleased'),
  };
}

/** `ready`, with the entries of `own` in place of those whose names differ at most in case. */
function merge<T>(ready: [string, T][], own: Readonly<Record<string, T>> = {}): Record<string, T> {
  const taken = new Set(Object.keys(own).map(nameKey));
  return Object.fromEntries([...Object.entries(own), ...ready.filter(([name]) => !taken.has(nameKey(name)))]);
}

/**
 * A config for `filter` and `matcher` that reads issues as Jira's REST API delivers them, and the bodies of webhooks.
 *
 * @example matcher('project = OAK AND priority > Medium', jiraConfig())(webhookBody)
 */
export function jiraConfig<Context = unknown>(
  options: JiraConfigOptions<Context> = {},
): MemoryConfig<unknown, Context> {
  if (!isRecord(options as unknown)) throw new TypeError('options must be an object');
  const { customFields = [], epics = [], priorities, currentUser, fields, functions, ...settings } = options;
  for (const [name, list] of Object.entries({ customFields, epics, priorities: priorities ?? [] })) {
    if (!Array.isArray(list as unknown)) throw new TypeError(`options.${name} must be an array`);
  }
  if (priorities?.some((name) => typeof name !== 'string')) {
    throw new TypeError('options.priorities must be their names, lowest first');
  }
  if (isRecord(currentUser)) throw new TypeError('options.currentUser must be an account id or a user name');

  const site = new SiteFields(customFields, epics);
  const customText = site.custom.flatMap(([, { type, column }]) =>
    type === 'text' && typeof column === 'function' ? [column] : [],
  );
  return {
    ...settings,
    accepts: (settings.accepts as MemoryConfig['accepts']) ?? hasIssue,
    fields: merge(site.addTo(systemFields(priorities, customText)), fields as MemoryConfig<unknown, Context>['fields']),
    functions: merge<JqlFunction<Context>>(Object.entries(readyFunctions(currentUser)), functions),
  };
}
