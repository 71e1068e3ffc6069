// Dates, durations and search text as Rust reads them. The arrays are described in src/wasm/value.rs.

import { call } from './engine.js';

/** A signed length of time. Weeks and days stay apart, since their length depends on the calendar or on working time. */
export interface Period {
  weeks: number;
  days: number;
  minutes: number;
}

export type DateValue =
  | { kind: 'epoch'; milliseconds: number }
  | ({ kind: 'relative' } & Period)
  | { kind: 'absolute'; year: number; month: number; day: number; minutes: number | undefined };

/** The argument of `startOfDay` and its kin. Without a unit it counts the function's own period. */
export interface Increment {
  amount: number;
  unit: 'y' | 'M' | 'w' | 'd' | 'h' | 'm' | undefined;
}

export type Search =
  | { kind: 'term'; text: string; openStart: boolean; openEnd: boolean }
  | { kind: 'all' | 'any' | 'not'; parts: Search[] };

type Numbers = [] | [number] | [number, number] | [number, number, number] | [number, number, number, number];
type Tree = [kind: number, ...parts: unknown[]];

export function readDate(text: string, isQuoted: boolean): DateValue | undefined {
  const parts = call((wasm) => wasm.readDate(text, isQuoted)) as Numbers;
  if (parts.length === 1) return { kind: 'epoch', milliseconds: parts[0] };
  if (parts.length === 3) return { kind: 'relative', weeks: parts[0], days: parts[1], minutes: parts[2] };
  if (parts.length !== 4) return undefined;
  const [year, month, day, minutes] = parts;
  return { kind: 'absolute', year, month, day, minutes: minutes < 0 ? undefined : minutes };
}

export function readDuration(text: string): Period | undefined {
  const parts = call((wasm) => wasm.readDuration(text)) as Numbers;
  return parts.length === 3 ? { weeks: parts[0], days: parts[1], minutes: parts[2] } : undefined;
}

export function readIncrement(text: string): Increment | undefined {
  const parts = call((wasm) => wasm.readIncrement(text)) as Numbers;
  if (parts.length !== 2) return undefined;
  return { amount: parts[0], unit: parts[1] ? (String.fromCharCode(parts[1]) as Increment['unit']) : undefined };
}

/** Stray syntax is skipped. Only the two problems that leave the meaning in doubt are returned. */
export function readSearch(text: string): Search | 'unclosed-quote' | 'too-deep' {
  const tree = call((wasm) => wasm.readSearch(text)) as Tree;
  return tree[0] === 7 ? 'unclosed-quote' : tree[0] === 8 ? 'too-deep' : toSearch(tree);
}

function toSearch([kind, ...parts]: Tree): Search {
  if (kind < 4) return { kind: 'term', text: parts[0] as string, openStart: kind % 2 === 1, openEnd: kind > 1 };
  return { kind: kind === 4 ? 'all' : kind === 5 ? 'any' : 'not', parts: (parts as Tree[]).map(toSearch) };
}
