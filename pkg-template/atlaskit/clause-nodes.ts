// Clauses and their mutations. Removing or replacing a child gives the parent a new array, so that a loop over the
// old one is not disturbed.

import { type At, adopt, methodsOf, withChildren } from './methods.js';
import { listOperand } from './operand-nodes.js';
import type * as ast from './types.js';

const COMPOUND_OPERATOR = methodsOf('CompoundOperator');
const NOT_OPERATOR = methodsOf('NotClauseOperator');

const CLAUSE = {
  remove(this: ast.Clause): void {
    this.parent?.removeClause(this);
  },
  replace(this: ast.Clause, next: ast.Clause): void {
    this.parent?.replaceClause(this, next);
  },
};

const COMPOUND = {
  ...methodsOf('CompoundClause', (node) => [node.operator, ...node.clauses]),
  ...CLAUSE,
  appendClause(this: ast.CompoundClause, clause: ast.Clause): void {
    const merges = clause.clauseType === 'compound' && clause.operator.value === this.operator.value;
    // A copy, since a compound may be appended to itself.
    for (const added of merges ? [...clause.clauses] : [clause]) this.clauses.push(adopt(this, added));
  },
  removeClause(this: ast.CompoundClause, clause: ast.Clause): void {
    this.clauses = this.clauses.filter((child) => child !== clause);
    const [first, second] = this.clauses;
    if (!first) this.remove();
    else if (!second) this.replace(first);
  },
  replaceClause(this: ast.CompoundClause, clause: ast.Clause, next: ast.Clause): void {
    this.clauses = this.clauses.map((child) => (child === clause ? adopt(this, next) : child));
  },
};

const NOT = {
  ...methodsOf('NotClause', (node) => [node.operator, node.clause]),
  ...CLAUSE,
  removeClause(this: ast.NotClause, clause: ast.Clause): void {
    if (this.clause === clause) this.remove();
  },
  replaceClause(this: ast.NotClause, clause: ast.Clause, next: ast.Clause): void {
    if (this.clause === clause) this.clause = adopt(this, next);
  },
};

const TERMINAL = {
  ...methodsOf('TerminalClause', (node) => [node.field, node.operator, node.operand, ...node.predicates]),
  ...CLAUSE,
  setOperator(this: ast.TerminalClause, operator: ast.Operator): void {
    this.operator = adopt(this, operator);
  },
  setOperand(this: ast.TerminalClause, operand: ast.Operand): void {
    this.operand = adopt(this, operand);
  },
  appendOperand(this: ast.TerminalClause, operand: ast.Operand): void {
    if (!this.operand) {
      this.setOperand(operand);
      return;
    }
    const list = this.operand.operandType === 'list' ? this.operand : listOperand([this.operand], null);
    list.appendOperand(operand);
    this.setOperand(list);
  },
};

export function compoundOperator(value: ast.CompoundOperatorValue, positions: ast.Position[]): ast.CompoundOperator {
  return { value, positions, position: null, ...COMPOUND_OPERATOR };
}

export function notClauseOperator(position: At): ast.NotClauseOperator {
  return { value: 'not', position, ...NOT_OPERATOR };
}

export function compoundClause(
  operator: ast.CompoundOperator,
  clauses: ast.Clause[],
  position: At,
): ast.CompoundClause {
  return withChildren({ type: 'clause', clauseType: 'compound', operator, clauses, position, ...COMPOUND });
}

export function notClause(clause: ast.Clause, operator: ast.NotClauseOperator, position: At): ast.NotClause {
  return withChildren({ type: 'clause', clauseType: 'not', clause, operator, position, ...NOT });
}

export function terminalClause(
  field: ast.Field,
  operator: ast.Maybe<ast.Operator>,
  operand: ast.Maybe<ast.Operand>,
  predicates: ast.Predicate[],
  position: At,
): ast.TerminalClause {
  return withChildren({
    type: 'clause',
    clauseType: 'terminal',
    field,
    operator,
    operand,
    predicates,
    position,
    ...TERMINAL,
  });
}
