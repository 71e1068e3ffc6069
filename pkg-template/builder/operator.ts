import type { OperatorValue } from '../common/index.js';

/** An operator that has a right side, as JQL spells it. */
export type OperatorText = Exclude<OperatorValue, 'changed'> | Uppercase<Exclude<OperatorValue, 'changed'>>;

/**
 * The operators for the `add...Condition` methods, under the names of Jira's enum. They are objects so that no string
 * in a list of values can be taken for one.
 */
export class Operator {
  static readonly EQUALS = new Operator('=');
  static readonly NOT_EQUALS = new Operator('!=');
  static readonly LIKE = new Operator('~');
  static readonly NOT_LIKE = new Operator('!~');
  static readonly LESS_THAN = new Operator('<');
  static readonly LESS_THAN_EQUALS = new Operator('<=');
  static readonly GREATER_THAN = new Operator('>');
  static readonly GREATER_THAN_EQUALS = new Operator('>=');
  static readonly IN = new Operator('in');
  static readonly NOT_IN = new Operator('not in');
  static readonly IS = new Operator('is');
  static readonly IS_NOT = new Operator('is not');
  static readonly WAS = new Operator('was');
  static readonly WAS_NOT = new Operator('was not');
  static readonly WAS_IN = new Operator('was in');
  static readonly WAS_NOT_IN = new Operator('was not in');

  readonly #value: OperatorValue;

  private constructor(value: OperatorValue) {
    this.#value = value;
  }

  /** The operator as a Jast holds it, in lower case. */
  toString(): OperatorValue {
    return this.#value;
  }
}

const SPELLINGS = new Set<string>(Object.values(Operator).map(String));

/** The operator that a value is or spells. */
export function operatorOf(value: unknown): OperatorValue | undefined {
  if (value instanceof Operator) return value.toString();
  const spelling = typeof value === 'string' ? value.toLowerCase() : '';
  return SPELLINGS.has(spelling) ? (spelling as OperatorValue) : undefined;
}
