import { isRecord } from '../common/index.js';
import { isString } from './checks.js';

export interface Credentials {
  /** The `Authorization` header. */
  header?: string;
  /** The name that goes with a password or an API token. */
  user?: string;
  /** Removes the credentials from text that came from outside: servers and proxies echo headers in error pages. */
  redact(text: string): string;
}

/** A secret shorter than this could be part of an ordinary word. */
const DISTINCTIVE_LENGTH = 8;
const MAX_CAUSES = 5;

export function readCredentials(auth: unknown): Credentials {
  if (auth === undefined) return { redact: (text) => text };
  const kinds = isRecord(auth) ? ['email', 'bearer', 'username'].filter((key) => key in auth) : [];
  if (!isRecord(auth) || kinds.length !== 1) {
    throw new TypeError('auth must be one of { email, token }, { bearer } and { username, password }');
  }
  if (kinds[0] === 'bearer') return bearer(member(auth, 'bearer').trim());
  if (kinds[0] === 'email') return basic(member(auth, 'email').trim(), member(auth, 'token').trim());
  return basic(member(auth, 'username'), member(auth, 'password'));
}

/** An unset environment variable must not turn into an anonymous search, which finds nothing and looks fine. */
function member(auth: Record<string, unknown>, key: string): string {
  const value = auth[key];
  if (isString(value) && value.trim()) return value;
  throw new TypeError(`auth.${key} must be a string that is not empty`);
}

function bearer(token: string): Credentials {
  // `fetch` would refuse such a header too, but with the token in its message.
  if (/[^!-~]/.test(token)) throw new TypeError('auth.bearer must be the token alone: ASCII, with no spaces');
  return { header: `Bearer ${token}`, redact: redactor([token]) };
}

function basic(user: string, secret: string): Credentials {
  if (user.includes(':')) throw new TypeError('auth.username and auth.email cannot hold a colon');
  const pair = `${user}:${secret}`;
  const encoded = btoa(Array.from(new TextEncoder().encode(pair), (byte) => String.fromCharCode(byte)).join(''));
  return { header: `Basic ${encoded}`, user, redact: redactor([encoded, encoded.replaceAll('=', ''), pair, secret]) };
}

function redactor(secrets: string[]): Credentials['redact'] {
  const patterns = secrets.map((secret) => {
    const pattern = Array.from(secret, anySpelling).join('');
    return secret.length < DISTINCTIVE_LENGTH ? `(?<![a-z\\d])${pattern}(?![a-z\\d])` : pattern;
  });
  const anySecret = new RegExp(patterns.join('|'), 'giu');
  return (text) => text.replace(anySecret, '[redacted]');
}

/** A pattern for a character as itself, or escaped for JSON, a URL or HTML. */
function anySpelling(character: string): string {
  if (/[a-z\d]/i.test(character)) return character;
  const itself = `\\u{${character.codePointAt(0)?.toString(16)}}`;
  return `(?:\\\\?${itself}|(?:\\\\u[\\da-f]{4}){1,2}|(?:%[\\da-f]{2}){1,4}|&#?\\w{1,8};)`;
}

/**
 * What was thrown, if it holds only causes and harmless text. HTTP libraries attach the request and its headers to
 * their errors: those give a copy with the text redacted and the objects left out.
 */
export function withoutCredentials(thrown: unknown, credentials: Credentials, depth = 0): unknown {
  if (isString(thrown)) return credentials.redact(thrown);
  if (Object(thrown) !== thrown) return thrown;
  if (!isRecord(thrown) || depth === MAX_CAUSES) return undefined;
  const clean = (value: unknown) => withoutCredentials(value, credentials, depth + 1);
  const copy = new Error();
  let isHarmless = true;
  for (const key of new Set(['name', 'message', 'stack', ...Reflect.ownKeys(thrown)])) {
    const value: unknown = Reflect.get(thrown, key);
    let kept = key === 'cause' || Object(value) !== value ? clean(value) : undefined;
    // Node tries each address of a host, and reports them all in an AggregateError.
    if (key === 'errors' && Array.isArray(value)) {
      const errors = value.map(clean);
      kept = errors.every((error, index) => error === value[index]) ? value : errors;
    }
    isHarmless &&= Object.is(kept, value);
    const enumerable = Object.prototype.propertyIsEnumerable.call(thrown, key);
    if (kept !== undefined) {
      Object.defineProperty(copy, key, { value: kept, enumerable, writable: true, configurable: true });
    }
  }
  return isHarmless ? thrown : copy;
}
