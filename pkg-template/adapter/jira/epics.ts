// "Epic Link" holds only a key, though a query may name the epic by its id or its name.

import type { MemoryField } from '../memory/filter.js';
import { refusing } from '../placed.js';
import { nameKey } from '../unicode.js';
import { NAME_OPERATORS, named } from './kinds.js';
import { ISSUE_ID, ISSUE_KEY, refuseClass } from './links.js';
import { at, field, keysOf, listOf, type Reader, titleOf } from './values.js';

/** What is known of an epic, as name keys. */
interface Epic {
  key: string[];
  id: string[];
  name: string[];
}

/** The epics that the caller has given, by key. */
export type Epics = Map<string, Epic>;

/** Cloud has put an epic's summary in the place of its name. */
function readEpic(issue: unknown, epicName?: unknown): Epic {
  const name = epicName ?? at(issue, 'name') ?? at(issue, 'fields', 'summary');
  return { key: keysOf([at(issue, 'key')]), id: keysOf([at(issue, 'id')]), name: keysOf([name]) };
}

export function readEpics(issues: readonly unknown[], readName: Reader): Epics {
  const epics = issues.map((issue) => readEpic(issue, listOf(readName(issue))[0]));
  return new Map(epics.flatMap((epic) => epic.key.map((key) => [key, epic])));
}

/** On Cloud the parent has replaced this field, which may then be empty. */
function parentEpicKey(row: unknown): unknown {
  const type = field('parent', 'fields', 'issuetype')(row);
  const level = at(type, 'hierarchyLevel');
  return (level === undefined ? at(type, 'name') === 'Epic' : level === 1) ? field('parent', 'key')(row) : undefined;
}

export function epicLink(readField: Reader, epics: Epics): MemoryField {
  const read: Reader = (row) => listOf(readField(row))[0] ?? parentEpicKey(row);
  const given = new Set([...epics.values()].flatMap(({ id, name }) => [...id, ...name]));

  /** The issue's epic, as told by the caller, by Cloud's `parent` and by the `epic` of the agile API. */
  function sources(row: unknown, key: string): Epic[] {
    const carried = ['parent', 'epic'].map((id) => readEpic(field(id)(row)));
    return [...(epics.has(key) ? [epics.get(key) as Epic] : []), ...carried.filter((epic) => epic.key.includes(key))];
  }

  return {
    ...named(read),
    operators: NAME_OPERATORS,
    resolve: refusing((refuse) => (operator, value) => {
      refuseClass(value, refuse);
      if (operator !== '=') return undefined;
      const wanted = nameKey(String(value));
      const part = ISSUE_ID.test(wanted) ? 'id' : ISSUE_KEY.test(wanted) ? 'key' : 'name';
      return (row) => {
        const [key] = keysOf([at(read(row), 'key') ?? read(row)]);
        if (key === undefined) return false;
        const known = sources(row, key);
        if (key === wanted || known.some(({ id, name }) => id.includes(wanted) || name.includes(wanted))) return true;
        if (part === 'key' || given.has(wanted) || known.some((epic) => epic[part].length > 0)) return false;
        const advice = 'use its key, fetch the field `parent`, or pass the epic to jiraConfig in the option `epics`';
        return refuse('invalid-value', `${titleOf(row)} does not carry the ${part} of its epic: ${advice}`);
      };
    }),
  };
}
