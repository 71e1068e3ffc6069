// Gathers conditions and connectives, in the order of the calls, into a tree with JQL's precedence.

import { type Clause, type Field, JqlError } from '../common/index.js';
import { compound, negation } from './conditions.js';

type Connective = 'and' | 'or';

/** The whole expression, or one `sub()`. */
class Group {
  /** The finished sides of an OR. */
  readonly alternatives: Clause[] = [];
  /** The sides of the AND that is being built. */
  terms: Clause[] = [];
  negations = 0;
  /** The last call, which decides what may come next. */
  last: 'start' | 'condition' | 'not' | Connective = 'start';

  push(clause: Clause): void {
    let term = clause;
    for (; this.negations > 0; this.negations--) term = negation(term);
    this.terms.push(term);
    this.last = 'condition';
  }

  connect(connective: Connective): void {
    if (connective === 'or') {
      this.alternatives.push(compound('and', this.terms));
      this.terms = [];
    }
    this.last = connective;
  }

  toClause(): Clause {
    return compound('or', [...this.alternatives, compound('and', [...this.terms])]);
  }
}

/** Every method checks before it changes anything, so a call that throws leaves the expression as it was. */
export class Expression {
  defaultConnective: Connective | undefined;
  #group = new Group();
  #enclosing: Group[] = [];
  /** A field that is waiting for its operator or value. */
  #unfinished: Field | undefined;
  /** The condition added by the last call, which history predicates attach to. */
  #latest: Clause | undefined;
  #continuesEmptyQuery = false;

  /** Goes on from the condition of an existing query. One with no condition matches everything, so AND may follow. */
  continueFrom(clause: Clause | undefined): void {
    if (clause) this.#group.push(clause);
    else this.#continuesEmptyQuery = true;
  }

  clear(): void {
    this.defaultConnective = this.#unfinished = this.#latest = undefined;
    this.#group = new Group();
    this.#enclosing = [];
    this.#continuesEmptyQuery = false;
  }

  get latest(): Clause | undefined {
    return this.#unfinished ? undefined : this.#latest;
  }

  connect(connective: Connective): void {
    this.#expectFinished();
    const isAtStart = this.#group.last === 'start' && this.#enclosing.length === 0;
    if (isAtStart && this.#continuesEmptyQuery && connective === 'and') return;
    this.#expectCondition(`${connective}()`);
    this.#group.connect(connective);
    this.#latest = undefined;
  }

  negate(): void {
    this.#startTerm('not()');
    this.#group.negations++;
    this.#group.last = 'not';
  }

  open(): void {
    this.#startTerm('sub()');
    this.#enclosing.push(this.#group);
    this.#group = new Group();
  }

  close(): void {
    this.#expectFinished();
    const outer = this.#enclosing.at(-1);
    if (!outer) throw new JqlError('unbalanced-sub', 'endsub() has no sub() to close. Remove it, or call sub() first');
    this.#expectCondition('endsub()');
    outer.push(this.#group.toClause());
    this.#enclosing.pop();
    this.#group = outer;
    this.#latest = undefined;
  }

  add(clause: Clause): void {
    this.#startTerm('the next condition');
    this.#group.push(clause);
    this.#latest = clause;
  }

  /** Notes that a condition on `field` has begun. Until it is released, every other call throws. */
  hold(field: Field): void {
    this.release(field);
    this.#expectRoom(`the condition on ${field.text}`);
    this.#unfinished = field;
  }

  release(field: Field): void {
    if (this.#unfinished === field) this.#unfinished = undefined;
  }

  /** The expression so far, or `undefined` if it is empty. */
  toClause(): Clause | undefined {
    this.#expectFinished();
    const open = this.#enclosing.length;
    if (open > 0) {
      throw new JqlError('unbalanced-sub', `sub() is not closed. Call endsub() ${open > 1 ? `${open} times` : 'once'}`);
    }
    if (this.#group.last === 'start') return undefined;
    this.#expectCondition('The end of the query');
    return this.#group.toClause();
  }

  #startTerm(what: string): void {
    this.#expectRoom(what);
    if (this.#group.last === 'condition' && this.defaultConnective) this.#group.connect(this.defaultConnective);
    this.#latest = undefined;
  }

  #expectRoom(what: string): void {
    this.#expectFinished();
    if (this.#group.last !== 'condition' || this.defaultConnective) return;
    throw new JqlError('missing-connective', `Call and() or or() before ${what}, or set defaultAnd() or defaultOr()`);
  }

  #expectCondition(what: string): void {
    const { last } = this.#group;
    if (last === 'condition') return;
    const before = last !== 'start' ? last : this.#enclosing.length > 0 ? 'sub' : 'where';
    throw new JqlError('missing-condition', `${what} cannot follow ${before}(). Add a condition between them`);
  }

  #expectFinished(): void {
    if (this.#unfinished) throw unfinishedCondition(this.#unfinished);
  }
}

export function unfinishedCondition(field: Field): JqlError {
  const advice = 'Give it an operator and a value, as in eq(value). If a list was spread into the call, it was empty';
  return new JqlError('unfinished-condition', `The condition on ${field.text} is not finished. ${advice}`);
}
