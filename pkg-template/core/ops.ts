// Checks the ops of `transform`, and turns their nodes into text.
import { JqlError } from '../common/index.js';
import { MAX_LENGTH } from '../generated/constants.js';
import type { Action, TextOp } from '../generated/types.js';
import { expectArray, expectChoice, expectCount, expectObject, expectString, wrongType } from './arguments.js';
import { type FragmentKey, printFragment } from './print.js';

type ArgumentKey = FragmentKey | 'operator' | 'direction';

/** The key of each op's argument, and whether it needs or allows `at`. */
const OPS: Record<Action, { key?: ArgumentKey; at?: 'needs' | 'allows' }> = {
  appendClause: { key: 'clause', at: 'allows' },
  removeClause: { at: 'needs' },
  replaceClause: { key: 'clause', at: 'needs' },
  setOperator: { key: 'operator', at: 'needs' },
  setOperand: { key: 'operand', at: 'needs' },
  appendOperand: { key: 'operand', at: 'needs' },
  prependOrderField: { key: 'field' },
  replaceOrderField: { key: 'field', at: 'needs' },
  removeOrderField: { at: 'needs' },
  setOrderDirection: { key: 'direction', at: 'allows' },
  replaceOrderBy: { key: 'orderBy' },
  removeOrderBy: {},
};

export function toTextOps(ops: unknown): TextOp[] {
  let length = 0;
  return Array.from(expectArray(ops, 'ops'), (given, index) => {
    const op = toTextOp(expectObject(given, `ops[${index}]`), `ops[${index}]`);
    // Many ops can bring one large node, whose texts would fill the memory.
    length += op.text.length;
    if (length > 10 * MAX_LENGTH) throw new JqlError('too-long', 'The parts are together longer than a query may be');
    return op;
  });
}

function toTextOp(given: Record<string, unknown>, name: string): TextOp {
  const op = given.op as Action;
  if (typeof op !== 'string' || !Object.hasOwn(OPS, op)) wrongType(`${name}: op`, 'the name of an operation');
  const { key, at } = OPS[op];
  const hasPosition = at === 'needs' || (at === 'allows' && given.at !== undefined);
  const isOr = op === 'appendClause' && expectChoice(keyword(given.operator), `${name}: operator`, ['and', 'or']) === 1;
  return {
    op,
    at: hasPosition ? position(given.at, `${name}: at`) : undefined,
    text: key ? textOf(given[key], key, `${name}: ${key}`) : '',
    joiner: isOr ? 'or' : 'and',
    isPrinted: key !== undefined && isNode(given[key]),
  };
}

function position(given: unknown, name: string): [number, number] {
  // The null of a node that was created matches nothing.
  const [from, to] = given === null ? [Infinity, Infinity] : expectArray(given, name);
  return [expectCount(from, `${name}[0]`), expectCount(to, `${name}[1]`)];
}

function textOf(given: unknown, key: ArgumentKey, name: string): string {
  if (key === 'operator') return expectString(keyword(given), name);
  if (key === 'direction') return expectChoice(keyword(given), name, ['asc', 'desc']) ? 'DESC' : 'ASC';
  if (isNode(given)) return printFragment(given, key);
  return typeof given === 'string' ? given : wrongType(name, 'JQL text or a Jast node');
}

const isNode = (given: unknown): boolean => Object(given) === given;

/** An operator or a direction may be given as its node. */
const keyword = (given: unknown): unknown => (given as { value?: unknown } | undefined)?.value ?? given;
