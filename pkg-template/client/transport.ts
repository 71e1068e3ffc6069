// One call to the REST API: the time-out, retries, and reading the answer.

import { isRecord } from '../common/index.js';
import { isString, optionalMilliseconds, parseJson } from './checks.js';
import { JiraError } from './errors.js';
import type { Reply } from './exchange.js';
import { failureOf, unexpectedBody } from './failures.js';
import { HostFailure } from './host.js';
import type { Settings } from './options.js';
import type { CallOptions } from './request-types.js';
import { waitBeforeRetry } from './retry.js';
import { sleep, withDeadline } from './timing.js';

export interface Call<T> {
  /** Below `/rest/`. The default is the deployment's version of Jira's own API. */
  api?: string | undefined;
  /** Below the root of the API, with the query string. */
  path: string;
  /** Makes the call a POST. */
  body?: Record<string, unknown> | undefined;
  /** What the path names, such as `filter 12`, where a 404 is about that and not about the endpoint. */
  subject?: string;
  /** Whether the answer may be a bare array. It then reaches `read` as `{ values }`, like Jira's paged lists. */
  isList?: boolean;
  /** Takes the result from the response's JSON, or gives `undefined` if that has the wrong shape. */
  read(json: Record<string, unknown>): T | undefined;
}

export async function send<T>(settings: Settings, call: Call<T>, options: CallOptions): Promise<T> {
  const timeout = optionalMilliseconds('timeout', options.timeout) ?? settings.timeout;
  const signal = options.signal ?? undefined;
  if (signal !== undefined && typeof signal.addEventListener !== 'function') {
    throw new TypeError('signal must be an AbortSignal');
  }
  const path = `/rest/${call.api ?? (settings.deployment === 'cloud' ? 'api/3' : 'api/2')}${call.path}`;
  const body = call.body && JSON.stringify(call.body);
  for (let retried = 0; ; retried++) {
    try {
      const reply = await withDeadline(timeout, signal, (deadline) => settings.exchange(path, body, deadline));
      return interpret(settings, call, reply);
    } catch (error) {
      if (error instanceof HostFailure) throw error.thrown;
      const wait = error instanceof JiraError ? waitBeforeRetry(error, retried, settings) : undefined;
      if (wait === undefined) throw error;
      await sleep(wait, signal);
    }
  }
}

function interpret<T>(settings: Settings, call: Call<T>, reply: Reply): T {
  const jql = call.body?.jql;
  const failure = failureOf(reply, settings, { jql: isString(jql) ? jql : undefined, subject: call.subject });
  if (failure) throw failure;
  const parsed = parseJson(reply.text);
  const json = call.isList && Array.isArray(parsed) ? { values: parsed } : parsed;
  const result = isRecord(json) ? call.read(json) : undefined;
  if (result === undefined) throw unexpectedBody(reply, settings);
  return result;
}
