// The root and its sort, with their mutations.

import { compoundClause, compoundOperator } from './clause-nodes.js';
import { type At, adopt, methodsOf, withChildren } from './methods.js';
import type * as ast from './types.js';

const ORDER_BY_OPERATOR = methodsOf('OrderByOperator');
const DIRECTION = methodsOf('OrderByDirection');

const ORDER_BY_FIELD = {
  ...methodsOf('OrderByField', (node) => [node.field, node.direction]),
  setOrderDirection(this: ast.OrderByField, direction: ast.OrderByDirection): void {
    this.direction = adopt(this, direction);
  },
  remove(this: ast.OrderByField): void {
    this.parent?.removeOrderField(this);
  },
  replace(this: ast.OrderByField, next: ast.OrderByField): void {
    this.parent?.replaceOrderField(this, next);
  },
};

function replaceOrderField(this: ast.OrderBy, field: ast.OrderByField, next: ast.OrderByField): void {
  this.fields = this.fields.map((child) => (child === field ? adopt(this, next) : child));
}

const ORDER_BY = {
  ...methodsOf('OrderBy', (node) => [node.operator, ...node.fields]),
  replaceOrderField,
  replaceOrderByField: replaceOrderField,
  prependOrderField(this: ast.OrderBy, field: ast.OrderByField): void {
    this.fields.unshift(adopt(this, field));
  },
  removeOrderField(this: ast.OrderBy, field: ast.OrderByField): void {
    this.fields = this.fields.filter((child) => child !== field);
    if (this.fields.length === 0) this.remove();
  },
  setOrderDirection(this: ast.OrderBy, direction: ast.OrderByDirection): void {
    this.fields[0]?.setOrderDirection(direction);
  },
  remove(this: ast.OrderBy): void {
    this.parent?.removeOrderBy();
  },
  replace(this: ast.OrderBy, next: ast.OrderBy): void {
    this.parent?.replaceOrderBy(next);
  },
};

const QUERY = {
  ...methodsOf('Query', (node) => [node.where, node.orderBy]),
  appendClause(this: ast.Query, clause: ast.Clause, operator: ast.CompoundOperatorValue): void {
    if (!this.where) {
      this.where = adopt(this, clause);
      return;
    }
    const joined = compoundClause(compoundOperator(operator, []), [], null);
    joined.appendClause(this.where);
    joined.appendClause(clause);
    this.where = adopt(this, joined);
  },
  removeClause(this: ast.Query, clause: ast.Clause): void {
    if (this.where === clause) this.where = undefined;
  },
  replaceClause(this: ast.Query, clause: ast.Clause, next: ast.Clause): void {
    if (this.where === clause) this.where = adopt(this, next);
  },
  prependOrderField(this: ast.Query, field: ast.OrderByField): void {
    if (this.orderBy) this.orderBy.prependOrderField(field);
    else this.replaceOrderBy(orderBy(orderByOperator(null), [field], null));
  },
  setOrderDirection(this: ast.Query, direction: ast.OrderByDirection): void {
    if (this.orderBy) this.orderBy.setOrderDirection(direction);
  },
  replaceOrderBy(this: ast.Query, next: ast.OrderBy): void {
    this.orderBy = next.fields.length > 0 ? adopt(this, next) : undefined;
  },
  removeOrderBy(this: ast.Query): void {
    this.orderBy = undefined;
  },
};

export function orderByOperator(position: At): ast.OrderByOperator {
  return { value: 'ORDER BY', position, ...ORDER_BY_OPERATOR };
}

export function orderByDirection(value: ast.OrderByDirectionValue, position: At): ast.OrderByDirection {
  return { value, position, ...DIRECTION };
}

export function orderByField(
  field: ast.Field,
  direction: ast.Maybe<ast.OrderByDirection>,
  position: At,
): ast.OrderByField {
  return withChildren({ field, direction, position, ...ORDER_BY_FIELD });
}

export function orderBy(operator: ast.OrderByOperator, fields: ast.OrderByField[], position: At): ast.OrderBy {
  return withChildren({ type: 'order_by', operator, fields, position, ...ORDER_BY });
}

export function query(where: ast.Maybe<ast.Clause>, orderBy: ast.Maybe<ast.OrderBy>, position: At): ast.Query {
  return withChildren({ type: 'query', where, orderBy, position, ...QUERY });
}
