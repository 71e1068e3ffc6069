// Lifts the editor's popups into the top layer, where no ancestor can clip, cover or displace them.
import type { Extension } from '@codemirror/state';
import { EditorView, repositionTooltips, ViewPlugin } from '@codemirror/view';

/** The popups that stand in the editor. A host that gave them another parent has seen to their place itself. */
const popupsOf = (view: EditorView) => view.dom.querySelectorAll<HTMLElement>(':scope > .cm-tooltip');

/**
 * On iOS, and in some versions in Firefox, CodeMirror positions popups absolutely and counts from the editor's corner.
 * In the top layer that counts from the corner of the page.
 */
const correctOrigin = {
  key: {},
  read({ dom }: EditorView): string {
    const { left, top } = dom.getBoundingClientRect();
    const { scrollX = 0, scrollY = 0 } = dom.ownerDocument.defaultView ?? {};
    return `${left + scrollX}px ${top + scrollY}px`;
  },
  write(origin: string, view: EditorView): void {
    for (const { popover, style } of popupsOf(view)) {
      style.translate = popover && style.position === 'absolute' ? origin : '';
    }
  },
};

function lift(view: EditorView): void {
  const popups = popupsOf(view);
  for (const popup of popups) {
    if (!popup.showPopover || !popup.isConnected) return;
    popup.popover = 'manual';
    if (!popup.matches(':popover-open')) popup.showPopover();
  }
  if (popups.length > 0) view.requestMeasure(correctOrigin);
}

/** How often an editor at rest is looked at. Asking for every frame would have the browser make them all. */
const LOOK_MS = 100;

/** No event tells that the page has moved the editor, as a filter bar above it does by growing. */
const followEditor = ViewPlugin.define((view) => {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let place = '';
  function look(): void {
    timer = undefined;
    if (popupsOf(view).length === 0) return;
    const { left, top } = view.dom.getBoundingClientRect();
    const hasMoved = place !== `${left} ${top}`;
    place = `${left} ${top}`;
    if (hasMoved) {
      repositionTooltips(view);
      view.requestMeasure(correctOrigin);
    }
    // One that is moving is followed frame by frame.
    timer = setTimeout(look, hasMoved ? 16 : LOOK_MS);
  }
  return {
    update() {
      timer ??= setTimeout(look, LOOK_MS);
    },
    destroy: () => clearTimeout(timer),
  };
});

export const topLayer: Extension = [
  followEditor,
  EditorView.updateListener.of(({ view, transactions, geometryChanged }) => {
    if (transactions.length > 0 || geometryChanged) lift(view);
  }),
  EditorView.domEventObservers({ scroll: (_event, view) => lift(view) }),
  EditorView.baseTheme({
    // Undoes the browser's own styles for a popover.
    ':where(.cm-tooltip[popover])': { inset: 'auto', margin: '0', padding: '0', overflow: 'visible' },
  }),
];
