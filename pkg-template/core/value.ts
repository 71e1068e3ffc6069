// Dates, durations and search text as Rust reads them.
import type { DateValue, Increment, Period, Search } from '../generated/types.js';
import { call } from './engine.js';

export type { DateValue, Increment, Period, Search };

export function readDate(text: string, isQuoted: boolean): DateValue | undefined {
  return call((wasm) => wasm.readDate(text, isQuoted));
}

export function readDuration(text: string): Period | undefined {
  return call((wasm) => wasm.readDuration(text));
}

export function readIncrement(text: string): Increment | undefined {
  return call((wasm) => wasm.readIncrement(text));
}

/** Stray syntax is skipped. Only the two problems that leave the meaning in doubt are returned. */
export function readSearch(text: string): Search | 'unclosed-quote' | 'too-deep' {
  return call((wasm) => wasm.readSearch(text));
}
