// Makes objects of the flat arrays that src/wasm/flat.rs writes, reading in the same order.
import type * as T from '../common/index.js';
import {
  COMPLETION_KINDS,
  DIRECTIONS,
  JOINERS,
  OPERATORS,
  PREDICATES,
  SYNTAX_KINDS,
  Tag,
  TOKEN_KINDS,
} from '../generated/constants.js';
import { TextDecoder } from './codec.js';
import { memoryWords } from './engine.js';
import type { CompletionItem } from './ide.js';

// Module state rather than a reader object: this is the hottest code of the package, and it never re-enters.
let words: Uint32Array;
let at = 0;
let strings = '';
let stringAt = 0;
let text = '';
let decoder: TextDecoder | undefined;

const next = (): number => words[at++] as number;
const isPresent = (): boolean => next() === Tag.Present;
const oneOf = <Name>(names: readonly Name[]): Name => names[next()] as Name;
const position = (): T.Position => [next(), next()];

function open(start: number): void {
  words = memoryWords();
  at = start;
  const address = next();
  const size = next();
  decoder ??= new TextDecoder();
  strings = size ? decoder.decode(new Uint8Array(words.buffer, address, size)) : '';
  stringAt = 0;
}

function string(): string {
  const from = stringAt;
  stringAt += next();
  return strings.slice(from, stringAt);
}

function many<Node>(read: () => Node): Node[] {
  const nodes: Node[] = [];
  for (let count = next(); count > 0; count--) nodes.push(read());
  return nodes;
}

export function readCompletionItems(start: number): CompletionItem[] {
  open(start);
  return many(completionItem);
}

function completionItem(): CompletionItem {
  const label = string();
  const item: CompletionItem = { label, insert: next() === Tag.Same ? label : string(), kind: oneOf(COMPLETION_KINDS) };
  if (isPresent()) item.detail = string();
  if (isPresent()) item.type = string();
  if (isPresent()) item.deprecated = true;
  return item;
}

const TEMPLATE_TOKEN_KINDS = [...TOKEN_KINDS, 'placeholder'] as const;

export function readTokens(start: number): T.TemplateToken[] {
  open(start);
  const tokens: T.TemplateToken[] = [];
  let from = 0;
  for (let count = next(); count > 0; count--) {
    const token = { kind: oneOf(TEMPLATE_TOKEN_KINDS), from, to: next() };
    tokens.push(token);
    from = token.to;
  }
  return tokens;
}

export function readSyntaxTree(start: number): T.SyntaxNode {
  open(start);
  return syntaxNode();
}

function syntaxNode(): T.SyntaxNode {
  const node: T.SyntaxNode = { kind: oneOf(SYNTAX_KINDS), from: next(), to: next() };
  if (isPresent()) node.children = many(syntaxNode);
  return node;
}

export function readQuery(start: number, source: string): T.Query {
  open(start);
  text = source;
  const where = clause();
  const orderBy: T.OrderBy | undefined = isPresent()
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
    case Tag.Terminal:
      return terminal();
    case Tag.Compound: {
      const operator: T.CompoundOperator = { value: oneOf(JOINERS), positions: many(position), position: null };
      return {
        type: 'clause',
        clauseType: 'compound',
        operator,
        clauses: many(clause) as T.Clause[],
        position: position(),
      };
    }
    case Tag.Not:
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
  const operator = isPresent() ? keyword(oneOf(OPERATORS)) : undefined;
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

function keyword<Value>(value: Value): { text: string; value: Value; position: T.Position } {
  const range = position();
  return { text: text.slice(range[0], range[1]), value, position: range };
}

function predicate(): T.Predicate {
  const operator = keyword(oneOf(PREDICATES));
  const operandNode = operand();
  return operandNode ? { operator, operand: operandNode, position: position() } : { operator, position: position() };
}

function field(): T.Field {
  const written = text.slice(next(), next());
  const value = meaning(written);
  return isPresent()
    ? { text: written, value, properties: many(property), position: position() }
    : { text: written, value, position: position() };
}

function property(): T.Property {
  const [key] = many(name);
  return key ? { key, path: many(name), position: position() } : { path: many(name), position: position() };
}

function operand(): T.Operand | undefined {
  switch (next()) {
    case Tag.Value: {
      const range = position();
      const written = text.slice(range[0], range[1]);
      return { type: 'operand', operandType: 'value', text: written, value: meaning(written), position: range };
    }
    case Tag.Keyword:
      return { type: 'operand', operandType: 'keyword', value: 'empty', position: position() };
    case Tag.Function:
      return {
        type: 'operand',
        operandType: 'function',
        function: name(),
        arguments: many(name),
        position: position(),
      };
    case Tag.List:
      return { type: 'operand', operandType: 'list', values: many(operand) as T.Operand[], position: position() };
    default:
      return undefined;
  }
}

function orderByField(): T.OrderByField {
  const fieldNode = field();
  if (!isPresent()) return { field: fieldNode, position: position() };
  return {
    field: fieldNode,
    direction: { value: oneOf(DIRECTIONS), position: position() },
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
  if (form === Tag.Same) return written;
  return form === Tag.InsideQuotes ? written.slice(1, -1) : string();
}
