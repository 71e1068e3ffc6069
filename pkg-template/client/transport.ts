// One call to the REST API: headers, redirects, the time-out and retries.

import { isRecord, isString, optionalMilliseconds } from './checks.js';
import { JiraError } from './errors.js';
import { failureOf, parseJson, type Reply, unexpectedBody } from './failures.js';
import type { Settings } from './options.js';
import type { CallOptions } from './request-types.js';
import { waitBeforeRetry } from './retry.js';
import { sleep, withDeadline } from './timing.js';

export interface Call<T> {
  /** Below the root of the API, with the query string. */
  path: string;
  /** Makes the call a POST. */
  body?: Record<string, unknown> | undefined;
  /** Takes the result from the response's JSON, or gives `undefined` if that has the wrong shape. */
  read(json: Record<string, unknown>): T | undefined;
}

const MAX_REDIRECTS = 5;
const MAX_CAUSES = 3;

export async function send<T>(settings: Settings, call: Call<T>, options: CallOptions): Promise<T> {
  const timeout = optionalMilliseconds('timeout', options.timeout) ?? settings.timeout;
  const signal = options.signal ?? undefined;
  if (signal !== undefined && typeof signal.addEventListener !== 'function') {
    throw new TypeError('signal must be an AbortSignal');
  }
  for (let retried = 0; ; retried++) {
    try {
      const reply = await withDeadline(timeout, signal, (deadline) => exchange(settings, call, deadline));
      return interpret(settings, call, reply);
    } catch (error) {
      const wait = error instanceof JiraError ? waitBeforeRetry(error, retried, settings) : undefined;
      if (wait === undefined) throw error;
      await sleep(wait, signal);
    }
  }
}

function interpret<T>(settings: Settings, call: Call<T>, reply: Reply): T {
  const jql = call.body?.jql;
  const failure = failureOf(reply, settings, isString(jql) ? jql : undefined);
  if (failure) throw failure;
  const json = parseJson(reply.text);
  const result = isRecord(json) ? call.read(json) : undefined;
  if (result === undefined) throw unexpectedBody(reply, settings);
  return result;
}

async function exchange(settings: Settings, { path, body }: Call<unknown>, signal: AbortSignal): Promise<Reply> {
  // Called on its own: a browser's `fetch` refuses to be a method of another object.
  const { fetch } = settings;
  const init: RequestInit = {
    method: body ? 'POST' : 'GET',
    headers: requestHeaders(settings, body !== undefined),
    body: body && JSON.stringify(body),
    redirect: 'manual',
    signal,
  };
  try {
    let url = settings.apiUrl + path;
    for (let redirects = 0; ; redirects++) {
      const response = await fetch(url, init);
      const reply = { status: response.status, headers: response.headers, text: await response.text() };
      const target = redirects < MAX_REDIRECTS ? safeRedirect(url, reply) : undefined;
      if (!target) return reply;
      url = target;
    }
  } catch (error) {
    throw networkFailure(settings, error);
  }
}

function requestHeaders({ credentials }: Settings, hasBody: boolean): Record<string, string> {
  // Jira's XSRF check refuses a POST whose user agent looks like a browser's. A real browser has to keep its own.
  const isBrowser = globalThis.location !== undefined;
  return {
    Accept: 'application/json',
    ...(hasBody && { 'Content-Type': 'application/json', 'X-Atlassian-Token': 'no-check' }),
    ...(!isBrowser && { 'User-Agent': 'jql-wasm' }),
    ...(credentials.header && { Authorization: credentials.header }),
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

/** Keeps the words of the error but not the object, since HTTP libraries attach the request's headers to theirs. */
function networkFailure({ apiUrl, credentials }: Settings, error: unknown): JiraError {
  const reasons = isString(error) ? [error] : [];
  for (let cause = error; isRecord(cause) && reasons.length < MAX_CAUSES; cause = cause.cause) {
    reasons.push([cause.message, cause.code].find((text) => isString(text) && text) as string);
  }
  const hint = globalThis.location ? '. In a browser this is also how a refusal by CORS looks' : '';
  const reason = credentials.redact(reasons.filter(Boolean).join(': '));
  return new JiraError('network', `Could not reach ${new URL(apiUrl).origin} (${reason})${hint}`);
}
