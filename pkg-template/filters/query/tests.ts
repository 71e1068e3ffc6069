// Numbers, durations and words: one comparison, or a range.
import type { OperatorValue } from '../../common/index.js';
import { escapeText, quote, quoteIfNeeded, readDuration } from '../../core/index.js';
import { type Comparison, literalOf, type Simple, type Test, type TestName } from './condition.js';
import type { Field, Kind } from './field.js';

/** The operator for each of a test's values. */
export const TESTS: Record<TestName, readonly OperatorValue[]> = {
  equal: ['='],
  other: ['!='],
  more: ['>'],
  'at-least': ['>='],
  less: ['<'],
  'at-most': ['<='],
  between: ['>=', '<='],
  contains: ['~'],
  omits: ['!~'],
  empty: [],
  filled: [],
};

const NAMES = Object.keys(TESTS) as TestName[];
const isOfWords = (name: TestName) => name === 'contains' || name === 'omits';

/** What an `<input type="number">` can hold, but for an exponent. */
export const isDecimal = (value: string) => /^-?\d+(\.\d+)?$/.test(value);

/** The words that give exactly this search text, if it has no wildcard or logic. The engine checks the guess. */
function literalWords(search: string): string | undefined {
  const words = search.replace(/\\(.)/gs, '$1');
  return words !== '' && escapeText(words) === search ? words : undefined;
}

function readValue(value: string, name: TestName, kind: Kind): string | undefined {
  // A form would drop these.
  if (/^\s|\s$|[\r\n]/.test(value)) return undefined;
  if (isOfWords(name)) return literalWords(value);
  return (kind === 'number' ? isDecimal(value) : kind === 'duration' && readDuration(value)) ? value : undefined;
}

/** Reads `IS EMPTY`, `!= EMPTY` and their kin. */
export function readPresence({ operator, operand }: Simple): Test | undefined {
  if (operand.operandType !== 'keyword') return undefined;
  if (['is', '='].includes(operator.value)) return { kind: 'test', name: 'empty', values: [] };
  return ['is not', '!='].includes(operator.value) ? { kind: 'test', name: 'filled', values: [] } : undefined;
}

export function readTest(clauses: readonly Simple[], kind: Kind): Test | undefined {
  const operators = clauses.map(({ operator }) => operator.value).join();
  const name = NAMES.find((candidate) => TESTS[candidate].join() === operators);
  if (!name) return undefined;
  const values = clauses.map(({ operand }) => readValue(literalOf(operand) ?? '', name, kind));
  return values.every((value) => value !== undefined) ? { kind: 'test', name, values } : undefined;
}

export function writeTest({ name, values }: Test): Comparison[] {
  if (name === 'empty' || name === 'filled') return [[name === 'empty' ? 'is' : 'is not', 'EMPTY']];
  return TESTS[name].map((operator, index) => {
    const value = values[index] ?? '';
    if (isOfWords(name)) return [operator, quote(escapeText(value))];
    return [operator, isDecimal(value) ? value : quoteIfNeeded(value)];
  });
}

/** The tests that a picker offers for a field. */
export function testsFor(field: Field, kind: Kind): TestName[] {
  return NAMES.filter((name) => {
    if (TESTS[name].length === 0) return field.mayBeEmpty;
    return isOfWords(name) === (kind === 'text') && TESTS[name].every((operator) => field.takes(operator));
  });
}
