// Checks the ops of `transform`, and writes them on a tape in the order that src/wasm/edit.rs reads them.
import { expectArray, expectChoice, expectCount, expectObject, expectString, wrongType } from './arguments.js';
import { type FragmentKey, printFragment } from './print.js';
import { Tape } from './tape.js';

export const JOINERS = ['and', 'or'];

/** Each op, in the order of `Action` in src/edit/op.rs: the key of its argument, and whether it needs or allows `at`. */
const OPS: [name: string, key: FragmentKey | 'operator' | 'direction' | '', at?: 'needs' | 'allows'][] = [
  ['appendClause', 'clause', 'allows'],
  ['removeClause', '', 'needs'],
  ['replaceClause', 'clause', 'needs'],
  ['setOperator', 'operator', 'needs'],
  ['setOperand', 'operand', 'needs'],
  ['appendOperand', 'operand', 'needs'],
  ['prependOrderField', 'field'],
  ['replaceOrderField', 'field', 'needs'],
  ['removeOrderField', '', 'needs'],
  ['setOrderDirection', 'direction', 'allows'],
  ['replaceOrderBy', 'orderBy'],
  ['removeOrderBy', ''],
];

/** An operator or a direction may be given as its node. */
const keyword = (given: unknown): unknown => (given as { value?: unknown } | undefined)?.value ?? given;

export function opsTape(ops: unknown): string {
  const tape = new Tape();
  for (const [index, given] of expectArray(ops, 'ops').entries()) {
    const op = expectObject(given, `ops[${index}]`);
    const nameOf = (key: string) => `ops[${index}]: ${key}`;
    const action = OPS.findIndex(([name]) => name === op.op);
    const [, key, at] = OPS[action] ?? wrongType(nameOf('op'), 'the name of an operation');
    tape.number(action);

    const hasPosition = at === 'needs' || (at === 'allows' && op.at !== undefined);
    tape.number(hasPosition);
    if (hasPosition) {
      // The null of a node that was created matches nothing.
      const position = op.at === null ? [Infinity, Infinity] : expectArray(op.at, nameOf('at'));
      for (const end of [0, 1]) tape.number(expectCount(position[end], nameOf(`at[${end}]`)));
    }
    tape.number(action === 0 && expectChoice(keyword(op.operator), nameOf('operator'), JOINERS));

    const argument = op[key];
    const isNode = Object(argument) === argument;
    tape.number(isNode);
    if (key === '') tape.string('');
    else if (key === 'operator') tape.string(expectString(keyword(argument), nameOf(key)));
    else if (key === 'direction')
      tape.string(expectChoice(keyword(argument), nameOf(key), ['asc', 'desc']) ? 'DESC' : 'ASC');
    else if (isNode) tape.string(printFragment(argument, key));
    else tape.string(typeof argument === 'string' ? argument : wrongType(nameOf(key), 'JQL text or a Jast node'));
  }
  return tape.finish();
}
