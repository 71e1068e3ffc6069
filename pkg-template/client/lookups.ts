// Where Jira's REST APIs keep the name of each kind of id.

import { isRecord } from '../common/index.js';
import { isString } from './checks.js';
import { type IdKind, USER_KEY } from './id-kinds.js';
import type { Deployment, Settings } from './options.js';
import type { CallOptions } from './request-types.js';
import { send } from './transport.js';

export interface ShownName {
  label: string;
  image?: string;
}

/** Finds the names of some ids. */
type Lookup = (settings: Settings, options: CallOptions) => Promise<[id: string, name: ShownName][]>;

/** The most that the search for projects takes. So many account ids also still fit in an address. */
const BATCH_SIZE = 50;

/** The resource that has one thing below its id. */
const RESOURCES: Record<Exclude<IdKind, 'user'>, [path: string, api?: string]> = {
  category: ['/projectCategory'],
  component: ['/component'],
  filter: ['/filter'],
  issueType: ['/issuetype'],
  level: ['/securitylevel'],
  option: ['/customFieldOption'],
  priority: ['/priority'],
  project: ['/project'],
  resolution: ['/resolution'],
  sprint: ['/sprint', 'agile/1.0'],
  status: ['/status'],
  statusCategory: ['/statuscategory'],
  team: ['/team', 'teams-api/1.0'],
  version: ['/version'],
};

/** `ids` gives the `cf[N]` in which each id was seen, if that is known. */
export function lookupsFor(kind: IdKind, ids: Map<string, string | undefined>, deployment: Deployment): Lookup[] {
  const all = [...ids.keys()];
  if (deployment === 'cloud') {
    if (kind === 'user') return inBatches('/user/bulk', 'accountId', all);
    if (kind === 'project') return inBatches('/project/search', 'id', all);
    if (kind === 'team') return all.map((id) => teamOfAnIssue(id, ids.get(id)));
  }
  return all.map((id) => {
    if (kind === 'user') {
      return single(id, `/user?${new URLSearchParams({ [USER_KEY.test(id) ? 'key' : 'username']: id })}`);
    }
    const [path, api] = RESOURCES[kind];
    return single(id, `${path}/${id}`, api);
  });
}

function single(id: string, path: string, api?: string): Lookup {
  return (settings, options) => send(settings, { api, path, subject: id, read: (json) => named(id, json) }, options);
}

function inBatches(path: string, parameter: string, ids: string[]): Lookup[] {
  return Array.from({ length: Math.ceil(ids.length / BATCH_SIZE) }, (_, index) => async (settings, options) => {
    const batch = ids.slice(index * BATCH_SIZE, (index + 1) * BATCH_SIZE);
    const query = new URLSearchParams([['maxResults', `${BATCH_SIZE}`], ...batch.map((id) => [parameter, id])]);
    const things: unknown[] = [];
    // Jira may lower the size of a page.
    for (let hasMore = true; hasMore && things.length < batch.length; query.set('startAt', `${things.length}`)) {
      const read = ({ values, isLast }: Record<string, unknown>) =>
        Array.isArray(values) ? { values, isLast } : undefined;
      const { values, isLast } = await send(settings, { path: `${path}?${query}`, read }, options);
      things.push(...values);
      hasMore = isLast === false && values.length > 0;
    }
    return things.filter(isRecord).flatMap((thing) => named(`${thing[parameter]}`, thing));
  });
}

/** Cloud's API for teams lies outside Jira and needs an organisation's id, but an issue carries its team's name. */
function teamOfAnIssue(id: string, field: string | undefined): Lookup {
  const fields = [field?.replace(/^cf\[(\d+)]$/, 'customfield_$1') ?? '*navigable'];
  const body = { jql: `${field ?? '"Team[Team]"'} = "${id}"`, fields, maxResults: 1 };
  const read = ({ issues }: Record<string, unknown>) => {
    if (!Array.isArray(issues)) return undefined;
    const values = Object.values(isRecord(issues[0]?.fields) ? issues[0].fields : {}).filter(isRecord);
    // A status or a priority can have the same number as an old team, but has no title.
    const team = values.find((value) => `${value.id}` === id && (id.includes('-') || 'title' in value));
    return team ? named(id, team) : [];
  };
  return (settings, options) => send(settings, { path: '/search/jql', body, subject: id, read }, options);
}

function named(id: string, thing: Record<string, unknown>): [string, ShownName][] {
  const { displayName, name, title, value, avatarUrls, avatarUrl, iconUrl } = thing;
  const label = [displayName, name, title, value].filter(isString).find(Boolean);
  const avatars = isRecord(avatarUrls) ? [avatarUrls['48x48'], ...Object.values(avatarUrls)] : [];
  // The icon of a status is a placeholder that Jira itself no longer shows.
  const pictures = [...avatars, avatarUrl, 'statusCategory' in thing ? undefined : iconUrl];
  const image = pictures.filter(isString).find((address) => /^https?:/.test(address));
  return label ? [[id, { label, ...(image && { image }) }]] : [];
}
