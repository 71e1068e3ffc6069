// A program in the style of Atlaskit's users. tests/atlaskit/types.test.js checks it against their package too.
import {
  AbstractJastVisitor,
  type AstNode,
  CLAUSE_TYPE_TERMINAL,
  type Clause,
  COMPOUND_OPERATOR_AND,
  type CompoundClause,
  computeJqlInsights,
  creators,
  type Field,
  isListOperator,
  isOperandNode,
  type Jast,
  JastBuilder,
  type JastListener,
  type JastVisitor,
  JQLSyntaxError,
  JqlAnonymizerVisitor,
  type JqlInsightsAttributes,
  type ListOperatorValue,
  OPERAND_TYPE_LIST,
  OPERATOR_EQUALS,
  type OperandType,
  ORDER_BY_DIRECTION_DESC,
  PRIVACY_SAFE_FIELDS,
  print,
  type Query,
  RESERVED_WORDS,
  type TerminalClause,
  type ValueOperand,
  walkAST,
} from 'jql-wasm/atlaskit';

const jast: Jast = new JastBuilder().build('status = Open');
const open = creators.terminalClause(
  creators.field('status'),
  creators.operator(OPERATOR_EQUALS),
  creators.byText.valueOperand('Open'),
);

class Rewriter implements JastListener {
  enterQuery = (query: Query): void => {
    query.appendClause(open, COMPOUND_OPERATOR_AND);
    query.setOrderDirection(creators.orderByDirection(ORDER_BY_DIRECTION_DESC));
    if (query.where) query.replaceClause(query.where, creators.notClause(open));
  };
  enterTerminalClause(clause: TerminalClause): void {
    if (clause.operand && clause.operand.operandType === OPERAND_TYPE_LIST) {
      clause.operand.appendOperand(creators.keywordOperand());
    }
    clause.parent?.removeClause(clause);
  }
  exitValueOperand = (value: ValueOperand) => value.parent?.parent.remove();
}
walkAST(new Rewriter(), jast);
walkAST({ enterOrderByField: (field) => field.parent?.removeOrderField(field) }, jast);

class Names extends AbstractJastVisitor<string[]> {
  visitField = (field: Field): string[] => [field.value];
  visitCompoundClause(clause: CompoundClause): string[] {
    return this.visitChildren(clause);
  }
  protected override aggregateResult(all: string[], next: string[]): string[] {
    return [...all, ...next];
  }
  protected defaultResult(): string[] {
    return [];
  }
}
class Quiet extends JqlAnonymizerVisitor {
  override visitValueOperand = (): string => '_';
}
const counter: JastVisitor<number> = { visit: () => 0, visitChildren: (node) => node.getChildren().length };

export const names: string[] = jast.query ? jast.query.accept(new Names()) : [];
export const anonymous: string = open.accept(new Quiet());
export const count: number = open.accept(counter);
export const copy: Jast = creators.jast(jast.query && creators.query(jast.query.where));
export const text: string = print(jast, { printWidth: null, operatorCase: 'upper' });
export const insights: JqlInsightsAttributes = computeJqlInsights(jast);
export const statuses: number = insights.jqlFieldValueCount.status;
export const lines = jast.errors.map((error) => (error instanceof JQLSyntaxError ? error.line : error.description));
export const isSafe: boolean = PRIVACY_SAFE_FIELDS.includes(text) && !RESERVED_WORDS.has(text);
export const listOperator: ListOperatorValue | undefined = isListOperator(text) ? text : undefined;
export const typeOf = (node: AstNode): OperandType | null => (isOperandNode(node) ? node.operandType : null);
export const fieldOf = (clause: Clause) => (clause.clauseType === CLAUSE_TYPE_TERMINAL ? clause.field.text : null);

// @ts-expect-error: not an operator
creators.operator('==');
// @ts-expect-error: not a case
print(jast, { operatorCase: 'title' });
// @ts-expect-error: a field is not a clause
open.replace(open.field);
