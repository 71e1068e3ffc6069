// An issue carries its priority's name, but not its rank.

import { cite } from '../error.js';
import type { MemoryField } from '../memory/filter.js';
import { ORDERING } from '../operators.js';
import { type Refuse, refusing } from '../placed.js';
import { nameKey } from '../unicode.js';
import { isInOrder, NAME_OPERATORS, named } from './kinds.js';
import { field, labelsOf, textOf, titleOf } from './values.js';

const STANDARD = ['Lowest', 'Low', 'Medium', 'High', 'Highest'];
const ADVICE = "pass the site's priorities to jiraConfig as the option `priorities`, lowest first";

const standardRank = (name: unknown) => STANDARD.findIndex((one) => nameKey(one) === nameKey(textOf(name)));

/** NaN for an issue without a priority. */
function rankOf(row: unknown, code: Parameters<Refuse>[0], refuse: Refuse): number {
  const [name] = labelsOf(field('priority')(row));
  if (name === undefined) return Number.NaN;
  const rank = standardRank(name);
  if (rank >= 0) return rank;
  return refuse(code, `The priority ${cite(textOf(name))} of ${titleOf(row)} has no known rank: ${ADVICE}`);
}

/** Without the site's own order, Jira's standard one serves until an issue or a query shows that it does not fit. */
export function priority(order: readonly string[] | undefined): MemoryField {
  const common: MemoryField = {
    ...named(field('priority')),
    operators: [...NAME_OPERATORS, ...ORDERING],
    direction: 'desc',
  };
  if (order) return { ...common, order, sort: undefined };
  return {
    ...common,
    order: [...STANDARD],
    sort: { type: 'number', column: refusing((refuse) => (row: unknown) => rankOf(row, 'unsortable-field', refuse)) },
    resolve: refusing((refuse) => (operator, value) => {
      if (!ORDERING.includes(operator)) return undefined;
      const bound = standardRank(value);
      if (bound < 0) refuse('invalid-value', `The priority ${cite(String(value))} has no known rank: ${ADVICE}`);
      return (row) => isInOrder(operator, rankOf(row, 'unsupported-operator', refuse) - bound);
    }),
  };
}
