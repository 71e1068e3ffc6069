import { foldCase } from '../common/index.js';
import type { Schema, SchemaField } from '../core/index.js';

/** The fields of the last schema that a client fetched. Until then a field is known only by its name. */
export class SiteFields {
  #fields: readonly SchemaField[] = [];

  learn(schema: Schema): Schema {
    this.#fields = schema.fields;
    return schema;
  }

  /** The field with this name or `cf[N]`. A system field wins a clash; custom fields that share a name give nothing. */
  find(name: string): SchemaField | undefined {
    const folded = foldCase(name);
    const found = this.#fields.filter((field) => foldCase(field.name) === folded || field.id === folded);
    return found.length === 1 ? found[0] : found.find(({ id }) => id === undefined);
  }
}
