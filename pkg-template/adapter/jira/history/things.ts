// A changelog names a status, version or person by an id and by the name that it had that day. Elsewhere the issue may
// give the same id another name, or a user name and an address.

import { isRecord } from '../../../common/index.js';
import { at, keysOf, namesOf } from '../values.js';

/** Every name and id of one thing, as name keys. */
export type Thing = Set<string>;

/** Gives one `Thing` for all mentions of the same thing. */
export class Things {
  readonly #byId = new Map<string, Thing>();
  readonly #byName = new Map<string, Thing>();
  readonly #withId = new Set<Thing>();

  /** A field's value or an author. Changelogs know a person by account id, or on Data Center by key or name. */
  ofValue(value: unknown): Thing | undefined {
    if (!isRecord(value)) return this.#find([], keysOf([value]));
    const isPerson = 'displayName' in value;
    const ids = [value.id, value.accountId, value.key, isPerson ? value.name : undefined];
    return this.#find(keysOf(ids), keysOf(namesOf(value)));
  }

  /** One side of a changelog's item, unless that side is empty. */
  ofItem(item: unknown, side: 'from' | 'to'): Thing | undefined {
    const accountId = at(item, side === 'from' ? 'tmpFromAccountId' : 'tmpToAccountId');
    return this.#find(keysOf([at(item, side), accountId]), keysOf([at(item, `${side}String`)]));
  }

  #find(ids: string[], names: string[]): Thing | undefined {
    if (ids.length + names.length === 0) return undefined;
    // Two people can share a name, so a name joins mentions only where one of them has no id.
    const namesake = names
      .map((name) => this.#byName.get(name))
      .find((thing) => thing && (ids.length === 0 || !this.#withId.has(thing)));
    const thing = ids.map((id) => this.#byId.get(id)).find(Boolean) ?? namesake ?? new Set();
    for (const id of ids) this.#byId.set(id, thing.add(id));
    for (const name of names) this.#byName.set(name, thing.add(name));
    if (ids.length > 0) this.#withId.add(thing);
    return thing;
  }
}
