// Suggestions for the arguments of Jira's functions.

import { foldCase, isRecord, type Suggestion } from '../common/index.js';
import { fetchSuggestions } from './autocomplete.js';
import { expectOptions, isString, optional, optionalCount } from './checks.js';
import { JiraError } from './errors.js';
import type { Settings } from './options.js';
import type { CallOptions, SuggestArgumentRequest } from './request-types.js';
import { send } from './transport.js';

type Source = (settings: Settings, prefix: string, options: CallOptions) => Promise<Suggestion[]>;

const recordsIn = (list: unknown) => (Array.isArray(list) ? list.filter(isRecord) : undefined);

/** The names that hold the prefix, each once. */
function matching(names: unknown[] | undefined, prefix: string): Suggestion[] | undefined {
  const fits = (name: string) => foldCase(name).includes(foldCase(prefix));
  return names && [...new Set(names.filter(isString))].filter(fits).map((value) => ({ value, label: value }));
}

const valuesOf =
  (field: string): Source =>
  (settings, prefix, options) =>
    fetchSuggestions(settings, { ...options, field, prefix });

const groups: Source = (settings, query, options) => {
  const read = (json: Record<string, unknown>) =>
    matching(
      recordsIn(json.groups)?.map(({ name }) => name),
      '',
    );
  return send(settings, { path: `/groups/picker?${new URLSearchParams({ query })}`, read }, options);
};

const issues: Source = (settings, query, options) => {
  // Without a query of its own the picker looks only at the issues that the user has viewed.
  const parameters = new URLSearchParams({ query, currentJQL: 'ORDER BY lastViewed DESC', showSubTasks: 'true' });
  const read = ({ sections }: Record<string, unknown>) => {
    const found = recordsIn(sections)?.flatMap((section) => recordsIn(section.issues) ?? []);
    const summaries = new Map(found?.map(({ key, summaryText }) => [key, summaryText]));
    return matching(found && [...summaries.keys()], '')?.map((suggestion) => {
      const detail = summaries.get(suggestion.value);
      return isString(detail) ? { ...suggestion, detail } : suggestion;
    });
  };
  return send(settings, { path: `/issue/picker?${parameters}`, read }, options);
};

const linkTypes: Source = (settings, prefix, options) => {
  const read = ({ issueLinkTypes }: Record<string, unknown>) =>
    matching(
      recordsIn(issueLinkTypes)?.flatMap(({ outward, inward }) => [outward, inward]),
      prefix,
    );
  return send(settings, { path: '/issueLinkType', read }, options);
};

const roles: Source = (settings, prefix, options) => {
  const read = ({ values }: Record<string, unknown>) =>
    matching(
      recordsIn(values)?.map(({ name }) => name),
      prefix,
    );
  return send(settings, { path: '/role', isList: true, read }, options);
};

const permissions: Source = (settings, prefix, options) => {
  const read = ({ permissions }: Record<string, unknown>) => {
    const all = isRecord(permissions) ? recordsIn(Object.values(permissions)) : undefined;
    return matching(
      all?.filter(({ type }) => type === 'PROJECT').map(({ name }) => name),
      prefix,
    );
  };
  // Data Center shows its own list only to administrators.
  return send(settings, { path: settings.deployment === 'cloud' ? '/permissions' : '/mypermissions', read }, options);
};

const projects = valuesOf('project');
const users = valuesOf('assignee');

/** By the function's name: the source of its first argument, and of the later ones. */
const SOURCES: [name: RegExp, first: Source, rest?: Source][] = [
  [/^membersOf$/i, groups],
  [/^((un)?releasedVersions|latestReleasedVersion|earliestUnreleasedVersion)$/i, projects, projects],
  [/^((components|projects|spaces)LeadByUser|updatedBy)$/i, users],
  [/^(approver|pendingBy|pendingApprovalBy)$/i, users, users],
  [/^linked(Issues|WorkItems)$/i, issues, linkTypes],
  [/^(projects|spaces)WhereUserHasRole$/i, roles],
  [/^(projects|spaces)WhereUserHasPermission$/i, permissions],
  [/^organizationMembers$/i, valuesOf('Organizations'), valuesOf('Organizations')],
];

export async function fetchArguments(settings: Settings, request: SuggestArgumentRequest): Promise<Suggestion[]> {
  expectOptions('The argument of suggestArgument', request);
  const { function: name, signal, timeout } = request;
  if (!isString(name) || !name) throw new TypeError('function must be the name of a function');
  const index = optionalCount('index', request.index, 0) ?? 0;
  const prefix = optional('prefix', request.prefix, 'string') ?? '';
  const source = SOURCES.find(([pattern]) => pattern.test(name))?.[index === 0 ? 1 : 2];
  try {
    return (await source?.(settings, prefix, { signal, timeout })) ?? [];
  } catch (error) {
    // Most people may not list roles, and many not groups. They can still type one.
    if (error instanceof JiraError && error.code === 'forbidden') return [];
    throw error;
  }
}
