// The `jql` template tag. Its guarantee rests on the real lexer and parser: each placeholder has to be a token of its
// own in the template, and has to come out as a value in the tree.

import { type Clause, isLimit, JqlError, type Operand as OperandNode, type Token } from '../common/index.js';
import { parse, tokenize } from '../core/index.js';
import { emptyList } from './arguments.js';
import { type BuilderOptions, type DateFormat, dateFormat } from './dates.js';
import { Buildable, conditionOf, parseOrThrow, Query } from './query.js';
import { type Destination, operandNode, type Value } from './values.js';

/** What may stand in `${...}`: one value, a list of values, or a query built by this entry. */
export type Placeholder = Value | readonly Value[] | Buildable;

/** The type of `jql`. */
export interface JqlTag {
  (template: TemplateStringsArray, ...placeholders: Placeholder[]): Query;
  /** A tag that writes dates as the options say. */
  withOptions(options: BuilderOptions): JqlTag;
}

/** A placeholder as JQL, without any parentheses around it. */
interface Piece {
  kind: 'value' | 'list' | 'query';
  text: string;
  subject: string;
}

/**
 * Writes JQL in which no placeholder can change the structure. The result is known to parse.
 *
 * @example
 * jql`project = ${key} AND status IN ${names}`
 */
export const jql: JqlTag = createTag(dateFormat());

function createTag(dates: DateFormat): JqlTag {
  const tag = (template: TemplateStringsArray, ...placeholders: unknown[]) => {
    const parts = readTemplate(template, placeholders);
    const pieces = placeholders.map((value, index) => toPiece(value, { subject: `Placeholder ${index + 1}`, dates }));
    return fill(parts, pieces);
  };
  return Object.assign(tag, { withOptions: (options: BuilderOptions) => createTag(dateFormat(options)) });
}

function readTemplate(template: TemplateStringsArray, placeholders: unknown[]): readonly string[] {
  if (!Array.isArray(template) || !('raw' in template) || template.length !== placeholders.length + 1) {
    throw new TypeError('jql is a template tag: write jql`...` with no parentheses. For existing text use query(text)');
  }
  if (template.every((part) => typeof part === 'string')) return template;
  throw new TypeError('The template has an escape that JavaScript cannot read. Double its backslash');
}

function toPiece(value: unknown, destination: Destination): Piece {
  const { subject } = destination;
  if (Buildable.is(value)) {
    const text = value.toJql();
    conditionOf(text, subject);
    return { kind: 'query', text, subject };
  }
  if (!Array.isArray(value)) return { kind: 'value', text: spell(operandNode(value, destination)), subject };
  if (value.length === 0) throw emptyList(subject);
  const itemDestination = { ...destination, subject: `An item of ${subject.toLowerCase()}` };
  const items = Array.from(value, (item) => spell(operandNode(item, itemDestination)));
  return { kind: 'list', text: items.join(', '), subject };
}

function spell(node: OperandNode): string {
  if (node.operandType === 'value') return node.text;
  if (node.operandType !== 'function') return 'EMPTY';
  return `${node.function.text}(${node.arguments.map(({ text }) => text).join(', ')})`;
}

function fill(parts: readonly string[], pieces: Piece[]): Query {
  const precedingTokens = inspectTemplate(parts, pieces);
  const placed: [start: number, end: number, piece: Piece][] = [];
  let text = parts[0] ?? '';
  pieces.forEach((piece, index) => {
    // In `IN (${list})` and `IN (a, ${list})` the items join the template's own list.
    const isInList = piece.kind === 'list' && /^[(,]$/.test(precedingTokens[index] ?? '');
    const filling = piece.kind === 'value' || isInList ? piece.text : `(${piece.text})`;
    if (piece.kind !== 'query') placed.push([text.length, text.length + filling.length, piece]);
    text += filling + parts[index + 1];
  });

  // A query needs no check: its operator can parse nowhere but in a condition.
  const { operands, args } = valueEdges(parseOrThrow(text, 'The template').where);
  for (const [start, end, { kind, subject }] of placed) {
    const spans = (edges: Set<number>) => edges.has(start) && edges.has(end);
    if (spans(operands) || (kind === 'value' && spans(args))) continue;
    const advice = 'For a field or a sort chosen at run time, use where().field(name) or orderBy(name)';
    throw misplaced(`${subject} is a ${kind}, and is not in the place of one. ${advice}`);
  }
  return new Query(text);
}

/**
 * Refuses placeholders that are part of a larger token, and gives the token before each. It looks at stand-ins, so
 * that a template which is wrong fails for every value, and not only for unlucky ones.
 */
function inspectTemplate(parts: readonly string[], pieces: Piece[]): string[] {
  let skeleton = parts[0] ?? '';
  const slots = pieces.map(({ kind, subject }, index) => {
    const start = skeleton.length;
    skeleton += `${kind === 'value' ? '0' : '(0)'}${parts[index + 1]}`;
    return { start, subject };
  });

  const tokens = tokenize(skeleton).filter(({ kind }) => kind !== 'whitespace');
  const textOf = (token: Token | undefined) => (token ? skeleton.slice(token.from, token.to) : '');
  let index = 0;
  return slots.map(({ start, subject }) => {
    while ((tokens[index]?.to ?? Infinity) <= start) index++;
    const token = tokens[index];
    if (token?.from === start && token.to === start + 1) return textOf(tokens[index - 1]);
    // Past the limits there are no real tokens to blame.
    if (parse(skeleton).errors.some(isLimit)) parseOrThrow(skeleton, 'The template');
    const problem = /^["']/.test(textOf(token)) ? 'is inside quotes. Remove them, since' : 'touches other text, but';
    throw misplaced(`${subject} ${problem} a placeholder is one whole value. Join its parts in JavaScript`);
  });
}

/** Where operands and function arguments begin and end. The recursion is bounded by the parser's limit on nesting. */
function valueEdges(where: Clause | undefined) {
  const operands = new Set<number>();
  const args = new Set<number>();
  const visitOperand = (operand: OperandNode | undefined): void => {
    if (operand?.operandType === 'list') operand.values.forEach(visitOperand);
    if (operand?.operandType === 'function') {
      for (const edge of operand.arguments.flatMap(({ position }) => position ?? [])) args.add(edge);
    }
    for (const edge of operand?.position ?? []) operands.add(edge);
  };
  const visit = (clause: Clause): void => {
    if (clause.clauseType === 'compound') clause.clauses.forEach(visit);
    else if (clause.clauseType === 'not') visit(clause.clause);
    else for (const { operand } of [clause, ...clause.predicates]) visitOperand(operand);
  };
  if (where) visit(where);
  return { operands, args };
}

const misplaced = (message: string) => new JqlError('misplaced-placeholder', message);
