// One field's past: its changes, and the spans of time for which it held each value.

import { toInstant } from '../../instant.js';
import { at, field, listOf, textOf } from '../values.js';
import type { Update } from './changelog.js';
import { type Thing, Things } from './things.js';

/** A field whose history Jira searches. */
export interface Tracked {
  /** Its key in an issue's fields, and its name in a changelog where that differs. */
  id: string;
  label?: string;
  /** Whether it holds several values, so that a changelog has an item for each one that comes or goes. */
  isList?: boolean;
  isPerson?: boolean;
  /** Whether every issue has a value. */
  isRequired?: boolean;
  /** What queries call it when it is empty, beside EMPTY, in lower case. */
  emptyName?: string;
}

/** `undefined` is no value, or no author. */
export type Held = Thing | undefined;

export interface Change {
  time: number;
  author: Held;
  from: Held[];
  to: Held[];
}

export interface Span {
  value: Held;
  /** Who set the value. */
  author: Held;
  /** NaN for a value that is as old as an issue without `created`. */
  start: number;
  end: number;
}

function isAbout(item: unknown, { id, label = id }: Tracked): boolean {
  const fieldId = at(item, 'fieldId');
  if (typeof fieldId === 'string') return fieldId === id;
  // A custom field can have the name of a system field.
  const name = textOf(at(item, 'field')).toLowerCase();
  return at(item, 'fieldtype') !== 'custom' && (name === label.toLowerCase() || name === id.toLowerCase());
}

const isThing = (held: Held): held is Thing => held !== undefined;
const orEmpty = (values: Held[]): Held[] => (values.length > 0 ? values : [undefined]);

export class Timeline {
  /** Oldest first. */
  readonly changes: Change[];
  readonly #current: Thing[];
  readonly #creation: { time: number; author: Held };
  readonly #isList: boolean;
  readonly #first: Held[];

  constructor(row: unknown, tracked: Tracked, updates: Update[]) {
    const people = new Things();
    const values = tracked.isPerson ? people : new Things();
    // The assignee is read too, since a changelog may have only the key of a person whom the issue names in full.
    const [creator, reporter] = ['creator', 'reporter', 'assignee'].map((id) => people.ofValue(field(id)(row)));
    this.#creation = { time: toInstant(field('created')(row)), author: creator ?? reporter };
    this.#isList = tracked.isList ?? false;
    this.#current = listOf(field(tracked.id)(row))
      .map((value) => values.ofValue(value))
      .filter(isThing);
    this.changes = updates.flatMap(({ time, items, ...update }) => {
      const author = people.ofValue(update.author);
      const own = items.filter((item) => isAbout(item, tracked));
      const changeOf = (group: unknown[]): Change => ({
        time,
        author,
        from: group.map((item) => values.ofItem(item, 'from')),
        to: group.map((item) => values.ofItem(item, 'to')),
      });
      return this.#isList && own.length > 0 ? [changeOf(own)] : own.map((item) => changeOf([item]));
    });
    this.#first = this.#isList ? this.#replayList() : (this.changes[0]?.from ?? orEmpty(this.#current));
  }

  spans(): Span[] {
    const spans: Span[] = [];
    const open = new Map<Held, Span>();
    const begin = (value: Held, { time, author }: { time: number; author: Held }) => {
      const span = { value, author, start: time, end: Number.POSITIVE_INFINITY };
      open.set(value, span);
      spans.push(span);
    };
    const end = (value: Held, time: number) => {
      const span = open.get(value);
      if (span) span.end = time;
      open.delete(value);
    };

    let previous = this.#creation;
    for (const value of this.#first) begin(value, previous);
    for (const change of this.changes) {
      // Imports and migrations change values without an entry, so a change can start from one that nothing set.
      for (const value of change.from) if (!open.has(value)) begin(value, { time: previous.time, author: undefined });
      for (const value of this.#isList ? change.from : [...open.keys()]) end(value, change.time);
      for (const value of change.to) if (!open.has(value)) begin(value, change);
      previous = change;
    }
    for (const value of this.#current) if (!open.has(value)) begin(value, { time: previous.time, author: undefined });
    return spans;
  }

  /**
   * Gives the values that a list began with. An item that adds a value comes from nothing, but the field was empty only
   * if it held no other, so this also leaves "no value" in just those changes that start or end with an empty list.
   */
  #replayList(): Held[] {
    const held = new Set(this.#current);
    for (const { from, to } of [...this.changes].reverse()) {
      for (const value of to.filter(isThing)) held.delete(value);
      for (const value of from.filter(isThing)) held.add(value);
    }
    const first = orEmpty([...held]);
    for (const change of this.changes) {
      const [removed, added] = [change.from.filter(isThing), change.to.filter(isThing)];
      change.from = held.size > 0 ? removed : orEmpty(removed);
      for (const value of removed) held.delete(value);
      for (const value of added) held.add(value);
      change.to = held.size > 0 ? added : [undefined];
    }
    return first;
  }
}
