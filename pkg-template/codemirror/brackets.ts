import type { EditorState, Extension } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Token } from '../common/index.js';
import { tokenIndexAt, tokensOf } from './document.js';
import { theme } from './theme.js';

const PAIRS = ['()', '[]'];
const matching = Decoration.mark({ class: 'cm-matchingBracket' });
const lonely = Decoration.mark({ class: 'cm-nonmatchingBracket' });

function bracketsAt(state: EditorState, offset: number): DecorationSet | undefined {
  const bracket = state.sliceDoc(offset, offset + 1);
  const pair = bracket && PAIRS.find((candidate) => candidate.includes(bracket));
  if (!pair) return undefined;

  // Only tokens of one character count, which leaves out the brackets inside strings.
  const tokens = tokensOf(state);
  const start = tokenIndexAt(tokens, offset);
  if (tokens[start]?.from !== offset || tokens[start].to !== offset + 1) return undefined;

  const text = state.doc.toString();
  const step = bracket === pair[0] ? 1 : -1;
  for (let index = start, depth = 0; index >= 0 && index < tokens.length; index += step) {
    const { from, to } = tokens[index] as Token;
    const character = text.charAt(from);
    if (to - from !== 1 || !pair.includes(character)) continue;
    depth += character === bracket ? 1 : -1;
    if (depth === 0) return Decoration.set([matching.range(offset, offset + 1), matching.range(from, to)], true);
  }
  return Decoration.set(lonely.range(offset, offset + 1));
}

const brackets = EditorView.decorations.compute(['doc', 'selection'], (state) => {
  const { empty, head } = state.selection.main;
  if (!empty) return Decoration.none;
  return (head > 0 ? bracketsAt(state, head - 1) : undefined) ?? bracketsAt(state, head) ?? Decoration.none;
});

/** Marks the bracket beside the cursor and its partner. */
export function jqlBracketMatching(): Extension {
  return [brackets, theme];
}
