// Reaching Jira with `fetch`: credentials, redirects and lost connections.

import { isRecord } from '../common/index.js';
import { isString } from './checks.js';
import { type Credentials, withoutCredentials } from './credentials.js';
import { JiraError } from './errors.js';
import { type Exchange, jsonHeaders, type Reply } from './exchange.js';

type Fetch = (url: string, init: RequestInit) => Promise<Response>;

const MAX_REDIRECTS = 5;
const MAX_REASONS = 3;

export function overHttp(baseUrl: string, credentials: Credentials, fetch: Fetch): Exchange {
  return async (path, body, signal) => {
    // Jira's XSRF check refuses a POST whose user agent looks like a browser's. A real browser has to keep its own.
    const isBrowser = globalThis.location !== undefined;
    const headers = {
      ...jsonHeaders(body),
      ...(!isBrowser && { 'User-Agent': 'jql-wasm' }),
      ...(credentials.header && { Authorization: credentials.header }),
    };
    const init: RequestInit = { method: body ? 'POST' : 'GET', headers, body, redirect: 'manual', signal };
    try {
      let url = baseUrl + path;
      for (let redirects = 0; ; redirects++) {
        const response = await fetch(url, init);
        const reply = { status: response.status, headers: response.headers, text: await response.text() };
        const target = redirects < MAX_REDIRECTS ? safeRedirect(url, reply) : undefined;
        if (!target) return reply;
        url = target;
      }
    } catch (error) {
      throw networkFailure(baseUrl, credentials, error);
    }
  };
}

/** Where to repeat the request, if the reply asks for exactly that and the credentials would stay on their origin. */
function safeRedirect(from: string, { status, headers }: Reply): string | undefined {
  const location = headers.get('Location');
  if ((status !== 307 && status !== 308) || !location) return undefined;
  try {
    const target = new URL(location, from);
    return target.origin === new URL(from).origin ? target.href : undefined;
  } catch {
    return undefined;
  }
}

function networkFailure(baseUrl: string, credentials: Credentials, error: unknown): JiraError {
  const reasons = isString(error) ? [error] : [];
  for (let cause = error; isRecord(cause) && reasons.length < MAX_REASONS; cause = cause.cause) {
    reasons.push([cause.message, cause.code].find((text) => isString(text) && text) as string);
  }
  const hint = globalThis.location ? '. In a browser this is also how a refusal by CORS looks' : '';
  const reason = credentials.redact(reasons.filter(Boolean).join(': '));
  return new JiraError('network', `Could not reach ${new URL(baseUrl).origin} (${reason})${hint}`, {
    cause: withoutCredentials(error, credentials),
  });
}
