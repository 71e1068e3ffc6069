// JavaScript's numbers and dates on their way into a query.

/** A number without an exponent: JavaScript writes those below a millionth as `1.5e-7`. */
export function plainDigits(number: number | bigint): string {
  const expand = (_: string, first: string, rest: string, power: string) =>
    `0.${'0'.repeat(+power - 1)}${first}${rest}`;
  return `${number}`.replace(/(\d)\.?(\d*)e-(\d+)/, expand);
}

/** The instant of a `Date` from any realm, or `undefined` for anything else. */
export function timeOf(value: unknown): number | undefined {
  if (typeof value !== 'object') return undefined;
  try {
    return Date.prototype.getTime.call(value);
  } catch {
    return undefined;
  }
}
