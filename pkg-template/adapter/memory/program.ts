// A condition as a chain of steps with jumps, which one loop runs without recursion or generated code.

import type { CellTest } from './cell-test.js';
import { decoderOf } from './drivers.js';
import { type ColumnField, columnReader, type Properties, plainKey } from './read.js';

export type Condition =
  | ((row: never) => unknown)
  | { kind: 'and' | 'or'; parts: Condition[] }
  | { kind: 'not'; part: Condition }
  | { kind: 'test'; field: ColumnField; test: CellTest };

interface Step {
  /** Reads the cell, or is a resolver's whole predicate. Without it the cell is the property `key`. */
  read: ((row: unknown) => unknown) | undefined;
  key: string;
  /** Which line of `load` reads it. */
  site: number;
  test: CellTest | undefined;
  ifTrue: Step | boolean;
  ifFalse: Step | boolean;
}

const SITES = 15;
const siteKeys: string[] = [];

function siteOf(key: string): number {
  if (siteKeys.length < SITES && !siteKeys.includes(key)) siteKeys.push(key);
  return siteKeys.indexOf(key);
}

/**
 * `row[key]`. Engines make that as fast as `row.name` only at a place in the code that always sees the same key, so
 * each of the first keys gets a place of its own.
 */
// biome-ignore format: one line for each place
function load(row: Properties, key: string, site: number): unknown {
  switch (site) {
    case 0: return row[key];
    case 1: return row[key];
    case 2: return row[key];
    case 3: return row[key];
    case 4: return row[key];
    case 5: return row[key];
    case 6: return row[key];
    case 7: return row[key];
    case 8: return row[key];
    case 9: return row[key];
    case 10: return row[key];
    case 11: return row[key];
    case 12: return row[key];
    case 13: return row[key];
    case 14: return row[key];
    default: return row[key];
  }
}

function link(condition: Condition, ifTrue: Step | boolean, ifFalse: Step | boolean): Step | boolean {
  if (typeof condition === 'function') {
    return { read: condition as Step['read'], key: '', site: -1, test: undefined, ifTrue, ifFalse };
  }
  switch (condition.kind) {
    case 'and':
      return condition.parts.reduceRight<Step | boolean>((next, part) => link(part, next, ifFalse), ifTrue);
    case 'or':
      return condition.parts.reduceRight<Step | boolean>((next, part) => link(part, ifTrue, next), ifFalse);
    case 'not':
      return link(condition.part, ifFalse, ifTrue);
    case 'test': {
      const key = decoderOf(condition.field) ? undefined : plainKey(condition.field.column);
      const read = key === undefined ? columnReader(condition.field) : undefined;
      return { read, key: key ?? '', site: key ? siteOf(key) : -1, test: condition.test, ifTrue, ifFalse };
    }
    default:
      throw new TypeError('A resolver for filter() or matcher() must return a function of the row, or undefined');
  }
}

export function compile(condition: Condition | undefined): (row: unknown) => boolean {
  const first = condition === undefined || link(condition, true, false);
  return (row) => {
    let step = first;
    while (step !== true && step !== false) {
      const cell = step.read === undefined ? load(row as Properties, step.key, step.site) : step.read(row);
      step = (step.test === undefined ? cell : step.test.passes(cell)) ? step.ifTrue : step.ifFalse;
    }
    return step;
  };
}
