// What the made-up site would answer to Jira's two autocomplete requests.
import { schemaFromJira } from 'jql-wasm';
import type { Suggest } from 'jql-wasm/codemirror';
import { type Issue, issues, PRIORITIES, STATUSES } from './issues.ts';
import { personWith } from './people.ts';

const EQUALITY = ['=', '!=', 'in', 'not in', 'is', 'is not'];
const ORDERED = [...EQUALITY, '<', '<=', '>', '>='];
const HISTORY = ['was', 'was not', 'was in', 'was not in', 'changed'];
const TEXT = ['~', '!~', 'is', 'is not'];
const JIRA = 'com.atlassian.jira';

const FIELDS: [names: string[], type: string, operators: string[]][] = [
  [['project', 'space'], `${JIRA}.project.Project`, EQUALITY],
  [['key', 'issue', 'issuekey'], `${JIRA}.issue.Issue`, ORDERED],
  [['type', 'issuetype', 'workType'], `${JIRA}.issue.issuetype.IssueType`, EQUALITY],
  [['status'], `${JIRA}.issue.status.Status`, [...EQUALITY, ...HISTORY]],
  [['statusCategory'], `${JIRA}.issue.status.category.StatusCategory`, EQUALITY],
  [['resolution'], `${JIRA}.issue.resolution.Resolution`, [...ORDERED, ...HISTORY]],
  [['priority'], `${JIRA}.issue.priority.Priority`, [...ORDERED, ...HISTORY]],
  [['assignee', 'reporter'], `${JIRA}.user.ApplicationUser`, [...EQUALITY, ...HISTORY]],
  [['labels'], `${JIRA}.issue.label.Label`, EQUALITY],
  [['component'], `${JIRA}.bc.project.component.ProjectComponent`, EQUALITY],
  [['fixVersion'], `${JIRA}.project.version.Version`, [...ORDERED, ...HISTORY]],
  [['sprint'], 'com.atlassian.greenhopper.service.sprint.Sprint', EQUALITY],
  [['summary', 'description', 'text'], 'java.lang.String', TEXT],
  [['created', 'createdDate', 'updated', 'updatedDate', 'due', 'duedate'], 'java.util.Date', ORDERED],
];

const flags = { searchable: 'true', orderable: 'true' };

export const schema = schemaFromJira({
  visibleFieldNames: [
    ...FIELDS.flatMap(([names, type, operators]) =>
      names.map((name) => ({
        ...flags,
        value: name,
        displayName: name,
        auto: String(!type.startsWith('java.')),
        types: [type],
        operators,
      })),
    ),
    {
      ...flags,
      value: '"Story Points"',
      displayName: 'Story Points - cf[10016]',
      cfid: 'cf[10016]',
      types: ['java.lang.Number'],
      operators: ORDERED,
    },
  ],
});

const valuesOf = (read: (issue: Issue) => string | string[] | null) =>
  [...new Set(issues.flatMap((issue) => read(issue) ?? []))].sort();

/** The values that exist, by the field's name in lower case. */
export const VALUES = new Map<string, readonly string[]>();
for (const [names, values] of [
  ['project space', valuesOf((issue) => issue.project)],
  ['key issue issuekey', valuesOf((issue) => issue.key)],
  ['type issuetype worktype', valuesOf((issue) => issue.type)],
  ['status', STATUSES],
  ['resolution', valuesOf((issue) => issue.resolution)],
  ['priority', PRIORITIES.toReversed()],
  ['assignee reporter', valuesOf((issue) => issue.reporter)],
  ['labels', valuesOf((issue) => issue.labels)],
  ['statuscategory', valuesOf((issue) => issue.statusCategory)],
  ['component', valuesOf((issue) => issue.component)],
  ['fixversion', valuesOf((issue) => issue.fixVersion)],
  ['sprint', valuesOf((issue) => issue.sprint)],
] as const) {
  for (const name of names.split(' ')) VALUES.set(name, values);
}

export const suggest: Suggest = async ({ field, prefix }) =>
  (VALUES.get(field.toLowerCase()) ?? [])
    .map((value) => ({ value, label: personWith(value)?.name ?? value }))
    .filter(({ label }) => label.toLowerCase().includes(prefix.toLowerCase()));
