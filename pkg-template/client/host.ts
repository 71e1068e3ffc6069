// Reaching Jira through the app's host, which knows the site and adds the credentials.

import { isRecord } from '../common/index.js';
import { isString } from './checks.js';
import { type Exchange, jsonHeaders, type Reply } from './exchange.js';

/** What a host's `request` is handed beside the path. It has no `signal`, which Forge logs as an error. */
export interface HostRequestInit {
  method: 'GET' | 'POST';
  headers: Record<string, string>;
  /** JSON, with a POST. */
  body?: string;
}

/** What a host answers: the part of a `Response` that Forge has, or the result of Connect's `AP.request`. */
export type HostResponse =
  | { status: number; headers: { get(name: string): string | null }; text(): Promise<string> }
  | { body: string; xhr: { status: number; getResponseHeader?(name: string): string | null } };

/** A host's way to call Jira. `path` starts with `/rest/`, is already encoded, and includes the query string. */
export type HostRequest = (path: string, init: HostRequestInit) => PromiseLike<HostResponse> | HostResponse;

/** Carries what a host threw past the retries, whatever it is. */
export class HostFailure {
  constructor(readonly thrown: unknown) {}
}

export function throughHost(request: HostRequest): Exchange {
  return async (path, body) => {
    const headers = jsonHeaders(body);
    try {
      return await read(
        await request(path, body === undefined ? { method: 'GET', headers } : { method: 'POST', headers, body }),
      );
    } catch (thrown) {
      // Connect rejects with Jira's answer whenever that is not a success.
      const reply = connectReply(thrown);
      if (reply) return reply;
      throw new HostFailure(thrown);
    }
  };
}

async function read(response: HostResponse): Promise<Reply> {
  if (isRecord(response) && 'text' in response && typeof response.headers?.get === 'function') {
    return { status: response.status, headers: response.headers, text: await response.text() };
  }
  const reply = connectReply(response);
  if (reply) return reply;
  throw new TypeError('request must give a response with status, headers.get and text, or what AP.request gives');
}

function connectReply(result: unknown): Reply | undefined {
  if (!isRecord(result) || !isRecord(result.xhr)) return undefined;
  const { xhr } = result;
  // The status is 0 when Jira was never reached.
  if (typeof xhr.status !== 'number' || xhr.status === 0) return undefined;
  const get = (name: string) => (typeof xhr.getResponseHeader === 'function' && xhr.getResponseHeader(name)) || null;
  return {
    status: xhr.status,
    headers: { get },
    text: [result.body, xhr.responseText, result.err].find(isString) ?? '',
  };
}
