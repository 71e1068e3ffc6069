// When to try a failed call again. Every call of this client only reads, so repeating one is always safe.

import type { JiraError } from './errors.js';
import type { Reply } from './exchange.js';
import type { Settings } from './options.js';

const TRANSIENT_STATUSES = [429, 502, 503, 504];
const MAX_BACKOFF = 30_000;

/** The milliseconds to wait before another attempt, or `undefined` to give up. `retried` counts earlier retries. */
export function waitBeforeRetry(error: JiraError, retried: number, settings: Settings): number | undefined {
  const { retries, retryDelay, maxRetryWait } = settings;
  const isLostConnection = error.code === 'network';
  // Bad credentials stay bad, and repeating them locks the account.
  const isTransient = TRANSIENT_STATUSES.includes(error.status ?? 0) && error.code !== 'unauthorized';
  if (retried >= retries || !(isLostConnection || isTransient)) return undefined;

  const { retryAfter = 0 } = error;
  if (retryAfter > maxRetryWait) return undefined;
  // A lost connection is usually an idle socket that was closed, not a server that needs a rest.
  const first = isLostConnection ? retryDelay / 10 : retryDelay;
  const backoff = Math.min(first * 2 ** retried, Math.max(MAX_BACKOFF, first));
  // The random parts keep clients that failed together from coming back together.
  const asked = retryAfter * (1.01 + Math.random() * 0.1);
  // Data Center often asks for no wait at all, which would spend every retry at once.
  return Math.min(Math.max(asked, backoff * (1 + Math.random() * 0.3)), maxRetryWait);
}

/** The milliseconds that a response asks the caller to wait. */
export function requestedWait(status: number, headers: Reply['headers']): number | undefined {
  // Data Center puts `Retry-After: 0` on responses that have nothing to do with limits.
  if (!TRANSIENT_STATUSES.includes(status)) return undefined;
  const retryAfter = headers.get('Retry-After');
  if (retryAfter && /^\d+(\.\d+)?$/.test(retryAfter)) return Number(retryAfter) * 1000;
  return timeUntil(retryAfter) ?? (status === 429 ? timeUntil(headers.get('X-RateLimit-Reset')) : undefined);
}

function timeUntil(date: string | null): number | undefined {
  // `Date.parse` reads a bare number as a year, so a time of day is required.
  const wait = date?.includes(':') ? Date.parse(date) - Date.now() : 0;
  return wait > 0 ? wait : undefined;
}
