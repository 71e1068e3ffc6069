// The part of a long text that the editor's own box shows. CodeMirror draws up to 20,000 characters of a line beyond it.
import { StateEffect, StateField } from '@codemirror/state';
import { EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { effectOf } from './effects.js';

interface Span {
  from: number;
  to: number;
}

/** A text up to this length counts as all in sight, and is never measured. */
const SHORT = 2000;
const EVERYTHING: Span = { from: 0, to: Infinity };

const sighted = StateEffect.define<Span>();

/** The page's own scrolling is left out, so that an editor that grows with its text is whole when it is printed. */
function measure(view: EditorView): Span {
  const { left, right, top, bottom, height } = view.scrollDOM.getBoundingClientRect();
  if (height === 0 || view.state.doc.length <= SHORT) return EVERYTHING;
  // The browser scrolls before it tells of it.
  const margin = height / 2;
  const from = view.posAtCoords({ x: left, y: top - margin }, false);
  const to = view.posAtCoords({ x: right, y: bottom + margin }, false);
  return { from, to: to === view.state.doc.length ? Infinity : to };
}

function look(view: EditorView): void {
  if (view.state.doc.length <= SHORT && view.state.field(inSight) === EVERYTHING) return;
  view.requestMeasure({
    key: sighted,
    read: measure,
    write(span) {
      const { state } = view;
      const { from, to } = state.field(inSight, false) ?? span;
      // Nothing may be dispatched while CodeMirror measures. A microtask still comes before the paint.
      if (from !== span.from || to !== span.to) queueMicrotask(() => view.dispatch({ effects: sighted.of(span) }));
    },
  });
}

/** Most keys leave all other text where it is. */
const movesText = (update: ViewUpdate) => (update.docChanged ? update.heightChanged : update.geometryChanged);

/** CodeMirror itself hears of a new size only several frames later. */
const lookOnResize = ViewPlugin.define((view) => {
  const observer = globalThis.ResizeObserver && new ResizeObserver(() => look(view));
  observer?.observe(view.scrollDOM);
  return { destroy: () => observer?.disconnect() };
});

export const inSight: StateField<Span> = StateField.define({
  create: () => EVERYTHING,
  update(span, transaction) {
    const { changes, docChanged } = transaction;
    if (!docChanged || span === EVERYTHING) return effectOf(transaction, sighted)?.value ?? span;
    return { from: changes.mapPos(span.from, -1), to: span.to === Infinity ? Infinity : changes.mapPos(span.to, 1) };
  },
  provide: () => [
    lookOnResize,
    EditorView.updateListener.of((update) => movesText(update) && look(update.view)),
    EditorView.domEventObservers({ scroll: (_event, view) => look(view) }),
  ],
});
