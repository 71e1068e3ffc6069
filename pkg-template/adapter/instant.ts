// Reading the dates that rows and functions hold. `Date.parse` would read a time without an offset in the machine's
// own zone, and differs between engines on Jira's `+0100`.

import { isDate } from '../common/index.js';

export const MINUTE = 60_000;
export const DAY = 86_400_000;

/** The length of each `unit` of a duration column. */
export const MILLISECONDS = { milliseconds: 1, seconds: 1000, minutes: 60_000, hours: 3_600_000 };

/** Milliseconds since 1970 of a `Date`, a number or ISO 8601 text, which is UTC unless it says otherwise; else NaN. */
export function toInstant(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'string') return isoDay(value) + isoTime(value);
  if (isDate(value)) return value.getTime();
  return typeof value === 'bigint' ? Number(value) : Number.NaN;
}

/**
 * The UTC midnight of a calendar day: the day that ISO text names, or the UTC day of an instant. A `Date` at the start
 * of this machine's day is that day, since this is how `pg` and `mysql2` deliver a DATE.
 */
export function toDay(value: unknown): number {
  if (typeof value === 'string') return isoDay(value);
  if (isDate(value) && startsLocalDay(value)) {
    return utcMidnight(value.getFullYear(), value.getMonth() + 1, value.getDate());
  }
  return Math.floor(toInstant(value) / DAY) * DAY;
}

function startsLocalDay(date: Date): boolean {
  const time = date.getTime();
  // Where clocks skip midnight, the day starts at one o'clock.
  return time % DAY !== 0 && date.getHours() <= 1 && new Date(time).setHours(0, 0, 0, 0) === time;
}

/** Like `Date.UTC`, but months count from 1 and the years before 100 are not moved to the 1900s. */
export function utcMidnight(year: number, month: number, day: number): number {
  // Years that start in March have their leap day last.
  const y = month > 2 ? year : year - 1;
  const dayOfYear = Math.floor((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) + day - 1;
  return (y * 365 + Math.floor(y / 4) - Math.floor(y / 100) + Math.floor(y / 400) + dayOfYear - 719_468) * DAY;
}

function digit(text: string, at: number): number {
  const value = at < text.length ? text.charCodeAt(at) - 48 : -1;
  return value >= 0 && value <= 9 ? value : Number.NaN;
}

function twoDigits(text: string, at: number): number {
  return digit(text, at) * 10 + digit(text, at + 1);
}

function isoDay(text: string): number {
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  if (text[4] !== '-' || text[7] !== '-' || month < 1 || month > 12 || day < 1 || day > 31) return Number.NaN;
  return utcMidnight(twoDigits(text, 0) * 100 + twoDigits(text, 2), month, day);
}

function isoTime(text: string): number {
  if (text.length === 10) return 0;
  let time = (twoDigits(text, 11) * 60 + twoDigits(text, 14)) * MINUTE;
  let at = 16;
  if (text[at] === ':') {
    time += twoDigits(text, 17) * 1000;
    at = 19;
  }
  if (text[at] === '.') {
    for (let scale = 100; digit(text, ++at) >= 0; scale = Math.floor(scale / 10)) time += digit(text, at) * scale;
  }
  if (at >= text.length || text[at] === 'Z' || text[at] === 'z') return time;
  const sign = text[at] === '+' ? 1 : text[at] === '-' ? -1 : Number.NaN;
  const minutes = text.length > at + 3 ? twoDigits(text, text.length - 2) : 0;
  return time - sign * (twoDigits(text, at + 1) * 60 + minutes) * MINUTE;
}
