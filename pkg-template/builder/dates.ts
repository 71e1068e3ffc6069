import { isPlainObject } from '../common/index.js';
import { holdsOnlyDay } from '../core/index.js';
import { wrongType } from './arguments.js';

/** What `where`, `query` and `jql.withOptions` take. */
export interface BuilderOptions {
  /**
   * Prints a `Date` as text in this IANA zone, to the minute, instead of as epoch milliseconds. It has to be the zone
   * in the Jira profile of the user who runs the search, because that is where Jira reads the text.
   */
  timeZone?: string | undefined;
}

/** Gives a number for an exact instant, or a string for readable text. `field` is the JQL of its field. */
export type DateFormat = (time: number, field?: string) => number | string;

export function dateFormat(options: unknown = {}): DateFormat {
  if (!isPlainObject(options)) throw wrongType('options', 'plain settings such as { timeZone }', options);
  // A misspelt option would otherwise change the result with no sign.
  const unknown = Object.keys(options).find((key) => key !== 'timeZone');
  if (unknown !== undefined) throw new TypeError(`options has no member "${unknown}"; the only option is timeZone`);
  const { timeZone } = options as BuilderOptions;
  if (timeZone === undefined) return (time) => time;
  if (typeof timeZone !== 'string') throw wrongType('timeZone', 'a string', timeZone);

  const clock = wallClock(timeZone);
  return (time, field = '') => {
    const parts = Object.fromEntries(clock.formatToParts(time).map(({ type, value }) => [type, value]));
    const { era, year = '', month, day, hour, minute } = parts;
    if (era !== 'AD' || year.length > 4) throw new RangeError('A date written as text must be in the years 1 to 9999');
    const date = `${year.padStart(4, '0')}-${month}-${day}`;
    // Midnight means the same without its time, and then suits custom fields that hold only a day.
    return holdsOnlyDay(field) || `${hour}${minute}` === '0000' ? date : `${date} ${hour}:${minute}`;
  };
}

function wallClock(timeZone: string): Intl.DateTimeFormat {
  const digits = { month: '2-digit', day: '2-digit', hour: '2-digit', minute: '2-digit' } as const;
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, era: 'short', year: 'numeric', hourCycle: 'h23', ...digits });
  } catch {
    throw new RangeError(`timeZone "${timeZone}" is not known. Use an IANA name such as Europe/Berlin`);
  }
}
