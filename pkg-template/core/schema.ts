import { JqlError } from '../common/index.js';
import type { SchemaType, StoredField, StoredFunction, StoredSchema } from '../generated/types.js';
import { expectObject, wrongType } from './arguments.js';
import { call } from './engine.js';

export type { SchemaType };

/** A field of a {@link Schema}. */
export interface SchemaField extends Readonly<StoredField> {}

/** A function of a {@link Schema}. */
export interface SchemaFunction extends Readonly<StoredFunction> {}

/**
 * Which fields and functions exist, as plain JSON. It is read once, by the first call that gets it: later changes to
 * the object have no effect, so make a new one instead.
 */
export interface Schema extends Readonly<StoredSchema> {
  readonly fields: readonly SchemaField[];
  readonly functions: readonly SchemaFunction[];
}

/** Entries in an array, or keyed by name. A string stands for an entry with only a name, or only a type. */
type Entries<Entry> = readonly (Entry | string)[] | { readonly [name: string]: Omit<Entry, 'name'> | SchemaType };

/** What {@link createSchema} takes. A {@link Schema} is one too. */
export interface SchemaDefinition {
  readonly fields: Entries<SchemaField>;
  readonly functions?: Entries<SchemaFunction>;
  /** Default: `app`. */
  readonly kind?: Schema['kind'];
  readonly reservedWords?: readonly string[];
}

// Settings are checked here, as `createSchema` works before the module has loaded. The types demand a check for each.
type Check = readonly [expected: string, test: (value: unknown) => boolean];

const isString = (value: unknown): value is string => typeof value === 'string';
const isStrings = (value: unknown) => Array.isArray(value) && value.every(isString);
const oneOf = (...choices: unknown[]): Check => [choices.join(' or '), (value) => choices.includes(value)];
const text: Check = ['a string', isString];
const list: Check = ['an array of strings', isStrings];
const flag = oneOf(true, false);

const shared = {
  name: ['a string that is not empty', (value) => isString(value) && value !== ''],
  type: ['a string or an array of strings', (value) => isString(value) || isStrings(value)],
  aliases: list,
  description: text,
} satisfies Record<string, Check>;

const fieldChecks: Record<keyof SchemaField, Check> = {
  ...shared,
  operators: list,
  values: list,
  suggest: flag,
  searchable: flag,
  sortable: flag,
  required: flag,
  many: flag,
  closed: flag,
  order: list,
  opaque: flag,
  deprecated: flag,
  id: text,
  insert: text,
};

const functionChecks: Record<keyof SchemaFunction, Check> = {
  ...shared,
  returns: oneOf('single', 'list', 'either'),
  parameters: list,
};

/** Copies the settings that have a check. Others, such as an adapter's `column`, are left out. */
function pick(source: Record<string, unknown>, checks: Record<string, Check>, path: string): object {
  const copy: Record<string, unknown> = {};
  for (const key in checks) {
    const value = source[key];
    if (value === undefined && key !== 'name') continue;
    const [expected, test] = checks[key] as Check;
    if (!test(value)) wrongType(`${path}.${key}`, expected);
    copy[key] = Array.isArray(value) ? value.slice() : value;
  }
  return copy;
}

function readEntries<Entry>(source: unknown, checks: Record<keyof Entry, Check>, path: string): Entry[] {
  const isArray = Array.isArray(source);
  const entries = source instanceof Map ? [...source] : Object.entries(expectObject(source, path));
  return entries.map(([key, entry]) => {
    const place = `${path}[${key}]`;
    const settings = isString(entry) ? { [isArray ? 'name' : 'type']: entry } : expectObject(entry, place);
    return pick(isArray ? settings : { ...settings, name: key }, checks, place) as Entry;
  });
}

/** Checks a definition or a stored schema, and copies it into the form of a schema. */
export function readSchema(value: unknown, path: string): Schema {
  const source = expectObject(value, path);
  if ((source.version ?? 1) !== 1) {
    throw new JqlError('schema-version', `This release of jql-wasm cannot read version ${source.version} of a schema.`);
  }
  return {
    version: 1,
    kind: 'app',
    fields: readEntries<SchemaField>(source.fields, fieldChecks, `${path}.fields`),
    functions: readEntries<SchemaFunction>(source.functions ?? [], functionChecks, `${path}.functions`),
    ...pick(source, { kind: oneOf('app', 'jira'), reservedWords: list }, path),
  };
}

/**
 * Makes the schema of an app that runs JQL on its own data.
 *
 * @example createSchema({ fields: { title: 'text', state: { values: ['Draft', 'Done'] } } })
 */
export function createSchema(definition: SchemaDefinition): Schema {
  return readSchema(definition, 'definition');
}

/** Makes a site's schema from the parsed body of its `/jql/autocompletedata`, on Cloud or Data Center. */
export function schemaFromJira(autocompleteData: unknown): Schema {
  return call((wasm) => wasm.schemaFromJira(autocompleteData));
}
