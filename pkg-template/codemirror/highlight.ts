import { type Extension, Prec, RangeSetBuilder } from '@codemirror/state';
import { Decoration, type DecorationSet, Direction, EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import type { Token } from '../common/index.js';
import { checkOptions, type EditorOptions } from '../editor/index.js';
import { isTemplate, justLoaded, tokenIndexAt, tokensOf, wakeOnLoad } from './document.js';
import { inSight } from './in-sight.js';
import { theme } from './theme.js';

const marks = new Map<string, Decoration>();

/** The blocks of the scripts that are written from right to left, and the marks that ask for that direction. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc]/;

/** A token with such text is isolated, or `("א", "ב")` would show its values in the wrong order. */
function markFor(kind: string, text: string): Decoration {
  const isolated = RIGHT_TO_LEFT.test(text);
  const name = isolated ? `jql-${kind} jql-isolated` : `jql-${kind}`;
  const mark = marks.get(name) ?? Decoration.mark({ class: name, bidiIsolate: isolated ? Direction.LTR : undefined });
  marks.set(name, mark);
  return mark;
}

/** Each key has the browser lay out every mark of its line anew, so only those in sight are made. */
function decorate(view: EditorView): DecorationSet {
  // Isolation decides the order of the text after it too.
  const sight = RIGHT_TO_LEFT.test(view.state.doc.toString()) ? view.viewport : view.state.field(inSight);
  const tokens = tokensOf(view.state);
  const builder = new RangeSetBuilder<Decoration>();
  let index = 0;
  for (const range of view.visibleRanges) {
    // A token can reach into two visible ranges, and must be added once.
    index = Math.max(index, tokenIndexAt(tokens, Math.max(range.from, sight.from)));
    for (; index < tokens.length; index++) {
      const { kind, from, to } = tokens[index] as Token;
      if (from >= Math.min(range.to, sight.to)) break;
      if (kind !== 'whitespace') builder.add(from, to, markFor(kind, view.state.sliceDoc(from, to)));
    }
  }
  return builder.finish();
}

const highlighter = ViewPlugin.define(
  (view) => ({
    decorations: decorate(view),
    update(update: ViewUpdate) {
      const { state, startState } = update;
      const isReadAnew = justLoaded(update) || state.facet(isTemplate) !== startState.facet(isTemplate);
      const hasMoved = update.viewportChanged || state.field(inSight) !== startState.field(inSight, false);
      if (update.docChanged || hasMoved || isReadAnew) this.decorations = decorate(update.view);
    },
  }),
  {
    decorations: (plugin) => plugin.decorations,
    provide: (plugin) =>
      EditorView.bidiIsolatedRanges.of(
        (view) =>
          view
            .plugin(plugin)
            ?.decorations.update({ filter: (_from, _to, { spec }) => spec.bidiIsolate !== undefined }) ??
          Decoration.none,
      ),
  },
);

/** JQL reads from left to right on any page. */
const direction = EditorView.baseTheme({
  '.cm-scroller, .cm-tooltip': { direction: 'ltr' },
  '.jql-isolated': { unicodeBidi: 'isolate' },
  '.cm-placeholder': { unicodeBidi: 'plaintext' },
});

/** Colours each token, through the class `jql-<kind>`. */
export function jqlHighlighting(options: EditorOptions = {}): Extension {
  checkOptions(options);
  // High precedence makes these the innermost marks, so that a squiggle over several tokens stays in one piece.
  return [Prec.high(highlighter), inSight, isTemplate.of(options.placeholders), wakeOnLoad, theme, direction];
}
