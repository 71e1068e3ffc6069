import { collapsedType } from './collapsed-field.js';
import { PRIVACY_SAFE_FIELDS } from './fields.js';
import { AbstractJastVisitor } from './traversal.js';
import type * as ast from './types.js';

const HIDDEN = '"?"';

/** Prints a query with `"?"` for each value, argument and custom field name: `jast.query.accept(visitor)`. */
export class JqlAnonymizerVisitor extends AbstractJastVisitor<string> {
  visitQuery = (query: ast.Query): string => spaced([this.#optional(query.where), this.#optional(query.orderBy)]);

  visitCompoundClause = (compoundClause: ast.CompoundClause): string =>
    compoundClause.clauses.map((clause) => this.#grouped(clause)).join(` ${compoundClause.operator.value} `);

  visitNotClause = (notClause: ast.NotClause): string =>
    `${notClause.operator.value} ${this.#grouped(notClause.clause)}`;

  visitTerminalClause = (terminalClause: ast.TerminalClause): string => {
    const { field, operator, operand, predicates } = terminalClause;
    const history = predicates.map((predicate) => predicate.accept(this));
    return spaced([field.accept(this), operator ? operator.text : '', this.#optional(operand), ...history]);
  };

  visitField = (field: ast.Field): string => publicName(field) + (field.properties || []).map(propertyText).join('');

  visitValueOperand = (): string => HIDDEN;

  visitKeywordOperand = (keywordOperand: ast.KeywordOperand): string => keywordOperand.value;

  visitListOperand = (listOperand: ast.ListOperand): string =>
    `(${listOperand.values.map((value) => value.accept(this)).join(', ')})`;

  visitFunctionOperand = (functionOperand: ast.FunctionOperand): string =>
    `${functionOperand.function.text}(${functionOperand.arguments.map(() => HIDDEN).join(', ')})`;

  visitPredicate = (predicate: ast.Predicate): string =>
    spaced([predicate.operator.text, this.#optional(predicate.operand)]);

  visitOrderBy = (orderBy: ast.OrderBy): string => {
    const fields = orderBy.fields.map(({ field, direction }) =>
      spaced([field.accept(this), direction ? direction.value : '']),
    );
    return `${orderBy.operator.value} ${fields.join(', ')}`;
  };

  protected defaultResult(): string {
    return '';
  }

  #optional(node: ast.Maybe<ast.AstNode>): string {
    return node ? node.accept(this) : '';
  }

  #grouped(clause: ast.Clause): string {
    return clause.clauseType === 'compound' ? `(${clause.accept(this)})` : clause.accept(this);
  }
}

function spaced(parts: string[]): string {
  return parts.filter(Boolean).join(' ');
}

/** A system field's name, a custom field's id and a collapsed field's type are the same on every site. */
function publicName({ text, value }: ast.Field): string {
  if (PRIVACY_SAFE_FIELDS.includes(value.toLowerCase()) || /^cf\[\d+]$/i.test(value)) return text;
  return `"?${collapsedType(value) ?? ''}"`;
}

function propertyText({ key, path }: ast.Property): string {
  return `[${key ? key.text : ''}]${(path || []).map((part) => part.text).join('')}`;
}
