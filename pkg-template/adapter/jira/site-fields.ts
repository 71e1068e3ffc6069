// The fields that a site's own list defines, and the names that it gives them.

import type { MemoryField } from '../memory/filter.js';
import { SEARCH } from '../operators.js';
import { nameKey } from '../unicode.js';
import { cascade } from './cascade.js';
import { type Epics, epicLink, readEpics } from './epics.js';
import { classOf, NAME_OPERATORS, named, text } from './kinds.js';
import { otherIssues } from './links.js';
import { at, field, listOf, type Reader, readSprint, textOf } from './values.js';

/** An entry of `GET /rest/api/3/field`. */
export interface JiraFieldDefinition {
  /** Such as `customfield_10041`. */
  id: string;
  name: string;
  /** The field's names in JQL, such as `cf[10021]`, `Flagged` and `Flagged[Checkboxes]`. */
  clauseNames?: readonly string[];
  schema?: { type?: string; items?: string; custom?: string };
}

type Definitions = readonly JiraFieldDefinition[];
export type NamedField = [name: string, field: MemoryField];

const CUSTOM_ID = /^customfield_(\d+)$/;

const isName = (name: unknown): name is string => typeof name === 'string' && name !== '';
const clauseNamesOf = (definition: JiraFieldDefinition) => listOf(definition.clauseNames).filter(isName);
/** The end of the plugin's key for a custom field's type, such as `gh-sprint`. */
const pluginType = ({ schema }: JiraFieldDefinition) => schema?.custom?.split(':').pop();
const isSameType = (a: JiraFieldDefinition, b: JiraFieldDefinition) =>
  a.schema?.type === b.schema?.type && pluginType(a) === pluginType(b);

function readAll(definitions: Definitions): Reader {
  const readers = definitions.map(({ id }) => field(id));
  return readers.length === 1 ? (readers[0] as Reader) : (row) => readers.flatMap((read) => listOf(read(row)));
}

/** Jira's own completion writes a request type with its project: `Get help (OAK)`. */
function requestType(read: Reader): MemoryField {
  const types: Reader = (row) => listOf(read(row)).map((request) => at(request, 'requestType') ?? request);
  return named(types, (type, row) =>
    listOf(at(type, 'name')).map((name) => `${textOf(name)} (${textOf(field('project', 'key')(row))})`),
  );
}

/** One field over the values of definitions that have the same type. */
function fieldOf(definitions: Definitions, epics: Epics): MemoryField {
  const first = definitions[0] as JiraFieldDefinition;
  const read = readAll(definitions);
  const type = first.schema?.type;
  if (type === 'number' || type === 'date' || type === 'datetime') {
    return { type, column: read, ...(definitions.length > 1 && { many: true }) };
  }
  if (type === 'progress') return { type: 'number', column: (row) => at(read(row), 'percent') };
  if (type === 'sd-customerrequesttype') return requestType(read);
  switch (pluginType(first)) {
    case 'gh-sprint':
      return named(
        (row) => listOf(read(row)).map(readSprint),
        (sprint) => [classOf(at(sprint, 'state'))],
      );
    case 'gh-epic-link':
      return epicLink(read, epics);
    case 'gh-epic-label':
      return { ...named(read), operators: [...NAME_OPERATORS, ...SEARCH] };
    case 'jpo-custom-field-parent':
      return otherIssues((row) => listOf(read(row)).map((link) => at(link, 'data') ?? link));
    case 'vp-origin':
      return requestType(read);
    case 'url':
      return named(read);
  }
  if (type === 'string') return text(read);
  return type === 'array' ? named(read) : cascade(read);
}

export class SiteFields {
  /** The custom fields, by `cf[N]`. */
  readonly custom: NamedField[] = [];
  readonly #system: Definitions;
  readonly #epics: Epics;
  /** The names that several custom fields of one type have. */
  readonly #shared: [name: string, owners: Definitions][];

  constructor(definitions: Definitions, epics: readonly unknown[]) {
    const listed = definitions.filter((definition) => isName(definition?.id));
    const custom = listed.filter(({ id }) => CUSTOM_ID.test(id));
    this.#system = listed.filter(({ id }) => !CUSTOM_ID.test(id));
    this.#epics = readEpics(epics, readAll(custom.filter((one) => pluginType(one) === 'gh-epic-label')));

    const byName = new Map<string, [name: string, owners: JiraFieldDefinition[]]>();
    for (const definition of custom) {
      const id = definition.id.replace(CUSTOM_ID, 'cf[$1]');
      const names = new Set([definition.name, ...clauseNamesOf(definition)].filter(isName));
      names.delete(id);
      // As aliases, the names yield to those of system fields.
      this.custom.push([id, { ...fieldOf([definition], this.#epics), aliases: [...names] }]);
      for (const name of names) {
        const [, owners] = byName.get(nameKey(name)) ?? [];
        if (!owners?.[0]) byName.set(nameKey(name), [name, [definition]]);
        else if (isSameType(owners[0], definition) && !owners.includes(definition)) owners.push(definition);
      }
    }
    this.#shared = [...byName.values()].filter(([, owners]) => owners.length > 1);
  }

  /** The ready fields with the site's further names for them, and then all of the site's own. */
  addTo(ready: Record<string, MemoryField>): NamedField[] {
    const fields = Object.entries(ready);
    const taken = new Map<string, MemoryField>();
    const take = (field: MemoryField, names: readonly string[]) => {
      for (const name of names) taken.set(nameKey(name), field);
    };
    for (const [name, field] of fields) take(field, [name, ...(field.aliases ?? [])]);

    for (const definition of this.#system) {
      const names = clauseNamesOf(definition);
      const fresh = names.filter((name) => !taken.has(nameKey(name)));
      if (fresh.length === 0) continue;
      const known = [...names, definition.id].map((name) => taken.get(nameKey(name))).find(Boolean);
      const field = known ?? fieldOf([definition], this.#epics);
      field.aliases = [...(field.aliases ?? []), ...fresh.slice(known ? 0 : 1)];
      if (!known) fields.push([fresh[0] as string, field]);
      take(field, fresh);
    }

    // As in Jira, such a name searches all of its fields. Team-managed projects each have their own copy of a field.
    const shared = this.#shared
      .filter(([name]) => !taken.has(nameKey(name)))
      .map(([name, owners]): NamedField => [name, fieldOf(owners, this.#epics)]);
    return [...fields, ...this.custom, ...shared];
  }
}
