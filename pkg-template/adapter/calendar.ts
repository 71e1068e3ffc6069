// Calendar arithmetic in a time zone. A "wall" time is what the zone's clocks show, counted as if it were UTC.

import type { Increment, Period } from '../core/index.js';
import { DAY, MINUTE, toInstant } from './instant.js';
import type { Config } from './types.js';

/** Day, week, month or year, spelt as in an increment. */
export type CalendarUnit = 'd' | 'w' | 'M' | 'y';

// Making a formatter costs far more than a whole query.
let lastZone: { name: string; format: Intl.DateTimeFormat } | undefined;

function zoneFormat(name: string): Intl.DateTimeFormat {
  if (typeof name !== 'string') throw new TypeError('config.timeZone must be a string');
  try {
    if (lastZone?.name !== name) {
      lastZone = { name, format: new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' }) };
    }
    return lastZone.format;
  } catch (cause) {
    throw new RangeError(`config.timeZone must be an IANA name such as Europe/Oslo, not "${name}"`, { cause });
  }
}

function addToWall(wall: number, amount: number, unit: CalendarUnit): number {
  if (unit === 'd' || unit === 'w') return wall + amount * (unit === 'w' ? 7 : 1) * DAY;
  const date = new Date(wall);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + amount * (unit === 'y' ? 12 : 1), day);
  // A month after 31 January is the end of February.
  return date.getUTCDate() === day ? date.getTime() : date.setUTCDate(0);
}

/** The searcher's clock and calendar. Results beyond the range of `Date` are NaN or merely huge, never an exception. */
export class Calendar {
  readonly now: number;
  readonly #weekStart: number;
  readonly #format: Intl.DateTimeFormat | undefined;

  constructor({ now, timeZone, weekStart = 0 }: Pick<Config, 'now' | 'timeZone' | 'weekStart'>) {
    this.now = toInstant(typeof now === 'function' ? now() : (now ?? Date.now()));
    if (!Number.isFinite(this.now)) throw new TypeError('config.now must be a Date, ISO text or epoch milliseconds');
    if (!Number.isInteger(weekStart) || weekStart < 0 || weekStart > 6) {
      throw new TypeError('config.weekStart must be a whole number from 0 (Sunday) to 6');
    }
    this.#weekStart = weekStart;
    this.#format = timeZone === undefined || timeZone === 'UTC' ? undefined : zoneFormat(timeZone);
  }

  toWall(instant: number): number {
    return instant + this.#offset(instant);
  }

  /** A time that clocks show twice is the first one; a time they skip moves forward by the gap. */
  fromWall(wall: number): number {
    const before = wall - this.#offset(wall - DAY);
    if (this.toWall(before) === wall) return before;
    const after = wall - this.#offset(wall + DAY);
    return this.toWall(after) === wall ? after : before;
  }

  /** Weeks and days keep the time of day; hours and minutes are elapsed time. */
  fromNow({ weeks, days, minutes }: Period): number {
    const allDays = weeks * 7 + days;
    const wholeDays = Math.trunc(allDays);
    const moved = wholeDays === 0 ? this.now : this.fromWall(this.toWall(this.now) + wholeDays * DAY);
    return moved + Math.round((allDays - wholeDays) * DAY + minutes * MINUTE);
  }

  /** The first or last millisecond of the period around `instant`, moved by the increment. */
  boundary(edge: 'start' | 'end', period: CalendarUnit, increment?: Increment, instant = this.now): number {
    const { amount = 0, unit = period } = increment ?? {};
    // An end is a millisecond before the next start, which is right however long the last hour is.
    const back = edge === 'end' ? 1 : 0;
    const wall = addToWall(this.#startOf(period, instant), back + (unit === period ? amount : 0), period);
    if (unit === 'h' || unit === 'm') return this.fromWall(wall) - back + amount * (unit === 'h' ? 60 : 1) * MINUTE;
    return this.fromWall(unit === period ? wall : addToWall(wall - back, amount, unit) + back) - back;
  }

  #startOf(period: CalendarUnit, instant: number): number {
    const date = new Date(Math.floor(this.toWall(instant) / DAY) * DAY);
    if (period === 'y') return date.setUTCMonth(0, 1);
    if (period === 'M') return date.setUTCDate(1);
    return date.getTime() - (period === 'w' ? (date.getUTCDay() + 7 - this.#weekStart) % 7 : 0) * DAY;
  }

  #offset(instant: number): number {
    if (!this.#format || !(Math.abs(instant) <= 8.64e15)) return 0;
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(this.#format.format(instant)) ?? [];
    return (sign === '+' ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
  }
}
