import { type Jast, type TokenKind, walk } from '../common/index.js';
import { type Range, readArray, readRange } from './read.js';

/** Text to colour, with the kind that `tokenize` gives it. */
export interface Span extends Range {
  kind: TokenKind;
}

/** The Jast has one kind of node for all three, and the parser has settled where each begins and ends. */
function literalKind(text: string): TokenKind {
  if (/^["']/.test(text)) return 'string';
  return /^-?\d+$/.test(text) ? 'number' : 'value';
}

/** What to colour, in order. */
export function spansOf(jast: Jast): Span[] {
  const text = jast.represents;
  const spans = new Map<number, Span>();

  function add(position: unknown, kind?: TokenKind): void {
    // A node that a program made has no place in the text.
    if (position == null) return;
    const [start, end] = readArray(position, 'a position');
    const { from, to } = readRange(start, end, text, 'a position');
    if (from < to && !spans.has(from)) spans.set(from, { from, to, kind: kind ?? literalKind(text.slice(from, to)) });
  }
  const as = (kind?: TokenKind) => (node: { position: unknown }) => add(node.position, kind);

  walk(jast, {
    enterField: as('field'),
    enterOperator: as('operator'),
    enterFunction: as('function'),
    enterValueOperand: as(),
    // The arguments of an entity property are inside the span of their field, which is painted first.
    enterArgument: as(),
    enterKeywordOperand: as('keyword'),
    enterNotClauseOperator: as('keyword'),
    enterPredicateOperator: as('operator'),
    enterOrderByOperator: as('keyword'),
    enterOrderByDirection: as('keyword'),
    enterCompoundOperator({ positions }) {
      for (const position of readArray(positions ?? [], 'positions')) add(position, 'keyword');
    },
  });
  return [...spans.values()].sort((a, b) => a.from - b.from);
}
