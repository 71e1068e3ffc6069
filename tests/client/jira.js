// A Jira on loopback that is as strict, and as odd, as the real Cloud and Data Center are known to be.

import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { parse } from 'jql-wasm';
import { JqlClient } from 'jql-wasm/client';

export const AUTH = {
  apiToken: { email: 'kim@example.com', token: 'ATATT-api/token+1=' },
  bearer: { bearer: 'personal-access-token' },
  password: { username: 'kïm', password: 'pä"ss:<wörd> 🔑' },
};

export const headerOf = ({ bearer, email, token, username, password }) =>
  bearer ? `Bearer ${bearer}` : `Basic ${Buffer.from(`${email ?? username}:${token ?? password}`).toString('base64')}`;

const ACCEPTED = Object.values(AUTH).map(headerOf);

const AUTOCOMPLETE_DATA = {
  visibleFieldNames: [
    { value: 'project', displayName: 'project', searchable: 'true', operators: ['=', 'in'], types: [] },
    { value: 'status', displayName: 'status', auto: 'true', searchable: 'true', operators: ['=', 'in'], types: [] },
    {
      value: '"Boil time"',
      displayName: 'Boil time - cf[10041]',
      cfid: 'cf[10041]',
      searchable: 'true',
      operators: ['=', '<', '>'],
      types: ['java.lang.Number'],
    },
    ...[
      ['Crew', 10001, 'com.atlassian.jira.teams.TeamId'],
      ['Iteration', 10020, 'com.atlassian.greenhopper.service.sprint.Sprint'],
      ['Status', 10050, 'com.atlassian.jira.issue.customfields.option.Option'],
    ].map(([name, id, type]) => ({
      value: name,
      displayName: `${name} - cf[${id}]`,
      cfid: `cf[${id}]`,
      auto: 'true',
      searchable: 'true',
      operators: ['=', 'in'],
      types: [type],
    })),
  ],
  visibleFunctionNames: [{ value: 'now()', displayName: 'now()', types: ['java.util.Date'] }],
  jqlReservedWords: ['select'],
};

const STATUSES = ['Review', 'In Review', 'Done'];
const NAVIGABLE = ['summary', 'status', 'updated', 'customfield_10016'];

export const makeIssue = (number) => ({
  id: `${1000 + number}`,
  key: `OAK-${number}`,
  fields: {
    summary: `Issue ${number}`,
    status: { id: '3', name: 'Done', statusCategory: { id: 3, key: 'done', name: 'Done' } },
    updated: '2026-02-03T09:15:30.000+0100',
    customfield_10016: number,
    comment: { comments: [], startAt: 0, maxResults: 0, total: 0 },
  },
});

export const keysUpTo = (count) => Array.from({ length: count }, (_, index) => `OAK-${index + 1}`);

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

const refuse = (status, message) => ({ status, body: { errorMessages: [message], errors: {} } });

/**
 * Starts a server that lasts as long as the test `t`. `jira.intercept(request, usualReply)` may return another reply:
 * `{ status, headers, body }`, or a function that is handed the raw response.
 */
export async function startJira(t, deployment, { count = 7, pageCap = 100, contextPath = '', window = 10_000 } = {}) {
  const jira = {
    deployment,
    contextPath,
    pageCap,
    window,
    issues: Array.from({ length: count }, (_, index) => makeIssue(index + 1)),
    tokens: new Map(),
    requests: [],
    intercept: undefined,
    client: (options) =>
      new JqlClient({ baseUrl: jira.url, deployment, auth: AUTH.apiToken, retryDelay: 1, ...options }),
    /** Answers the next requests with these replies, and later ones as usual. */
    replyWith: (...replies) => {
      jira.intercept = () => replies.shift();
    },
  };
  const server = createServer(async (incoming, response) => {
    const { pathname: path, searchParams } = new URL(incoming.url, jira.url);
    const sent = await text(incoming);
    const { method, headers } = incoming;
    const request = {
      method,
      path,
      headers,
      searchParams,
      query: Object.fromEntries(searchParams),
      body: sent && JSON.parse(sent),
    };
    jira.requests.push(request);
    const usual = answer(jira, request);
    const reply = jira.intercept?.(request, usual) ?? usual;
    if (typeof reply === 'function') return reply(response);
    response.writeHead(reply.status ?? 200, reply.headers);
    response.end(typeof reply.body === 'string' ? reply.body : JSON.stringify(reply.body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  jira.url = `http://127.0.0.1:${server.address().port}${contextPath}`;
  jira.stop = () => {
    server.closeAllConnections();
    return new Promise((resolve) => server.close(resolve));
  };
  t.after(jira.stop);
  return jira;
}

function answer(jira, request) {
  const { method, path, headers } = request;
  const isCloud = jira.deployment === 'cloud';
  const root = `${jira.contextPath}/rest/api/${isCloud ? 3 : 2}`;
  const route = path.startsWith(root) ? `${method} ${path.slice(root.length)}` : '';

  if (method === 'POST' && /Mozilla/.test(headers['user-agent'])) return { status: 403, body: 'XSRF check failed' };
  if (method === 'POST' && headers['content-type'] !== 'application/json') return { status: 415, body: '' };
  if (headers.authorization && !ACCEPTED.includes(headers.authorization)) {
    const failed = { 'X-Seraph-LoginReason': 'AUTHENTICATED_FAILED' };
    if (isCloud) return { headers: failed, body: { issues: [], isLast: true, count: 0, results: [] } };
    return { status: 401, headers: failed, body: '<html><title>Unauthorized (401)</title></html>' };
  }
  if (route === 'GET /jql/autocompletedata') return { body: AUTOCOMPLETE_DATA };
  if (route === 'GET /jql/autocompletedata/suggestions') return suggestions(request.query);
  if (route === 'GET /filter/10200')
    return { body: { id: '10200', name: 'Oaks', jql: 'project = OAK ORDER BY created' } };
  if (route.startsWith('GET /filter/')) return refuse(400, 'The selected filter is not available to you.');
  if (isCloud && route === 'POST /jql/autocompletedata') return { body: AUTOCOMPLETE_DATA };
  if (isCloud && route === 'POST /search/jql') return cloudSearch(jira, request.body);
  if (isCloud && route === 'POST /search/approximate-count') {
    const fault = checkBody(request.body, { jql: 'string' }) ?? checkJql(request.body.jql, true);
    return fault ?? { body: { count: jira.issues.length } };
  }
  if (isCloud && route.endsWith(' /search')) return refuse(410, 'This API is gone. Use /rest/api/3/search/jql.');
  if (!isCloud && route === 'POST /search') return dataCenterSearch(jira, request.body);
  return { status: 404, body: '<html><h1>Dead link</h1></html>' };
}

function checkBody(body, types) {
  const typeOf = (value) => (Array.isArray(value) ? `${typeof value[0]}[]` : typeof value);
  const fits = ([name, value]) => typeOf(value) === types[name] || (value?.length === 0 && types[name]?.endsWith('[]'));
  return Object.entries(body).every(fits) ? undefined : refuse(400, 'Invalid request payload.');
}

function checkJql(jql = '', mustBeBounded) {
  const { query, errors } = parse(jql);
  if (errors.length > 0) {
    const lines = jql.slice(0, errors[0].from).split('\n');
    return refuse(400, `Error in the JQL Query: no. (line ${lines.length}, character ${lines.at(-1).length + 1})`);
  }
  if (mustBeBounded && !query.where) return refuse(400, 'Unbounded JQL queries are not allowed here.');
  if (mustBeBounded && query.orderBy?.fields.length > 7) return refuse(400, 'Too many ORDER BY fields.');
  return undefined;
}

function cloudSearch(jira, body) {
  const { jql, nextPageToken, maxResults = 50, fields, expand = '' } = body;
  const fault =
    checkBody(body, {
      jql: 'string',
      nextPageToken: 'string',
      maxResults: 'number',
      fields: 'string[]',
      expand: 'string',
      properties: 'string[]',
      fieldsByKeys: 'boolean',
      reconcileIssues: 'number[]',
    }) ?? checkJql(jql, true);
  if (fault) return fault;
  if (maxResults < 1 || maxResults > 5000) return refuse(400, 'maxResults is out of range.');
  const place = nextPageToken === undefined ? { jql, start: 0 } : jira.tokens.get(nextPageToken);
  if (place?.jql !== jql) return refuse(400, 'The provided next page token is invalid or expired.');

  const end = place.start + Math.min(maxResults, jira.pageCap);
  const issues = jira.issues.slice(place.start, end);
  const page = fields ? project(issues, fields, expand.split(',')) : { issues: issues.map(({ id }) => ({ id })) };
  if (end >= jira.issues.length) return { body: { ...page, isLast: true } };
  const token = randomUUID();
  jira.tokens.set(token, { jql, start: end });
  return { body: { ...page, nextPageToken: token, isLast: false } };
}

function dataCenterSearch(jira, body) {
  const { jql, startAt = 0, fields = ['*navigable'], expand = [] } = body;
  const types = { jql: 'string', startAt: 'number', maxResults: 'number', validateQuery: 'boolean' };
  const fault = checkBody(body, { ...types, fields: 'string[]', expand: 'string[]' }) ?? checkJql(jql, false);
  if (fault) return fault;
  const maxResults = Math.min(body.maxResults ?? 50, jira.pageCap);
  if (startAt + maxResults > jira.window) {
    return { status: 500, body: '<?xml version="1.0"?><status><message>Result window is too large</message></status>' };
  }
  const page = project(jira.issues.slice(startAt, startAt + maxResults), fields, expand);
  const nulls = { names: null, schema: null, warningMessages: null };
  return {
    headers: { 'retry-after': '0' },
    body: { ...nulls, startAt, maxResults, total: jira.issues.length, ...page },
  };
}

function project(issues, selectors, expand) {
  const all = Object.keys(makeIssue(0).fields);
  const groups = { '*all': all, '*navigable': NAVIGABLE };
  const asked = selectors.flatMap((selector) => groups[selector] ?? selector);
  const ids = all.filter((id) => asked.includes(id) && !asked.includes(`-${id}`));
  const byId = (valueFor) => Object.fromEntries(ids.map((id) => [id, valueFor(id)]));
  return {
    issues: issues.map(({ id, key, fields }) => ({
      id,
      key,
      self: `https://jira.example.com/rest/api/2/issue/${id}`,
      ...(ids.length > 0 && { fields: byId((field) => fields[field]) }),
      ...(expand.includes('changelog') && { changelog: { startAt: 0, maxResults: 0, total: 0, histories: [] } }),
    })),
    ...(expand.includes('names') && { names: byId((id) => id[0].toUpperCase() + id.slice(1)) }),
    ...(expand.includes('schema') && { schema: byId((id) => ({ type: 'string', system: id })) }),
  };
}

function suggestions(query) {
  const mixes = [
    'fieldName',
    'fieldName,fieldValue',
    'fieldName,predicateName',
    'fieldName,predicateName,predicateValue',
  ];
  if (!mixes.includes(Object.keys(query).sort().join())) return refuse(400, 'Invalid combination of parameters.');
  const typed = query.fieldValue ?? query.predicateValue ?? '';
  const results = STATUSES.filter((name) => name.includes(typed)).map((name) => ({
    value: name.includes(' ') ? `"${name}"` : name,
    displayName: name.replace(typed, `<b>${typed}</b>`),
  }));
  return { body: { results } };
}
