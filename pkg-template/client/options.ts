import { expectOptions, isString, optional, optionalCount, optionalMilliseconds } from './checks.js';
import { type Credentials, readCredentials } from './credentials.js';

/** Jira Cloud, or Jira Data Center (and Server). */
export type Deployment = 'cloud' | 'datacenter';

/** A Cloud API token; an OAuth or personal access token; or a Data Center password. */
export type Auth = { email: string; token: string } | { bearer: string } | { username: string; password: string };

/** What `new JqlClient` takes. Times are in milliseconds. */
export interface ClientOptions<D extends Deployment = Deployment> {
  /** The site, with its context path if it has one. In a browser it can be the path of a proxy, such as `/jira`. */
  baseUrl: string | URL;
  /** Leave it out to search anonymously, or through a proxy that adds credentials. */
  auth?: Auth | undefined;
  /** The default is `'cloud'`. */
  deployment?: D | undefined;
  /** Used in place of the global `fetch`. It must honour `redirect: 'manual'`. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /** The longest that one attempt may take, body included. The default is 30,000; 0 is no limit. */
  timeout?: number | undefined;
  /** How often to try again after a 429, 502, 503, 504 or lost connection. The default is 4. */
  retries?: number | undefined;
  /** The first wait when Jira names none; it doubles with each retry. The default is 2,000. */
  retryDelay?: number | undefined;
  /** When Jira asks for a longer wait than this, the call fails at once. The default is 60,000. */
  maxRetryWait?: number | undefined;
  /** Whether a query with a syntax error is refused before it is sent. The default is `true`. */
  checkSyntax?: boolean | undefined;
}

/** The options once checked, with their defaults. */
export interface Settings {
  /** The root of the REST API, with no final slash. */
  apiUrl: string;
  deployment: Deployment;
  credentials: Credentials;
  fetch: NonNullable<ClientOptions['fetch']>;
  timeout: number;
  retries: number;
  retryDelay: number;
  maxRetryWait: number;
  checkSyntax: boolean;
}

export function readSettings(options: ClientOptions): Settings {
  expectOptions('options', options);
  const { deployment = 'cloud' } = options;
  if (deployment !== 'cloud' && deployment !== 'datacenter') {
    throw new TypeError("deployment must be 'cloud' or 'datacenter'");
  }
  return {
    apiUrl: `${readBaseUrl(options.baseUrl)}/rest/api/${deployment === 'cloud' ? 3 : 2}`,
    deployment,
    credentials: readCredentials(options.auth),
    // Looked up on each call, so that a `fetch` installed after the client was made is used.
    fetch: optional('fetch', options.fetch, 'function') ?? ((url, init) => fetch(url, init)),
    timeout: optionalMilliseconds('timeout', options.timeout) ?? 30_000,
    retries: optionalCount('retries', options.retries, 0, 100) ?? 4,
    retryDelay: optionalMilliseconds('retryDelay', options.retryDelay) ?? 2000,
    maxRetryWait: optionalMilliseconds('maxRetryWait', options.maxRetryWait) ?? 60_000,
    checkSyntax: optional('checkSyntax', options.checkSyntax, 'boolean') ?? true,
  };
}

function readBaseUrl(baseUrl: unknown): string {
  const url = isString(baseUrl) || baseUrl instanceof URL ? resolve(`${baseUrl}`) : undefined;
  if (url?.protocol !== 'https:' && url?.protocol !== 'http:') {
    throw new TypeError('baseUrl must be an http or https address, such as https://example.atlassian.net');
  }
  if (url.username || url.password) throw new TypeError('baseUrl must not hold credentials: pass them as auth');
  if (url.search || url.hash) throw new TypeError('baseUrl must not have a query or a fragment');
  return [url.origin, ...url.pathname.split('/').filter(Boolean)].join('/');
}

function resolve(address: string): URL | undefined {
  try {
    // Only a path is relative to the page: a host that lacks its scheme must not send credentials to the page's origin.
    return new URL(address, address.startsWith('/') ? globalThis.location?.href : undefined);
  } catch {
    return undefined;
  }
}
