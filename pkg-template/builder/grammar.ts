// What an operator takes. The parser is asked about a sample of each kind, so the builder holds no copy of its rules.

import type { Operand as OperandNode, OperatorValue, PredicateOperatorValue } from '../common/index.js';
import { parse } from '../core/index.js';

/** After a name that it does not know, the parser may take a wrong sample for plain words. */
const FIELD = 'status';
const SAMPLES = { value: '0', keyword: 'EMPTY', function: 'f()', list: '(0)' } as const;

/** There are only a few hundred samples, and a builder meets the same few again and again. */
const verdicts = new Map<string, string[]>();

function errorCodes(sample: string): string[] {
  const codes = verdicts.get(sample) ?? parse(sample).errors.map(({ code }) => code);
  verdicts.set(sample, codes);
  return codes;
}

/** The code of the syntax error that an operand of this type is after `operator`, if it is one. */
export function operandMistake(operator: OperatorValue, type: OperandNode['operandType']): string | undefined {
  return errorCodes(`${FIELD} ${operator} ${SAMPLES[type]}`)[0];
}

export function takesPredicate(operator: OperatorValue, predicate: PredicateOperatorValue): boolean {
  return ['', ...Object.values(SAMPLES)].some((operand) => !errorCodes(`x ${operator} ${operand} ${predicate} 0`)[0]);
}
