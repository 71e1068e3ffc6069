// Names of fields as Jast nodes.

import type { Field } from '../common/index.js';
import { parse, quoteIfNeeded } from '../core/index.js';
import { wrongType } from './arguments.js';

/** A path into an entity property: `{ name: 'issue.property', key: 'support', path: 'level' }`. */
export interface FieldReference {
  name: string;
  key: string;
  /** Members separated by dots. */
  path?: string | undefined;
}

/** A name with no quotes, such as `Story Points`, `cf[10041]` or `issue.property[support].level`; or a reference. */
export type FieldName = string | FieldReference;

export function fieldNode(name: unknown): Field {
  if (typeof name === 'object' && name !== null && 'key' in name) return referenceNode(name as FieldReference);
  if (typeof name !== 'string' || name === '') throw wrongType('The name of a field', 'a string', name);
  const field = name.includes('[') ? parseField(name) : undefined;
  if (field && isStructured(field, name)) return field;
  return { text: quoteIfNeeded(name), value: name, properties: [], position: null };
}

export function customFieldName(id: unknown): string {
  const isId = ['number', 'bigint', 'string'].includes(typeof id) && /^(customfield_)?\d+$/.test(`${id}`);
  if (!isId) throw new TypeError('The id of a custom field must be a whole number, such as 10041');
  return `cf[${`${id}`.replace('customfield_', '')}]`;
}

/** Tells `cf[1]` and properties from names with brackets, such as Cloud's `Team[Dropdown]`, which need quotes. */
function isStructured({ value, properties = [] }: Field, name: string): boolean {
  if (properties.length === 0) return value === name;
  return /\.property$/i.test(value) || properties.some(({ path }) => path?.length);
}

function referenceNode({ name, key, path = '' }: FieldReference): Field {
  for (const [member, value] of Object.entries({ name, key, path })) {
    if (typeof value !== 'string') throw wrongType(`The ${member} of a field reference`, 'a string', value);
  }
  const field = parseField(`${name}[${quoteIfNeeded(key)}]${path && `.${path}`}`);
  if (field?.value === name && field.properties?.length === 1) return field;
  throw new TypeError('The name and path of a field reference must be plain words with dots between them');
}

/** The field that `text` is, if it is that and nothing more. */
function parseField(text: string): Field | undefined {
  const { query, errors } = parse(`${text} = 0`);
  const clause = errors.length === 0 ? query.where : undefined;
  if (clause?.clauseType !== 'terminal' || clause.field.position?.[0] !== 0) return undefined;
  return clause.operator?.position?.[0] === text.length + 1 ? clause.field : undefined;
}
