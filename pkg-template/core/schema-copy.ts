// Copies a schema into the module once, as the rows that src/schema/rows.rs reads.
import { expectObject } from './arguments.js';
import { call } from './engine.js';
import { readSchema, type Schema, type SchemaField, type SchemaFunction } from './schema.js';

const ids = new WeakMap<object, number>();
let lastId = 0;

/** Control characters separate the parts, so those in a name or description cannot stay. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are the separators
const clean = (text = '') => text.replace(/[\x01-\x04]/g, '\ufffd');
const list = (items: string | readonly string[] = []) =>
  typeof items === 'string' ? clean(items) : items.map(clean).join('\x03');
const names = ({ name, aliases = [] }: SchemaField | SchemaFunction) => list([name, ...aliases]);

function fieldRow(field: SchemaField): string {
  const { type = 'string', operators, suggest } = field;
  return [
    names(field),
    list(type),
    operators?.length === 0 ? '?' : list(operators).toLowerCase(),
    (field.searchable === false ? 's' : '') +
      (field.sortable === false ? 'u' : '') +
      (field.required ? 'r' : '') +
      (field.deprecated ? 'd' : '') +
      (suggest === undefined ? '' : suggest ? 'a' : 'n'),
    clean(field.description),
    list(field.values),
    clean(field.id),
    clean(field.insert),
  ].join('\x02');
}

function functionRow(entry: SchemaFunction): string {
  const { type, parameters = '?', returns = '', description } = entry;
  return [names(entry), list(type), list(parameters), returns.slice(0, 1), clean(description)].join('\x02');
}

/** The number by which the module knows the schema of `options`, or zero. */
export function schemaId(options: { schema?: Schema | undefined } | undefined): number {
  const given = options === undefined ? undefined : expectObject(options, 'options').schema;
  if (given == null) return 0;
  const id = ids.get(given) ?? ++lastId;
  // The module drops old copies, and a new instance has none.
  if (!call((wasm) => wasm.hasSchema(id))) {
    const { kind, fields, functions, reservedWords } = readSchema(given, 'schema');
    const operators = kind === 'app' ? fields.flatMap((field) => field.operators ?? []) : [];
    const rows = [fields.map(fieldRow).join('\x01'), functions.map(functionRow).join('\x01')];
    const parts = [...rows, list(reservedWords), list([...new Set(operators)])].join('\x04');
    call((wasm) => wasm.addSchema(id, kind === 'jira', parts));
    ids.set(given, id);
  }
  return id;
}
