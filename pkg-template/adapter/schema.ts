import { createSchema, type Schema } from '../core/index.js';
import { type AnyField, readFunctions } from './config.js';
import { isSortable, readFields } from './fields.js';
import type { Config } from './types.js';

/** The schema for `diagnose`, `complete` and the editors that allows what an adapter with this config can run. */
export function schemaFromConfig<F extends AnyField, Context>(config: Config<F, Context>): Schema {
  return createSchema({
    fields: readFields(config).map((entry) => ({
      name: entry.field.name,
      type: entry.field.type,
      aliases: entry.definition.aliases,
      operators: entry.operators,
      values: entry.definition.values ?? entry.definition.order,
      // A resolver may answer anything, whatever its column holds.
      ...(entry.definition.resolve
        ? { opaque: true }
        : { many: entry.definition.many ?? false, order: entry.definition.order }),
      closed: entry.definition.closed,
      sortable: isSortable(entry),
      description: entry.definition.description,
    })),
    functions: readFunctions(config).map(([name]) => name),
  });
}
