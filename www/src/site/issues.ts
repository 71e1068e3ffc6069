// The issues of a made-up company that sells a hiking app. Dates are counted from today, so examples never go stale.
import { PEOPLE } from './people.ts';

export const STATUSES = ['Backlog', 'To Do', 'In Progress', 'In Review', 'Done'] as const;
export const PRIORITIES = ['Lowest', 'Low', 'Medium', 'High', 'Highest'] as const;
export const CURRENT_USER = PEOPLE.mira.id;
export const OPEN_SPRINT = 'Sprint 24';

export interface Issue {
  key: string;
  project: string;
  type: string;
  summary: string;
  description: string;
  status: (typeof STATUSES)[number];
  statusCategory: string;
  resolution: string | null;
  priority: (typeof PRIORITIES)[number];
  assignee: string | null;
  reporter: string;
  labels: string[];
  component: string;
  fixVersion: string | null;
  sprint: string | null;
  points: number | null;
  created: Date;
  updated: Date;
  due: Date | null;
}

type Row = [
  key: string,
  type: string,
  summary: string,
  status: Issue['status'],
  priority: Issue['priority'],
  assignee: keyof typeof PEOPLE | null,
  labels: string[],
  points: number | null,
  daysOld: number,
  dueInDays?: number,
];

const ROWS: Row[] = [
  [
    'APP-214',
    'Bug',
    'Offline maps crash when storage is full',
    'In Progress',
    'Highest',
    'mira',
    ['crash', 'maps'],
    5,
    2,
    1,
  ],
  ['APP-209', 'Story', 'Share a trail as a link', 'In Review', 'High', 'jonas', ['sharing'], 3, 6, 4],
  ['APP-207', 'Bug', 'Compass drifts after the screen locks', 'To Do', 'High', null, ['sensors'], 3, 4],
  ['APP-203', 'Story', 'Elevation profile for planned routes', 'In Progress', 'Medium', 'aiko', ['maps'], 8, 12, 9],
  ['APP-198', 'Bug', 'Login loop on expired sessions', 'In Review', 'Highest', 'tomás', ['auth'], 2, 3, -1],
  ['APP-195', 'Task', 'Cut the cold start below one second', 'To Do', 'Medium', 'mira', ['speed'], 5, 18],
  ['APP-190', 'Bug', 'Crash when a photo has no location', 'Done', 'High', 'aiko', ['crash'], 1, 21],
  ['APP-186', 'Story', 'Dark map style for night hikes 🌙', 'Backlog', 'Low', null, ['maps', 'design'], 5, 34],
  [
    'APP-181',
    'Bug',
    'Battery drains while recording a track',
    'In Progress',
    'High',
    'noor',
    ['sensors', 'speed'],
    8,
    9,
    3,
  ],
  ['APP-172', 'Story', 'Import routes from GPX files', 'Done', 'Medium', 'jonas', [], 5, 48],
  ['API-88', 'Bug', 'Search times out on long trail names', 'To Do', 'Highest', 'noor', ['search', 'speed'], 3, 1, 2],
  ['API-85', 'Task', 'Rotate the signing keys', 'In Progress', 'High', 'tomás', ['auth'], 2, 7, -2],
  ['API-83', 'Story', 'Weather forecast along a route', 'To Do', 'Medium', null, [], 13, 15],
  ['API-79', 'Bug', 'Duplicate waypoints after a failed sync', 'In Review', 'High', 'mira', ['sync'], 3, 5, 5],
  ['API-74', 'Task', 'Move map tiles to the new bucket', 'Done', 'Medium', 'noor', ['maps'], 5, 27],
  ['API-70', 'Story', 'Rate limits for partner apps', 'Backlog', 'Low', null, ['auth'], null, 62],
  ['API-66', 'Bug', 'Distances round to zero under 10 m', 'Done', 'Lowest', 'jonas', [], 1, 40],
  ['WEB-131', 'Bug', 'Login button hides behind the banner', 'To Do', 'Medium', 'aiko', ['auth', 'design'], 1, 2],
  ['WEB-128', 'Story', 'Print a route on one page', 'In Progress', 'Low', 'jonas', ['maps'], 3, 11, 12],
  ['WEB-124', 'Task', 'Keyboard access for the route planner', 'In Review', 'High', 'mira', ['a11y'], 5, 14, 6],
  ['WEB-119', 'Story', 'Launch page for the spring release 🚀', 'To Do', 'High', 'aiko', ['design'], 3, 8, 20],
  ['WEB-115', 'Bug', 'Search ignores accents in place names', 'Backlog', 'Medium', null, ['search'], 2, 29],
  ['WEB-108', 'Task', 'Drop the old sign-up form', 'Done', 'Low', 'tomás', ['auth'], 1, 55],
  ['WEB-101', 'Story', 'Trail reviews with photos', 'Backlog', 'Lowest', null, ['sharing'], null, 80],
];

const REPORTERS = Object.values(PEOPLE).map(({ id }) => id);
const inDays = (days: number) => new Date(Date.now() + days * 86_400_000);

export const issues: Issue[] = ROWS.map(
  ([key, type, summary, status, priority, assignee, labels, points, daysOld, dueInDays], index) => ({
    key,
    project: key.slice(0, key.indexOf('-')),
    type,
    summary,
    description: `${type} report: ${summary}.`,
    status,
    statusCategory: status === 'Done' ? 'Done' : status.startsWith('In ') ? 'In Progress' : 'To Do',
    resolution: status === 'Done' ? 'Fixed' : null,
    priority,
    assignee: assignee && PEOPLE[assignee].id,
    reporter: REPORTERS[index % REPORTERS.length] as string,
    labels,
    component: key.startsWith('API') ? 'Backend' : 'Frontend',
    fixVersion: status === 'Backlog' ? null : status === 'Done' ? '2.3' : '2.4',
    sprint: status === 'Backlog' ? null : status === 'Done' ? 'Sprint 23' : OPEN_SPRINT,
    points,
    created: inDays(-daysOld),
    updated: inDays(-daysOld / (2 + (index % 3))),
    due: dueInDays === undefined ? null : inDays(dueInDays),
  }),
);
