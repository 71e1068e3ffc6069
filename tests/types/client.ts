import type { Describe, EditorMessage, Suggest, SuggestArgument } from 'jql-wasm';
import { jql, where } from 'jql-wasm/builder';
import { type AdfDocument, type Changelog, type Issue, JiraError, JqlClient, type Status } from 'jql-wasm/client';

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** Compiles only when the type of `value` is exactly `Expected`. */
declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Equal<Actual, Expected> extends true ? [] : [never]
) => void;

const baseUrl = 'https://jira.example.com';
const cloud = new JqlClient({ baseUrl, deployment: 'cloud', auth: { email: 'e', token: 't' }, fetch });
const dataCenter = new JqlClient({ baseUrl, deployment: 'datacenter', auth: { bearer: 'b' } });
const custom = new JqlClient<{ customfield_1: number | null; customfield_2: string[] }>({ baseUrl });

export async function fieldsFollowTheRequest() {
  for await (const issue of cloud.issues({ jql: '', fields: ['summary', 'status', 'labels'] })) {
    exactly<{ summary: string; status: Status; labels: string[] }>()(issue.fields);
    exactly<string>()(issue.key);
    // @ts-expect-error not asked for
    issue.fields.description;
    // @ts-expect-error not asked for
    issue.fields.customfield_1;
    // @ts-expect-error not expanded
    issue.changelog;
  }
  for await (const issue of cloud.issues('')) {
    // @ts-expect-error no field was asked for
    issue.fields.summary;
  }
  for await (const { fields } of cloud.issues('', { fields: ['*navigable', '-summary'] })) {
    exactly<Status>()(fields.status);
    exactly<unknown>()(fields.customfield_7);
    // @ts-expect-error left out
    fields.summary;
    // @ts-expect-error not navigable
    fields.comment;
  }
  // @ts-expect-error no such field
  cloud.query('', { fields: ['sumary'] });
  // @ts-expect-error not the id of a custom field
  cloud.query('', { fields: ['customfield_x'] });
  // @ts-expect-error the type of the variable must not stand in for the request
  const claimed: Issue<'summary'>[] = (await cloud.query('')).issues;
  return claimed;
}

export async function expansionsFollowTheRequest() {
  const page = await cloud.query('', { fields: ['summary'], expand: ['names', 'changelog', 'renderedFields'] });
  exactly<{ summary: string }>()(page.names);
  // @ts-expect-error not expanded
  page.schema;
  for (const issue of page.issues) {
    exactly<Changelog<'cloud'>>()(issue.changelog);
    exactly<{ summary: string | null }>()(issue.renderedFields);
    // @ts-expect-error not expanded
    issue.transitions;
    // @ts-expect-error belongs to the page
    issue.names;
  }
  for await (const issue of cloud.issues('', { expand: ['versionedRepresentations'], properties: ['support'] })) {
    exactly<{ support?: unknown }>()(issue.properties);
    // @ts-expect-error replaced by versionedRepresentations
    issue.fields;
  }
  // @ts-expect-error no such expansion
  cloud.query('', { expand: ['everything'] });
}

export async function customFieldsCanBeDeclared() {
  for await (const { fields } of custom.issues('', { fields: ['customfield_1', 'customfield_3'] })) {
    exactly<{ customfield_1: number | null; customfield_3: unknown }>()(fields);
  }
  for await (const { fields } of custom.issues('', { fields: ['*all'] })) {
    exactly<string[]>()(fields.customfield_2);
    exactly<unknown>()(fields.customfield_3);
    exactly<number>()(fields.comment.total);
  }
}

export async function typesFollowTheDeployment() {
  const fields = ['description', 'assignee'] as const;
  const cloudPage = await cloud.query(where().project('OAK'), { fields });
  for (const issue of cloudPage.issues) {
    exactly<AdfDocument | null>()(issue.fields.description);
    exactly<string | undefined>()(issue.fields.assignee?.accountId);
  }
  // @ts-expect-error Cloud has no total
  cloudPage.total;

  const page = await dataCenter.query({ jql: jql`project = OAK`, fields });
  for (const issue of page.issues) exactly<string | null>()(issue.fields.description);
  exactly<number>()(page.startAt);
  // @ts-expect-error Data Center has no account ids
  page.issues[0]?.fields.assignee?.accountId;

  exactly<number | undefined>()((await custom.query('')).total);
}

export const anyDeployment: JqlClient[] = [cloud, dataCenter];
export const suggest: Suggest = cloud.suggest;
export const suggestArgument: SuggestArgument = cloud.suggestArgument;
export const describe: Describe = cloud.describe;
export const messagesOf = (error: JiraError): EditorMessage[] => error.toMessages();
export const isRateLimited = (error: unknown) => error instanceof JiraError && error.code === 'rate-limited';

// @ts-expect-error a token needs its e-mail address
new JqlClient({ baseUrl, auth: { token: 't' } });
// @ts-expect-error a condition with no value is not a query
cloud.count(where().status());

export async function statusCategoryIsAField() {
  for await (const { fields } of cloud.issues(await cloud.filter(1), { fields: ['statusCategory'], limit: 5 })) {
    exactly<Status['statusCategory'] | undefined>()(fields.statusCategory);
  }
}

const request = (path: string, init: RequestInit) => fetch(path, init);
exactly<JqlClient<object, 'datacenter'>>()(new JqlClient({ request, deployment: 'datacenter' }));
// @ts-expect-error the host adds the credentials
new JqlClient({ request, auth: { bearer: 'b' } });
