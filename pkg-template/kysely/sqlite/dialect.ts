// SQLite has no regular expressions and knows the case of ASCII only. All of this works on a plain connection, with no
// functions registered.

import { sql } from 'kysely';
import { anyCase, SEPARATORS, WORD_CHARACTERS } from '../../matching/index.js';
import type { Dialect, Sql } from '../dialect.js';
import { among } from './among.js';
import { scale } from './scale.js';

/** Each letter nests the expression one level deeper. */
const FEW_LETTERS = 32;

/** Replaces every character of `text` by an expression over it, in one step for each distinct character. */
function mapCharacters(text: Sql, replacement: (character: Sql) => Sql): Sql {
  const next = sql`substr(rest, 1, 1)`;
  const step = sql`select replace(done, ${next}, ${replacement(next)}), replace(rest, ${next}, '') from jql_map where length(rest)`;
  return sql`(with recursive jql_map(done, rest) as (select ${text}, ${text} union all ${step}) select done from jql_map where not length(rest))`;
}

/** The text with one space for each run of separators, which GLOB cannot match by itself. */
function singleSpaced(text: Sql): Sql {
  const spaced = mapCharacters(
    text,
    (next) => sql`case when ${next} glob ${`[${SEPARATORS}]`} then ' ' else ${next} end`,
  );
  // Every space gets a mark behind it, and a mark before another space takes that space away.
  return sql`replace(replace(replace(${spaced}, ' ', ' ' || char(1)), char(1) || ' ', ''), char(1), '')`;
}

export const sqlite: Dialect = {
  name: 'sqlite',

  text: (stored) => stored,

  bare: (stored) => stored,

  among,

  equals: (stored, type, list) =>
    // SQLite has no booleans. Drivers store 1 and 0, and some programs the words.
    among(stored, type === 'boolean' ? list.flatMap((word) => [word, word === 'true' ? 1 : 0]) : list),

  fold(text, { from, to }) {
    const lower: Sql = sql`lower(${text})`;
    if (from.length <= FEW_LETTERS) {
      return Array.from(from).reduce((inner, letter, at) => sql`replace(${inner}, ${letter}, ${to[at]})`, lower);
    }
    // With the character itself behind both tables, one that is in neither stays as it is.
    const folded = mapCharacters(lower, (next) => sql`substr(${to} || ${next}, instr(${from} || ${next}, ${next}), 1)`);
    return sql`case when length(cast(${text} as blob)) = length(${text}) then ${lower} else ${folded} end`;
  },

  search(text, _, { words, openStart, openEnd }) {
    const edge = (isOpen: boolean) => (isOpen ? '' : `[^${WORD_CHARACTERS}]`);
    const finds = (within: Sql, gap: string) =>
      sql`(' ' || ${within} || ' ') glob ${`*${edge(openStart)}${words.map(anyCase).join(gap)}${edge(openEnd)}*`}`;
    if (words.length === 1) return finds(text, '');
    // Only a text that has the words in this order is worth respacing.
    return sql`case when ${finds(text, '*')} then ${finds(singleSpaced(text), ' ')} else 0 end`;
  },

  scale,

  ifNumber: (stored) => sql`case when typeof(${stored}) in ('integer', 'real') then ${stored} end`,

  // A whole number of the type REAL is spelt 5.0.
  orAsNumber(test, stored, numbers) {
    const padded = numbers.map((number) => `${number}.0`);
    return sql`(${test} or (${among(sql`lower(${stored})`, padded)} and typeof(${stored}) = 'real'))`;
  },

  // Inside the call, a column named `key`, `type` or `value` would be taken for one of json_each's own.
  items: (list) => ({
    table: sql`(select nullif(${list}, '') as jql_list), json_each(jql_list) as jql_items`,
    item: sql`jql_items.value`,
  }),
};
