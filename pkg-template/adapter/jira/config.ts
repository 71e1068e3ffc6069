import { foldCase } from '../../matching/index.js';
import { isRecord } from '../fields.js';
import type { MemoryConfig, MemoryField } from '../memory/filter.js';
import type { JqlFunction } from '../types.js';
import { classOf, customField, type JiraFieldDefinition, systemFields } from './fields.js';

/** What {@link jiraConfig} cannot learn from an issue. `fields` and `functions` add to the ready ones or replace them. */
export interface JiraConfigOptions<Context = unknown> extends Partial<MemoryConfig<never, Context>> {
  /** The answer of `GET /rest/api/3/field`, or part of it. Its custom fields go by name and by `cf[N]`. */
  customFields?: readonly JiraFieldDefinition[];
  /** The site's priorities from lowest to highest. Defaults to Lowest, Low, Medium, High, Highest. */
  priorities?: readonly string[];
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
  const taken = new Set(Object.keys(own).map(foldCase));
  return Object.fromEntries([...Object.entries(own), ...ready.filter(([name]) => !taken.has(foldCase(name)))]);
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
  const { customFields = [], priorities, currentUser, fields, functions, ...settings } = options;
  if (!Array.isArray(customFields as unknown)) throw new TypeError('options.customFields must be an array');

  const custom = customFields.flatMap((definition): [string, MemoryField][] => {
    const number = /^customfield_(\d+)$/.exec(definition?.id)?.[1];
    // As an alias, the name yields to a system field's.
    return number ? [[`cf[${number}]`, { ...customField(definition), aliases: [definition.name] }]] : [];
  });
  const customText = custom.flatMap(([, { type, column }]) =>
    type === 'text' && typeof column === 'function' ? [column] : [],
  );
  const system = systemFields(priorities ?? ['Lowest', 'Low', 'Medium', 'High', 'Highest'], customText);
  return {
    ...settings,
    fields: merge([...Object.entries(system), ...custom], fields as MemoryConfig<unknown, Context>['fields']),
    functions: merge<JqlFunction<Context>>(Object.entries(readyFunctions(currentUser)), functions),
  };
}
