import assert from 'node:assert/strict';
import { complete, createSchema, diagnose, schemaFromJira } from 'jql-wasm';
import { applyFix } from '../support/edits.js';

const EQ = ['=', '!=', 'in', 'not in'];
const IS = ['is', 'is not'];
const ORD = ['<', '<=', '>', '>='];
const TXT = ['~', '!~', ...IS];
const HIST = ['was', 'was not', 'was in', 'was not in', 'changed'];
const JIRA = 'com.atlassian.jira';
const USER = `${JIRA}.user.ApplicationUser`;
const SPRINT = 'com.atlassian.greenhopper.service.sprint.Sprint';
const OPTION = `${JIRA}.issue.customfields.option.Option`;
const usable = { searchable: 'true', orderable: 'true' };

const system = (value, type, operators, flags = usable) => ({
  value,
  displayName: value,
  types: [type],
  operators,
  ...flags,
});
const named = (value, type, operators) => system(value, type, operators, { ...usable, auto: 'true' });
const call = (value, type, flags) => ({ value, displayName: value, types: [type], ...flags });

/** A custom field as a site lists it. */
export function custom(value, name, id, type, operators, flags = usable) {
  return { value, displayName: `${name} - cf[${id}]`, cfid: `cf[${id}]`, types: [type], operators, ...flags };
}

/** The autocomplete data of a made-up site. */
export const siteData = {
  visibleFieldNames: [
    custom('Component', 'Component', 10001, OPTION, [...EQ, ...IS]),
    custom('"Boil time"', 'Boil time', 10041, 'java.lang.Number', [...EQ, ...IS, ...ORD]),
    custom('cf[10052]', 'Finish', 10052, 'java.lang.String', TXT, { orderable: 'true' }),
    system('"Finish[Short text]"', 'java.lang.String', TXT, { searchable: 'true' }),
    custom('cf[10060]', 'R&amp;D - cf[x]', 10060, OPTION, EQ),
    custom('cf[10061]', 'R&amp;D - cf[x]', 10061, 'java.lang.String', TXT),
    custom('"[CHART] Time in Status"', '[CHART] Time in Status', 10070, 'java.lang.Object', []),
    custom('Sprint', 'Sprint', 10020, SPRINT, [...EQ, ...IS], { ...usable, auto: 'true' }),
    custom('"Epic Link"', 'Epic Link', 10014, `${JIRA}.issue.Issue`, EQ, { ...usable, deprecated: 'true' }),
    custom('Kettle', 'Kettle', 10080, 'org.example.Kettle', EQ),
    named('assignee', USER, [...EQ, ...IS, ...HIST]),
    system('comment', 'java.lang.String', ['~', '!~'], { searchable: 'true', orderable: 'false' }),
    named('component', `${JIRA}.bc.project.component.ProjectComponent`, [...EQ, ...IS]),
    system('created', 'java.util.Date', [...EQ, ...IS, ...ORD]),
    system('createdDate', 'java.util.Date', [...EQ, ...IS, ...ORD]),
    system('due', 'java.util.Date', [...EQ, ...IS, ...ORD]),
    system('environment', 'java.lang.String', TXT),
    system('issue.property', 'java.lang.Object', [...EQ, ...IS, ...ORD, '~', '!~'], { searchable: 'true' }),
    named('issuetype', `${JIRA}.issue.issuetype.IssueType`, [...EQ, ...IS]),
    named('labels', `${JIRA}.issue.label.Label`, [...EQ, ...IS]),
    named('project', `${JIRA}.project.Project`, [...EQ, ...IS]),
    named('status', `${JIRA}.issue.status.Status`, [...EQ, ...IS, ...HIST]),
    system('summary', 'java.lang.String', TXT),
    system('timespent', `${JIRA}.types.Duration`, [...EQ, ...IS, ...ORD]),
  ],
  visibleFunctionNames: [
    call('currentUser()', 'com.atlassian.crowd.embedded.api.User'),
    call('membersOf("")', USER),
    call('now()', 'java.util.Date'),
    call('startOfDay()', 'java.util.Date'),
    call('openSprints()', SPRINT, { isList: 'true' }),
    call('subTaskIssueTypes()', `${JIRA}.issue.issuetype.IssueType`),
    call('teamOf("")', USER),
    call('deputies()', USER, { isList: 'true', supportsListAndSingleValueOperators: 'true' }),
    call('hotKettles()', 'org.example.HotKettle', { isList: 'true' }),
  ],
  jqlReservedWords: ['select', 'it'],
};

export const site = schemaFromJira(siteData);

export const app = createSchema({
  fields: {
    title: { type: 'text', sortable: false },
    pages: 'number',
    published: 'date',
    state: { values: ['Draft', 'In review', 'say "hi"', 'empty', '42'], required: true },
    author: { type: 'user', aliases: ['writer'], description: 'Who wrote it.' },
    relevance: { type: 'number', searchable: false },
    Größe: 'number',
    order: 'number',
  },
  functions: {
    me: { type: 'user', returns: 'single', parameters: [] },
    team: { type: 'user', returns: 'list', parameters: ['name', 'role?'] },
  },
});

/** Each diagnostic as `severity code: the text it marks`. */
export function findings(text, options) {
  return diagnose(text, options).map(({ severity, code, from, to }) => `${severity} ${code}: ${text.slice(from, to)}`);
}

/** The text after the best fix of the only diagnostic. */
export function mended(text, options) {
  const found = diagnose(text, options);
  assert.equal(found.length, 1, `${text}: ${JSON.stringify(found)}`);
  return applyFix(text, found[0].fixes[0]);
}

/** Completes at the `$` in `marked`. */
export function completeAt(marked, schema) {
  const text = marked.replace('$', '');
  const result = complete(text, marked.indexOf('$'), { schema });
  const labels = result.items.map(({ label }) => label);
  const accept = (label = labels[0]) =>
    text.slice(0, result.from) + result.items[labels.indexOf(label)].insert + text.slice(result.to);
  return { ...result, labels, accept, replaced: text.slice(result.from, result.to) };
}
