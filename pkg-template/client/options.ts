import { expectOptions, isString, optional, optionalCount, optionalMilliseconds } from './checks.js';
import { type Credentials, readCredentials } from './credentials.js';
import type { Exchange } from './exchange.js';
import { type HostRequest, throughHost } from './host.js';
import { overHttp } from './http.js';

/** Jira Cloud, or Jira Data Center (and Server). */
export type Deployment = 'cloud' | 'datacenter';

/** A Cloud API token; an OAuth or personal access token; or a Data Center password. */
export type Auth = { email: string; token: string } | { bearer: string } | { username: string; password: string };

/** What every client takes. Times are in milliseconds. */
interface CommonOptions<D extends Deployment> {
  /** The default is `'cloud'`. */
  deployment?: D | undefined;
  /** Where people open Jira, for `link`. It is needed where `baseUrl` is a gateway or a proxy. */
  siteUrl?: string | URL | undefined;
  /** The longest that one attempt may take, body included. The default is 30,000; 0 is no limit. */
  timeout?: number | undefined;
  /** How often to try again after a 429, 502, 503, 504 or lost connection. The default is 4. */
  retries?: number | undefined;
  /** The first wait, unless Jira asks for a longer one; it doubles with each retry. The default is 2,000. */
  retryDelay?: number | undefined;
  /** When Jira asks for a longer wait than this, the call fails at once. The default is 60,000. */
  maxRetryWait?: number | undefined;
  /** Whether a query with a syntax error is refused before it is sent. The default is `true`. */
  checkSyntax?: boolean | undefined;
}

/** What `new JqlClient` takes to call Jira itself. */
export interface ClientOptions<D extends Deployment = Deployment> extends CommonOptions<D> {
  /** The site, with its context path if it has one. In a browser it can be the path of a proxy, such as `/jira`. */
  baseUrl: string | URL;
  /** Leave it out to search anonymously, or through a proxy that adds credentials. */
  auth?: Auth | undefined;
  /** Used in place of the global `fetch`. It must honour `redirect: 'manual'`. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
}

/** What `new JqlClient` takes in a Forge or Connect app, whose host knows the site and adds the credentials. */
export interface HostOptions<D extends Deployment = Deployment> extends CommonOptions<D> {
  /** Such as Forge's `requestJira`. What it throws comes out unchanged, and is not retried. */
  request: HostRequest;
  baseUrl?: undefined;
  auth?: undefined;
  fetch?: undefined;
}

/** The options once checked, with their defaults. */
export interface Settings extends Connection {
  deployment: Deployment;
  siteUrl: string | undefined;
  timeout: number;
  retries: number;
  retryDelay: number;
  maxRetryWait: number;
  checkSyntax: boolean;
}

interface Connection {
  /** With no final slash. A host has none. */
  baseUrl: string | undefined;
  credentials: Credentials;
  exchange: Exchange;
}

export function readSettings(options: ClientOptions | HostOptions): Settings {
  expectOptions('options', options);
  const { deployment = 'cloud', siteUrl } = options;
  if (deployment !== 'cloud' && deployment !== 'datacenter') {
    throw new TypeError("deployment must be 'cloud' or 'datacenter'");
  }
  return {
    ...('request' in options && options.request !== undefined ? hostConnection(options) : ownConnection(options)),
    deployment,
    siteUrl: siteUrl === undefined ? undefined : readAddress('siteUrl', siteUrl),
    timeout: optionalMilliseconds('timeout', options.timeout) ?? 30_000,
    retries: optionalCount('retries', options.retries, 0, 100) ?? 4,
    retryDelay: optionalMilliseconds('retryDelay', options.retryDelay) ?? 2000,
    maxRetryWait: optionalMilliseconds('maxRetryWait', options.maxRetryWait) ?? 60_000,
    checkSyntax: optional('checkSyntax', options.checkSyntax, 'boolean') ?? true,
  };
}

function hostConnection(options: HostOptions): Connection {
  const misplaced = (['baseUrl', 'auth', 'fetch'] as const).find((name) => options[name] !== undefined);
  if (misplaced) {
    throw new TypeError(`${misplaced} cannot go with request: the host knows the site and the credentials`);
  }
  const exchange = throughHost(optional('request', options.request, 'function'));
  return { baseUrl: undefined, credentials: readCredentials(undefined), exchange };
}

function ownConnection(options: ClientOptions | HostOptions): Connection {
  if (options.baseUrl === undefined) throw new TypeError('Pass baseUrl, or in a Forge or Connect app request');
  const baseUrl = readAddress('baseUrl', options.baseUrl);
  const credentials = readCredentials(options.auth);
  // Looked up on each call, so that a `fetch` installed after the client was made is used.
  const send = optional('fetch', options.fetch, 'function') ?? ((url, init) => fetch(url, init));
  return { baseUrl, credentials, exchange: overHttp(baseUrl, credentials, send) };
}

function readAddress(name: string, address: unknown): string {
  const url = isString(address) || address instanceof URL ? resolve(`${address}`) : undefined;
  if (url?.protocol !== 'https:' && url?.protocol !== 'http:') {
    throw new TypeError(`${name} must be an http or https address, such as https://example.atlassian.net`);
  }
  if (url.username || url.password) throw new TypeError(`${name} must not hold credentials: pass them as auth`);
  if (url.search || url.hash) throw new TypeError(`${name} must not have a query or a fragment`);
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
