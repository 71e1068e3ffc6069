// Some refusals come only once a row is read, and must still mark their part of the query. Resolvers, columns and
// functions are not told where they stand, so the package's own are made anew for each place.

import { type AdapterErrorCode, type Located, refuse } from './error.js';

export type Refuse = (code: AdapterErrorCode, message: string) => never;

const makers = new WeakMap<object, (refuse: Refuse) => unknown>();

const refuseAt =
  (node: Located): Refuse =>
  (code, message) =>
    refuse(code, message, node);

/** A callback for a config that can refuse. Called from a user's own callback, it marks no place. */
export function refusing<Callback extends object>(make: (refuse: Refuse) => Callback): Callback {
  const callback = make(refuseAt({ position: null }));
  makers.set(callback, make);
  return callback;
}

/** A config's setting, made to refuse in this way. Anything that `refusing` did not make stays as it is. */
export function refusingWith<Setting>(setting: Setting, refuse: Refuse): Setting {
  return (makers.get(setting as object)?.(refuse) as Setting | undefined) ?? setting;
}

/** A config's setting as it applies at `node`. */
export const placed = <Setting>(setting: Setting, node: Located): Setting => refusingWith(setting, refuseAt(node));
