// Which of a query's values are ids, and of what. Anything else is not worth a request.

import type { SchemaField } from '../core/index.js';
import type { Deployment } from './options.js';

const DIGITS = /^\d{1,15}$/;
/** Jira numbers these from 10,000, and people do name them `7` or `2026`. */
const LONG_DIGITS = /^\d{5,15}$/;

/** For each kind: its fields' names, the end of their type's Java class name, and the look of an id. */
const KINDS = {
  category: [['category'], 'ProjectCategory', DIGITS],
  component: [['component'], 'ProjectComponent', LONG_DIGITS],
  filter: [['filter', 'request', 'savedfilter', 'searchrequest'], 'SearchRequest', DIGITS],
  issueType: [['issuetype', 'type', 'worktype'], 'IssueType', DIGITS],
  level: [['level'], 'IssueSecurityLevel', DIGITS],
  option: [[], 'Option', LONG_DIGITS],
  priority: [['priority'], 'Priority', DIGITS],
  project: [['project', 'space'], 'Project', DIGITS],
  resolution: [['resolution'], 'Resolution', DIGITS],
  sprint: [['sprint'], 'Sprint', DIGITS],
  status: [['status'], 'Status', DIGITS],
  statusCategory: [['statuscategory'], 'StatusCategory', DIGITS],
  team: [['team', 'team[team]'], 'TeamId', /^(\d{1,15}|[\da-f]{8}-[\da-f-]{27,40})$/i],
  // Data Center knows people by user name. Cloud's account ids are told from names below.
  user: [['assignee', 'creator', 'reporter', 'voter', 'watcher', 'worklogauthor'], 'User', /^[^\s]{1,255}$/],
  version: [['affectedversion', 'fixversion'], 'Version', LONG_DIGITS],
} satisfies Record<string, [names: string[], javaClass: string, id: RegExp]>;

export type IdKind = keyof typeof KINDS;

const ACCOUNT_ID = /^([\da-f]{24}|\w{1,8}(:[\da-f-]{36}){1,2})$/i;
export const USER_KEY = /^JIRAUSER\d{1,15}$/;
const FREE_TEXT = /^(summary|description|environment|(worklog)?comment|text|textfields|labels)$/i;

/** `known` is the site's entry for the field, which outranks what its name suggests. */
export function idKindOf(name: string, value: string, known: SchemaField | undefined, deployment: Deployment) {
  const types = [known?.type ?? []].flat();
  const kind = (Object.keys(KINDS) as IdKind[]).find((candidate) => {
    const [names, javaClass]: [string[], string, RegExp] = KINDS[candidate];
    return types.length > 0 ? types.some((type) => type.endsWith(javaClass)) : names.includes(name.toLowerCase());
  });
  if (kind && KINDS[kind][2].test(value)) {
    const isName = kind === 'user' && deployment === 'cloud' && !/^(?=.*[\d:])[\w:-]{1,128}$/.test(value);
    return isName ? undefined : kind;
  }
  // These can be told by their look alone, as in `status CHANGED BY` or a people field that the client does not know.
  const isText = FREE_TEXT.test(name) || types.includes('java.lang.String');
  return !isText && (deployment === 'cloud' ? ACCOUNT_ID : USER_KEY).test(value) ? 'user' : undefined;
}
