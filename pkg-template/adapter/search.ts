// The right side of `~`, as a condition over single terms.

import { readSearch, type Search } from '../core/index.js';
import { searchTerm } from '../matching/index.js';
import { type Located, refuse } from './error.js';
import type { Comparison } from './types.js';
import { formsOf } from './unicode.js';

/** Longer terms outgrow the engines' limits on patterns. */
const MAX_TERM_LENGTH = 1000;

export interface Logic<Condition> {
  and(parts: Condition[]): Condition;
  or(parts: Condition[]): Condition;
  not(condition: Condition): Condition;
}

export function searchCondition<Condition>(
  text: string,
  node: Located,
  logic: Logic<Condition>,
  compare: (comparison: Comparison) => Condition,
): Condition {
  // Parts with nothing to look for, such as a lone dash, give `undefined` and are left out.
  const build = (search: Search): Condition | undefined => {
    if (search.kind === 'term') {
      if (search.text.length > MAX_TERM_LENGTH) {
        refuse('too-complex', 'A word or phrase to search for can have at most 1,000 characters', node);
      }
      const terms = formsOf(search.text).flatMap((form) => searchTerm(form, search.openStart, search.openEnd) ?? []);
      if (terms.length > 0) return logic.or(terms.map((term) => compare({ operator: '~', term })));
      return search.openStart || search.openEnd ? compare({ operator: 'present' }) : undefined;
    }
    if (search.kind !== 'all') {
      // As in Jira, an exclusion finds nothing by itself.
      const parts = search.kind === 'any' ? buildAll(search.parts) : [];
      return parts.length > 0 ? logic.or(parts) : undefined;
    }
    const wanted = buildAll(search.parts);
    if (wanted.length === 0) return undefined;
    const excluded = buildAll(search.parts.flatMap((part) => (part.kind === 'not' ? part.parts : [])));
    return logic.and(wanted.concat(excluded.map((part) => logic.not(part))));
  };
  const buildAll = (searches: Search[]): Condition[] => searches.map(build).filter((part) => part !== undefined);

  const search = readSearch(text);
  if (search === 'unclosed-quote') refuse('invalid-value', 'Close the quote inside this search text', node);
  if (search === 'too-deep') refuse('too-complex', 'This search text has too many nested parentheses', node);
  return build(search) ?? logic.or([]);
}
