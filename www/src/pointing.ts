// Pointing at a row of a pane marks its text in the editor.
import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';

export interface Range {
  from: number;
  to: number;
}

const point = StateEffect.define<Range | undefined>();
const mark = Decoration.mark({ class: 'pointed-text' });

export const pointedText = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    const effect = effects.find((candidate) => candidate.is(point));
    if (!effect) return docChanged ? Decoration.none : marks;
    const range: Range | undefined = effect.value;
    const fits = range && range.from < range.to && range.to <= newDoc.length;
    return fits ? Decoration.set(mark.range(range.from, range.to)) : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** The attributes that make a row stand for a range of the query. */
export function standsFor({ from, to }: Range): Record<string, string> {
  return { 'data-from': String(from), 'data-to': String(to) };
}

/** Follows the pointer, a tap and the arrow keys over the rows of a pane. */
export function followPointing(pane: HTMLElement, view: EditorView): void {
  let current: HTMLElement | undefined;

  function pointAt(row: HTMLElement | undefined): void {
    if (row === current) return;
    current?.classList.remove('pointed');
    row?.classList.add('pointed');
    current = row;
    view.dispatch({ effects: point.of(row && { from: Number(row.dataset.from), to: Number(row.dataset.to) }) });
  }

  pane.addEventListener('pointerover', ({ target }) => {
    pointAt((target as Element).closest<HTMLElement>('[data-from]') ?? undefined);
  });
  // A finger leaves as soon as it lifts, and the mark should outlast the tap.
  pane.addEventListener('pointerleave', ({ pointerType }) => pointerType !== 'touch' && pointAt(undefined));
  pane.addEventListener('blur', () => pointAt(undefined));
  pane.addEventListener('keydown', (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    const rows = [...pane.querySelectorAll<HTMLElement>('[data-from]')];
    const row = rows[(current ? rows.indexOf(current) : -1) + step];
    if (!row) return;
    event.preventDefault();
    pointAt(row);
    row.scrollIntoView({ block: 'nearest' });
  });
}
