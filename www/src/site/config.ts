// How JQL maps to the made-up issues. The in-memory filter and the SQL pane share it.
import type { Config, Field } from 'jql-wasm/adapter';
import { CURRENT_USER, OPEN_SPRINT, PRIORITIES, STATUSES } from './issues.ts';
import { PEOPLE } from './people.ts';

const MOBILE_TEAM = [PEOPLE.aiko.id, PEOPLE.mira.id, PEOPLE.noor.id];

export const config = {
  fields: {
    key: { type: 'string', aliases: ['issue', 'issuekey'] },
    project: { type: 'string', aliases: ['space'] },
    type: { type: 'string', aliases: ['issuetype', 'workType'] },
    summary: { type: 'text', aliases: ['text'] },
    description: { type: 'text' },
    status: { type: 'string', order: STATUSES },
    statusCategory: { type: 'string' },
    resolution: { type: 'string' },
    priority: { type: 'string', order: PRIORITIES },
    assignee: { type: 'string' },
    reporter: { type: 'string' },
    labels: { type: 'string', many: true },
    component: { type: 'string' },
    fixVersion: { type: 'string' },
    sprint: { type: 'string' },
    'Story Points': { column: 'points', type: 'number', aliases: ['cf[10016]'] },
    created: { type: 'datetime', aliases: ['createdDate'] },
    updated: { type: 'datetime', aliases: ['updatedDate'] },
    due: { type: 'datetime', aliases: ['duedate'] },
  },
  functions: {
    currentUser: () => CURRENT_USER,
    membersOf: (_context, group) => (group?.toLowerCase() === 'mobile' ? MOBILE_TEAM : []),
    openSprints: () => [OPEN_SPRINT],
    releasedVersions: () => ['2.3'],
    unreleasedVersions: () => ['2.4'],
    closedSprints: () => ['Sprint 23'],
  },
  timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
} satisfies Config<Omit<Field, 'resolve'>>;
