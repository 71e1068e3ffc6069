import { JqlError } from '../common/index.js';
import { expectObject, wrongType } from './arguments.js';

/** The type of a field's values. Any other name works like `string`, and pairs fields with functions. */
export type SchemaType = 'string' | 'text' | 'number' | 'date' | 'datetime' | 'duration' | 'user' | (string & {});

/** A field of a {@link Schema}. */
export interface SchemaField {
  readonly name: string;
  /** Default: `string`. An empty list stands for any type. */
  readonly type?: SchemaType | readonly SchemaType[];
  readonly aliases?: readonly string[];
  /** Such as `['=', 'not in']`, in any case. Default: those of the type. An empty list switches the check off. */
  readonly operators?: readonly string[];
  /** Values for completion to offer. */
  readonly values?: readonly string[];
  /** Whether completion asks the host for values. Default: for named things without `values`. */
  readonly suggest?: boolean;
  /** Whether the field can stand in a condition. Default: true. */
  readonly searchable?: boolean;
  /** Whether the field can follow ORDER BY. Default: true. */
  readonly sortable?: boolean;
  /** The field is never empty, so `!=` needs no hint. */
  readonly required?: boolean;
  readonly deprecated?: boolean;
  /** Plain text for hover. */
  readonly description?: string;
  /** The `cf[N]` of a custom field. */
  readonly id?: string;
  /** The JQL that completion inserts. Default: the name, quoted if need be. */
  readonly insert?: string;
}

/** A function of a {@link Schema}. */
export interface SchemaFunction {
  /** Without parentheses. */
  readonly name: string;
  /** The types of the fields that take it. Default: any. */
  readonly type?: SchemaType | readonly SchemaType[];
  readonly aliases?: readonly string[];
  /** A `single` value goes with `=` and inside lists, a `list` with `IN`. Default: `either`. */
  readonly returns?: 'single' | 'list' | 'either';
  /** Their names: `from?` is optional and `id...` takes one or more arguments. Default: any number of arguments. */
  readonly parameters?: readonly string[];
  /** Plain text for hover. */
  readonly description?: string;
}

/** Which fields and functions exist. It is plain JSON, recognised by identity: make a new one instead of changing it. */
export interface Schema {
  /** The version of this format. */
  readonly version: 1;
  /** The built-in catalogue fills the gaps of a `jira` schema, whose types are Java class names. */
  readonly kind: 'app' | 'jira';
  readonly fields: readonly SchemaField[];
  readonly functions: readonly SchemaFunction[];
  /** The words that a site wants in quotes, in lower case. */
  readonly reservedWords?: readonly string[];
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
