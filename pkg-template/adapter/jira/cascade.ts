// Cascading selects, and `cascadeOption()`.

import type { MemoryField } from '../memory/filter.js';
import { refusing } from '../placed.js';
import type { JqlFunction } from '../types.js';
import { classOf, NAME_OPERATORS, named } from './kinds.js';
import { at, keysOf, listOf, namesOf, type Reader } from './values.js';

/** Stands for a level that is not set. No option has an empty name. */
const UNSET = '';

/** An option that is called None is written with quotes of its own. */
function readLevel(argument: string): string {
  return /^none$/i.test(argument) ? UNSET : argument.replace(/^"(none)"$/i, '$1');
}

export const cascadeOption = (): JqlFunction =>
  refusing((refuse) => (_, ...levels) => {
    if (levels.length < 1 || levels.length > 2) {
      refuse('invalid-value', 'cascadeOption() takes an option, and may take one of its children');
    }
    const path = levels.map(readLevel);
    return [path.every((level) => level === UNSET) ? classOf('option', UNSET) : classOf('option', ...path)];
  });

/** An option also matches by the names of its second level. */
function namesAndClasses(option: unknown): unknown[] {
  const children = keysOf(namesOf(at(option, 'child')));
  const classes = keysOf(namesOf(option)).flatMap((parent) => [
    classOf('option', parent),
    ...(children.length > 0 ? children : [UNSET]).map((child) => classOf('option', parent, child)),
  ]);
  return [...namesOf(at(option, 'child')), ...classes];
}

export const cascade = (read: Reader): MemoryField => ({
  ...named(read, namesAndClasses),
  operators: NAME_OPERATORS,
  resolve: (operator, value) =>
    operator === '=' && value === classOf('option', UNSET) ? (row) => listOf(read(row)).length === 0 : undefined,
});
