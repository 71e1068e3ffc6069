// A Jast may come from anywhere. `walk` checks its shape, and these check the data that rendering reads.

export interface Range {
  from: number;
  to: number;
}

export function malformed(reason: string): never {
  throw new TypeError(`jast is malformed: ${reason}`);
}

export function readArray(value: unknown, what: string): unknown[] {
  return Array.isArray(value) ? value : malformed(`${what} must be an array`);
}

const isOffset = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;

export function readRange(from: unknown, to: unknown, text: string, what: string): Range {
  if (isOffset(from) && isOffset(to) && from <= to && to <= text.length) return { from, to };
  return malformed(`${what} must be a range within represents`);
}
