import { expectObject } from './arguments.js';
import { readSchema, type Schema } from './schema.js';
import { unquote } from './text.js';

/** A field or function in Jira's autocomplete data. Every flag is the string `"true"` or `"false"`, or is missing. */
interface Entry {
  value: string;
  displayName?: string;
  cfid?: string;
  searchable?: unknown;
  orderable?: unknown;
  auto?: unknown;
  deprecated?: unknown;
  isList?: unknown;
  supportsListAndSingleValueOperators?: unknown;
  operators?: string[];
  types?: string[];
}

const isOn = (flag: unknown) => `${flag}` === 'true';

const entities: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function unescapeHtml(html: string): string {
  return html.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d{1,6}|x[\da-fA-F]{1,5}));/g, (_, name, number) =>
    name ? (entities[name] as string) : String.fromCodePoint(Number(`0${number}`)),
  );
}

function readField({ value, displayName, cfid, operators, types, ...flags }: Entry) {
  const isId = /^cf\[\d+\]$/i.test(value);
  // Only the label holds the name of a field that shares it with others.
  const name = isId ? unescapeHtml(`${displayName ?? ''}`.replace(/ - cf\[\d+\]$/, '')) : unquote(value);
  return {
    name: name || value,
    type: types ?? [],
    operators: operators ?? [],
    suggest: isOn(flags.auto),
    searchable: isOn(flags.searchable),
    sortable: isOn(flags.orderable),
    deprecated: isOn(flags.deprecated) || undefined,
    id: cfid ?? (isId ? value : undefined),
    // Quotes would turn `issue.property` and `development[commits].all` into plain names.
    insert: /^["']|^[^ ]*[.[][^ ]*$/.test(value) ? value : undefined,
  };
}

function readFunction({ value, types, isList, supportsListAndSingleValueOperators: isEither }: Entry) {
  return {
    name: unquote(value.replace(/\s*\([^(]*$/, '')) || value,
    type: types ?? [],
    // Some sites never send `isList`, so its absence proves nothing.
    returns: isOn(isEither) ? 'either' : isList == null ? undefined : isOn(isList) ? 'list' : 'single',
    parameters: value.endsWith('")') ? ['value...'] : undefined,
  };
}

function entries(data: Record<string, unknown>, key: string): Entry[] {
  const list = data[key] ?? [];
  if (!Array.isArray(list)) throw new TypeError(`autocompleteData.${key} must be an array`);
  return list
    .map((entry) => (typeof entry === 'string' ? { value: entry, searchable: true, orderable: true } : entry))
    .filter((entry) => entry?.value && typeof entry.value === 'string');
}

/** Makes a site's schema from the parsed body of its `/jql/autocompletedata`, on Cloud or Data Center. */
export function schemaFromJira(autocompleteData: unknown): Schema {
  const data = expectObject(autocompleteData, 'autocompleteData');
  const definition = {
    kind: 'jira',
    fields: entries(data, 'visibleFieldNames').map(readField),
    functions: entries(data, 'visibleFunctionNames').map(readFunction),
    reservedWords: data.jqlReservedWords ?? undefined,
  };
  return readSchema(definition, 'autocompleteData');
}
