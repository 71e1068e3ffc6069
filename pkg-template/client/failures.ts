// Turns responses that are not results into errors that say what to do.

import { isRecord } from '../common/index.js';
import { isString, parseJson, stringsIn } from './checks.js';
import { JiraError, type JiraErrorCode } from './errors.js';
import type { Reply } from './exchange.js';
import { htmlToText } from './html.js';
import { locate } from './locate.js';
import type { Settings } from './options.js';
import { requestedWait } from './retry.js';

/** What a call was about: the query that was sent, or the thing that its path names. */
interface Topic {
  jql?: string | undefined;
  subject?: string | undefined;
}

type Cause = [code: JiraErrorCode, summary: string];

const MAX_BODY = 16_384;
const MAX_EXCERPT = 200;

const BAD_CREDENTIALS: Cause = ['unauthorized', 'Jira did not accept the credentials, which may have expired'];

export const WINDOW_ADVICE = 'Split the query into smaller ones, for example by ranges of `created`';

/** The error that a reply stands for, if any. */
export function failureOf(reply: Reply, settings: Settings, { jql, subject }: Topic): JiraError | undefined {
  const cause = loginFailure(reply, settings) ?? statusFailure(reply, settings, subject);
  return cause && errorOf(cause, reply, settings, jql);
}

/** The error for a successful reply whose body is not what the endpoint promises. */
export function unexpectedBody(reply: Reply, settings: Settings): JiraError {
  const summary = `The answer is not Jira's JSON; check ${wayIn(settings)}, and whether a login page or proxy is in the way`;
  return errorOf(['bad-response', summary], reply, settings);
}

/** The option that decides where calls go. */
const wayIn = ({ baseUrl }: Settings) => (baseUrl === undefined ? 'request' : 'baseUrl');

/** With bad credentials Jira may carry on as an anonymous user and answer 200. Only these headers tell. */
function loginFailure({ status, headers }: Reply, { credentials }: Settings): Cause | undefined {
  const reason = headers.get('X-Seraph-LoginReason') ?? '';
  if (reason.includes('AUTHENTICATION_DENIED')) {
    return ['unauthorized', 'Jira has locked the account; log in with a browser and answer the CAPTCHA'];
  }
  if (reason.includes('AUTHENTICATED_FAILED')) return BAD_CREDENTIALS;
  // Other statuses can come before Jira has looked at the credentials.
  const isAboutUser = (status >= 200 && status < 300) || status === 400 || status === 403;
  const expectsLogin = credentials.header !== undefined && credentials.user !== 'anonymous';
  return isAboutUser && expectsLogin && headers.get('X-AUSERNAME') === 'anonymous' ? BAD_CREDENTIALS : undefined;
}

function statusFailure({ status, headers, text }: Reply, settings: Settings, subject?: string): Cause | undefined {
  const { baseUrl, deployment, credentials } = settings;
  if (status >= 200 && status < 300) return undefined;
  // A browser hides a redirect that it did not follow behind the status 0.
  if (status < 400) {
    const target = credentials.redact(headers.get('Location')?.split(/[?#]/)[0] ?? 'another address');
    return [
      'redirect',
      `Jira redirected to ${target}, which was not followed; check ${wayIn(settings)} and the credentials`,
    ];
  }
  if (status === 400 && /next page token is invalid/i.test(text)) {
    return ['invalid-page-token', 'The page token has expired or belongs to another query; start again without it'];
  }
  if (status === 400 && /unbounded JQL/i.test(text)) {
    return ['unbounded-query', 'Jira needs a condition in the query, such as a project or a date'];
  }
  if (status === 401 && baseUrl === undefined) return ['unauthorized', "Jira refused the app; check the app's scopes"];
  if (status === 401) {
    return credentials.header ? BAD_CREDENTIALS : ['unauthorized', 'Jira needs credentials; pass auth'];
  }
  if (status === 403) return ['forbidden', 'Jira does not allow this call'];
  // Jira answers 400 for a filter that is not there. A 404 that is not JSON did not come from the endpoint.
  if (subject && (status === 400 || status === 404) && isRecord(parseJson(text))) {
    return ['not-found', `There is no ${subject}, or the user may not see it`];
  }
  if (status === 404 || status === 410) {
    return [
      'not-found',
      `There is no such endpoint; check ${wayIn(settings)}, and that deployment should be '${deployment}'`,
    ];
  }
  if (status === 429) return ['rate-limited', "Jira's rate limit was reached"];
  if (status < 500) return ['bad-request', 'Jira refused the request'];
  if (status === 500 && /result.window/i.test(text)) {
    return ['result-window', `Jira does not page this far. ${WINDOW_ADVICE}`];
  }
  return ['server-error', 'Jira failed'];
}

function errorOf([code, summary]: Cause, reply: Reply, settings: Settings, jql?: string): JiraError {
  const { redact } = settings.credentials;
  const { status, headers, text } = reply;
  const json = parseJson(text);
  const messages = messagesIn(json).map(redact);
  // Redacted before it is cut, so that the cut cannot leave half a secret.
  const body = redact(text).slice(0, MAX_BODY);
  const detail = json === undefined ? excerpt(body) : messages.join(' ');
  return new JiraError(code, `${summary} (HTTP ${status})${detail && `: ${detail}`}`, {
    status,
    messages,
    body,
    retryAfter: requestedWait(status, headers),
    diagnostics: jql !== undefined && code === 'bad-request' ? locate(messages, jql) : [],
  });
}

function messagesIn(json: unknown): string[] {
  if (!isRecord(json)) return [];
  const byParameter = Object.entries(isRecord(json.errors) ? json.errors : {})
    .filter(([, message]) => isString(message))
    .map(([parameter, message]) => `${parameter}: ${message}`);
  // Gateways have forms of their own.
  const { error, error_description, errorMessage, message } = json;
  const others = stringsIn([isRecord(error) ? error.message : error, error_description, errorMessage, message]);
  return [...stringsIn(json.errorMessages), ...byParameter, ...new Set(others.filter(Boolean))];
}

function excerpt(body: string): string {
  const text = htmlToText(body.replaceAll('><', '> <')).replace(/\s+/g, ' ').trim();
  return text.length > MAX_EXCERPT ? `${text.slice(0, MAX_EXCERPT)}…` : text;
}
