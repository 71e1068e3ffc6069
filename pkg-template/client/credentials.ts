import { isRecord, isString } from './checks.js';

export interface Credentials {
  /** The `Authorization` header. */
  header?: string;
  /** Removes the credentials from text that came from outside: servers and proxies echo headers in error pages. */
  redact(text: string): string;
}

/** A secret shorter than this could be part of an ordinary word. */
const DISTINCTIVE_LENGTH = 8;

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
  return { header: `Basic ${encoded}`, redact: redactor([encoded, encoded.replaceAll('=', ''), pair, secret]) };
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
