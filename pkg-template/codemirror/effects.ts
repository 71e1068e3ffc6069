import type { StateEffect, StateEffectType, Transaction } from '@codemirror/state';

/** The last effect of this type in a transaction, if it has any. */
export function effectOf<Value>(
  { effects }: Transaction,
  type: StateEffectType<Value>,
): StateEffect<Value> | undefined {
  return effects.filter((effect) => effect.is(type)).at(-1);
}
