// Makes objects of the flat arrays that src/wasm/flat.rs writes, reading in the same order.
import type * as T from '../common/index.js';
import { call, memoryWords } from './engine.js';

const TOKEN_KINDS: T.TokenKind[] = [
  'field',
  'operator',
  'keyword',
  'function',
  'string',
  'number',
  'value',
  'punctuation',
  'whitespace',
  'error',
];
// Where the predicates and the syntax kinds start among the names.
const FIRST_PREDICATE = 17;
const FIRST_KIND = 24;

// Module state rather than a reader object: this is the hottest code of the package, and it never re-enters.
let words: Uint32Array;
let at = 0;
let text = '';
let names: string[] | undefined;

const next = (): number => words[at++] as number;
const position = (): T.Position => [next(), next()];

function many<Node>(read: () => Node, count = next()): Node[] {
  const nodes: Node[] = [];
  for (let index = 0; index < count; index++) nodes.push(read());
  return nodes;
}

/** Must run before a flat Jast or tree is written, since it calls the module. */
export function prepare(): void {
  names ??= call((wasm) => wasm.names())
    .replace(/\B[A-Z]/g, '-$&')
    .toLowerCase()
    .split(',');
}

export function readTokens(start: number): T.Token[] {
  words = memoryWords();
  at = start;
  const tokens: T.Token[] = [];
  let from = 0;
  for (let count = next(); count > 0; count--) {
    const token = { kind: TOKEN_KINDS[next()] as T.TokenKind, from, to: next() };
    tokens.push(token);
    from = token.to;
  }
  return tokens;
}

export function readSyntaxTree(start: number): T.SyntaxNode {
  words = memoryWords();
  at = start;
  return syntaxNode();
}

function syntaxNode(): T.SyntaxNode {
  const node: T.SyntaxNode = { kind: names?.[FIRST_KIND + next()] as T.SyntaxKind, from: next(), to: next() };
  const count = next();
  if (count) node.children = many(syntaxNode, count - 1);
  return node;
}

export function readQuery(start: number, source: string): T.Query {
  words = memoryWords();
  at = start;
  text = source;
  const where = clause();
  const orderBy: T.OrderBy | undefined = next()
    ? {
        type: 'order_by',
        operator: { value: 'ORDER BY', position: position() },
        fields: many(orderByField),
        position: position(),
      }
    : undefined;
  text = '';
  // Absent children have no key, so that a Jast equals its own JSON.
  if (where && orderBy) return { type: 'query', where, orderBy, position: position() };
  if (where) return { type: 'query', where, position: position() };
  return orderBy ? { type: 'query', orderBy, position: position() } : { type: 'query', position: position() };
}

function clause(): T.Clause | undefined {
  switch (next()) {
    case 1:
      return terminal();
    case 2: {
      const operator: T.CompoundOperator = { value: next() ? 'or' : 'and', positions: many(position), position: null };
      return {
        type: 'clause',
        clauseType: 'compound',
        operator,
        clauses: many(clause) as T.Clause[],
        position: position(),
      };
    }
    case 3:
      return {
        type: 'clause',
        clauseType: 'not',
        clause: clause() as T.Clause,
        operator: { value: 'not', position: position() },
        position: position(),
      };
    default:
      return undefined;
  }
}

function terminal(): T.TerminalClause {
  const fieldNode = field();
  const index = next();
  const operator = index ? keyword<T.OperatorValue>(index - 1) : undefined;
  const operandNode = operand();
  const node: T.TerminalClause = {
    type: 'clause',
    clauseType: 'terminal',
    field: fieldNode,
    operator,
    operand: operandNode,
    predicates: many(predicate),
    position: position(),
  };
  if (!operandNode) delete node.operand;
  if (!operator) delete node.operator;
  return node;
}

function keyword<Value>(index: number): { text: string; value: Value; position: T.Position } {
  const range = position();
  return { text: text.slice(range[0], range[1]), value: names?.[index] as Value, position: range };
}

function predicate(): T.Predicate {
  const operator = keyword<T.PredicateOperatorValue>(FIRST_PREDICATE + next());
  const operandNode = operand();
  return operandNode ? { operator, operand: operandNode, position: position() } : { operator, position: position() };
}

function field(): T.Field {
  const written = text.slice(next(), next());
  const value = meaning(written);
  const count = next();
  return count
    ? { text: written, value, properties: many(property, count - 1), position: position() }
    : { text: written, value, position: position() };
}

function property(): T.Property {
  const [key] = many(name);
  return key ? { key, path: many(name), position: position() } : { path: many(name), position: position() };
}

function operand(): T.Operand | undefined {
  switch (next()) {
    case 1: {
      const range = position();
      const written = text.slice(range[0], range[1]);
      return { type: 'operand', operandType: 'value', text: written, value: meaning(written), position: range };
    }
    case 2:
      return { type: 'operand', operandType: 'keyword', value: 'empty', position: position() };
    case 3:
      return {
        type: 'operand',
        operandType: 'function',
        function: name(),
        arguments: many(name),
        position: position(),
      };
    case 4:
      return { type: 'operand', operandType: 'list', values: many(operand) as T.Operand[], position: position() };
    default:
      return undefined;
  }
}

function orderByField(): T.OrderByField {
  const fieldNode = field();
  const direction = next();
  if (!direction) return { field: fieldNode, position: position() };
  return {
    field: fieldNode,
    direction: { value: direction === 1 ? 'ASC' : 'DESC', position: position() },
    position: position(),
  };
}

function name(): T.Name {
  const range = position();
  const written = text.slice(range[0], range[1]);
  return { text: written, value: meaning(written), position: range };
}

function meaning(written: string): string {
  const form = next();
  if (form < 2) return form ? written.slice(1, -1) : written;
  let value = '';
  for (let count = next(); count > 0; count--) value += String.fromCodePoint(next());
  return value;
}
