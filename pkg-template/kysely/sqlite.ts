// SQLite has no regular expressions and knows the case of ASCII only. All of this works on a plain connection, with no
// functions registered.

import { sql } from 'kysely';
import { anyCase, SEPARATORS, WORD_CHARACTERS } from '../matching/index.js';
import type { Dialect, Sql } from './dialect.js';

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
  text: (stored) => stored,

  fold(text, { from, to }) {
    const lower: Sql = sql`lower(${text})`;
    if (from.length <= FEW_LETTERS) {
      return Array.from(from).reduce((inner, letter, at) => sql`replace(${inner}, ${letter}, ${to[at]})`, lower);
    }
    // With the character itself behind both tables, one that is in neither stays as it is.
    const folded = mapCharacters(lower, (next) => sql`substr(${to} || ${next}, instr(${from} || ${next}, ${next}), 1)`);
    return sql`case when length(cast(${text} as blob)) = length(${text}) then ${lower} else ${folded} end`;
  },

  search(text, { words, openStart, openEnd }) {
    const edge = (isOpen: boolean) => (isOpen ? '' : `[^${WORD_CHARACTERS}]`);
    const finds = (within: Sql, gap: string) =>
      sql`(' ' || ${within} || ' ') glob ${`*${edge(openStart)}${words.map(anyCase).join(gap)}${edge(openEnd)}*`}`;
    if (words.length === 1) return finds(text, '');
    // Only a text that has the words in this order is worth respacing.
    return sql`case when ${finds(text, '*')} then ${finds(singleSpaced(text), ' ')} else 0 end`;
  },

  time(stored, type) {
    const byStorage = (text: Sql, epoch: Sql) =>
      sql`case when typeof(${stored}) = 'text' then ${text} else ${epoch} end`;
    if (type === 'date') {
      const value = byStorage(sql`date(substr(${stored}, 1, 10))`, sql`date(${stored} / 1000.0, 'unixepoch')`);
      return { value, type: 'text' };
    }
    // Jira writes offsets as +0100, which SQLite reads only with a colon.
    const withColon = sql`substr(${stored}, 1, length(${stored}) - 2) || ':' || substr(${stored}, -2)`;
    const days = sql`coalesce(julianday(${stored}), julianday(${withColon}))`;
    return { value: byStorage(sql`round((${days} - 2440587.5) * 86400000)`, stored), type: 'numeric' };
  },

  ifNumber: (stored) => sql`case when typeof(${stored}) in ('integer', 'real') then ${stored} end`,

  bind: (value) => sql`${value}`,

  // Inside the call, a column named `key`, `type` or `value` would be taken for one of json_each's own.
  items: (list) => ({
    table: sql`(select nullif(${list}, '') as jql_list), json_each(jql_list) as jql_items`,
    item: sql`jql_items.value`,
  }),

  boundItems: (json) => sql`select value from json_each(${json})`,
};
