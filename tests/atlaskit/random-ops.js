// Random operations, each in two forms: as an op of `transform`, and as a call on live nodes of either package.
import { grammar, spaced } from '../support/generate.js';
import { build, collect, theirs } from './packages.js';

const OPERANDS = ['x', '"a b"', 'EMPTY', 'f(1)', '(1, 2)', '(y, (z))', 'w\\ '];
const SORT_FIELDS = ['rank', '"Story Points" DESC', 'cf[3] asc'];

const KINDS = {
  query: (api, jast) => collect(api, jast, 'enterQuery'),
  clause: (api, jast) => collect(api, jast, 'enterEveryNode').filter((node) => node.type === 'clause'),
  compound: (api, jast) => collect(api, jast, 'enterCompoundClause'),
  terminal: (api, jast) => collect(api, jast, 'enterTerminalClause'),
  list: (api, jast) => collect(api, jast, 'enterListOperand'),
  sortField: (api, jast) => collect(api, jast, 'enterOrderByField'),
};

const clauseNode = (api, text) => build(api, text).query.where;
const operandNode = (api, text) => clauseNode(api, `x ${text.startsWith('(') ? 'in' : '='} ${text}`).operand;
const sortNode = (api, text) => build(api, `order by ${text}`).query.orderBy;
const sortFieldNode = (api, text) => sortNode(api, text).fields[0];

/**
 * Picks an operation. `node(api, jast)` finds what it acts on, if the tree has such a node, `mutate(api, node)` does
 * it, and `op(node)` is the same for `transform`.
 */
export function randomOperation(rng) {
  const parts = grammar(rng, { plain: true });
  const clause = spaced(rng.chance(0.5) ? parts.terminal() : parts.clause(2));
  const [operand, field] = [rng.pick(OPERANDS), rng.pick(SORT_FIELDS)];
  const [joiner, operator] = [rng.pick(['and', 'or']), rng.pick(theirs.OPERATORS)];
  const direction = rng.pick(['ASC', 'DESC']);
  const orderBy = `${field}, key`;
  const turn = (api, node) => node.setOrderDirection(api.creators.orderByDirection(direction));
  const appendOperand = (api, node) => node.appendOperand(operandNode(api, operand));

  const [kind, op, mutate] = rng.pick([
    [
      'query',
      { op: 'appendClause', clause, operator: joiner },
      (api, node) => node.appendClause(clauseNode(api, clause), joiner),
    ],
    ['compound', { op: 'appendClause', clause }, (api, node) => node.appendClause(clauseNode(api, clause))],
    ['clause', { op: 'removeClause' }, (_, node) => node.remove()],
    ['terminal', { op: 'removeClause' }, (_, node) => node.parent.removeClause(node)],
    ['clause', { op: 'replaceClause', clause }, (api, node) => node.replace(clauseNode(api, clause))],
    ['terminal', { op: 'setOperator', operator }, (api, node) => node.setOperator(api.creators.operator(operator))],
    ['terminal', { op: 'setOperand', operand }, (api, node) => node.setOperand(operandNode(api, operand))],
    ['terminal', { op: 'appendOperand', operand }, appendOperand],
    ['list', { op: 'appendOperand', operand }, appendOperand],
    ['query', { op: 'prependOrderField', field }, (api, node) => node.prependOrderField(sortFieldNode(api, field))],
    ['sortField', { op: 'replaceOrderField', field }, (api, node) => node.replace(sortFieldNode(api, field))],
    ['sortField', { op: 'removeOrderField' }, (_, node) => node.remove()],
    ['query', { op: 'setOrderDirection', direction }, turn],
    ['sortField', { op: 'setOrderDirection', direction }, turn],
    ['query', { op: 'replaceOrderBy', orderBy }, (api, node) => node.replaceOrderBy(sortNode(api, orderBy))],
    ['query', { op: 'removeOrderBy' }, (_, node) => node.removeOrderBy()],
  ]);
  const choice = rng.int(1000);
  return {
    kind,
    name: op.op,
    mutate,
    node(api, jast) {
      const nodes = KINDS[kind](api, jast);
      return nodes[choice % nodes.length];
    },
    op: (node) => ({
      ...op,
      ...(kind !== 'query' && { at: node.position }),
      ...(kind === 'compound' && { operator: node.operator.value }),
    }),
  };
}

/** Whether Atlaskit prints this query faithfully. It repeats the properties of a field such as `cf[1][k].p`. */
export const printsFaithfully = (text) => !text.includes('cf[1][');
