// A config's fields with their defaults filled in, and finding them by name.

import { type AnyField, checkedNames, type WithFields } from './config.js';
import { ALL_OPERATORS, operatorsOfType } from './operators.js';
import type { Operator, ResolvedField } from './types.js';
import { nameKey } from './unicode.js';

export interface FieldEntry<F> {
  field: ResolvedField<F>;
  definition: F;
  /** Whether there is a column to compare, rather than only a resolver. */
  hasColumn: boolean;
  /** What a query may use, and the part of that which needs no resolver. */
  operators: readonly Operator[];
  columnOperators: readonly Operator[];
}

export function isSortable({ definition, hasColumn }: FieldEntry<AnyField>): boolean {
  return definition.sort === undefined ? hasColumn : definition.sort !== false;
}

function entryOf<F extends AnyField>(name: string, definition: F): FieldEntry<F> {
  const { column, type = 'string', resolve, operators } = definition;
  const columnOperators = operators ?? operatorsOfType(definition);
  const filledIn = { name, column: column ?? name, type, hasType: !!definition.type };
  return {
    // A spread with further keys takes V8 several times as long.
    field: Object.assign({}, definition, filledIn) as unknown as ResolvedField<F>,
    definition,
    hasColumn: !resolve || column !== undefined,
    operators: operators ?? (resolve ? ALL_OPERATORS : columnOperators),
    columnOperators,
  };
}

/** The config's fields, checked, in their order. */
export function readFields<F extends AnyField>(config: WithFields<F>): FieldEntry<F>[] {
  return checkedNames(config).map((name) => entryOf(name, config.fields[name] as F));
}

/**
 * Checks the config's fields, and gives the way to find one. A field's own name beats another's alias, and otherwise
 * the first one wins. Only the fields that a query names are prepared, each of them once.
 */
export function fieldFinder<F extends AnyField>(config: WithFields<F>): (name: string) => FieldEntry<F> | undefined {
  const names = checkedNames(config);
  const { fields } = config;
  const entries = new Map<string, FieldEntry<F>>();
  const owners = new Map<string, string>();
  const claims = claimsOf(names, fields);
  return (wanted) => {
    const key = nameKey(wanted);
    while (!owners.has(key)) {
      const { done, value } = claims.next();
      if (done) return undefined;
      const claimed = nameKey(value[0]);
      if (!owners.has(claimed)) owners.set(claimed, value[1]);
    }
    const owner = owners.get(key) as string;
    if (!entries.has(owner)) entries.set(owner, entryOf(owner, fields[owner] as F));
    return entries.get(owner);
  };
}

/** Each name that a query may use, with the field that has it, in order of precedence. */
function* claimsOf(names: string[], fields: WithFields<AnyField>['fields']): Generator<[string, string], void> {
  for (const name of names) yield [name, name];
  for (const name of names) for (const alias of fields[name]?.aliases ?? []) yield [alias, name];
}
