import { type Extension, Prec, RangeSetBuilder } from '@codemirror/state';
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import type { Token } from '../common/index.js';
import { justLoaded, tokenIndexAt, tokensOf, wakeOnLoad } from './document.js';
import { theme } from './theme.js';

const marks = new Map<string, Decoration>();

function markFor(kind: string): Decoration {
  const mark = marks.get(kind) ?? Decoration.mark({ class: `jql-${kind}` });
  marks.set(kind, mark);
  return mark;
}

function decorate(view: EditorView): DecorationSet {
  const tokens = tokensOf(view.state.doc);
  const builder = new RangeSetBuilder<Decoration>();
  let index = 0;
  for (const range of view.visibleRanges) {
    // A token can reach into two visible ranges, and must be added once.
    index = Math.max(index, tokenIndexAt(tokens, range.from));
    for (; index < tokens.length; index++) {
      const { kind, from, to } = tokens[index] as Token;
      if (from >= range.to) break;
      if (kind !== 'whitespace') builder.add(from, to, markFor(kind));
    }
  }
  return builder.finish();
}

const highlighter = ViewPlugin.define(
  (view) => ({
    decorations: decorate(view),
    update(update: ViewUpdate) {
      if (update.docChanged || update.viewportChanged || justLoaded(update)) this.decorations = decorate(update.view);
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);

/** Colours each token, through the class `jql-<kind>`. */
export function jqlHighlighting(): Extension {
  // High precedence makes these the innermost marks, so that a squiggle over several tokens stays in one piece.
  return [Prec.high(highlighter), wakeOnLoad, theme];
}
