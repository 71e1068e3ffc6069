// What the built-in catalogue says of a field.
import type { Field } from '../common/index.js';
import { call } from './engine.js';
import { printFragment } from './print.js';

/** Equal for two ways to write one field, such as `created` and `"CreatedDate"`. */
export function fieldIdentity(field: Field): string {
  const written = printFragment({ field }, 'field');
  return call((wasm) => wasm.fieldIdentity(written));
}

/** Whether Jira refuses a time of day on the field that is written so. */
export function holdsOnlyDay(written: string): boolean {
  return call((wasm) => wasm.holdsOnlyDay(written));
}
