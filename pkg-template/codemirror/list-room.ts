// Keeps the list within the window. CodeMirror would give it a fixed height, which stays when fewer rows are left.
import type { Extension } from '@codemirror/state';
import { EditorView, getTooltip, type Rect, repositionTooltips, showTooltip } from '@codemirror/view';

function listIn(view: EditorView) {
  for (const tooltip of view.state.facet(showTooltip)) {
    const popup = tooltip && getTooltip(view, tooltip);
    if (tooltip && popup?.dom.classList.contains('cm-tooltip-autocomplete')) return { popup, pos: tooltip.pos };
  }
  return undefined;
}

/** Limits the list to the larger side of its line. CodeMirror then puts it on a side where it fits. */
function limit(view: EditorView, space: Rect): void {
  view.requestMeasure({
    read() {
      const list = listIn(view);
      const line = list && view.coordsAtPos(list.pos);
      return line && { dom: list.popup.dom, room: Math.max(line.top - space.top, space.bottom - line.bottom) };
    },
    write(found) {
      if (!found) return;
      const { dom, room } = found;
      const maxHeight = `${Math.max(Math.floor(room), 0)}px`;
      if (dom.style.maxHeight === maxHeight) return;
      Object.assign(dom.style, { maxHeight, visibility: room < view.defaultLineHeight ? 'hidden' : '' });
      repositionTooltips(view);
    },
  });
}

/** CodeMirror makes the list's popup itself, so each new one is amended here, once. */
export const listRoom: Extension = EditorView.updateListener.of(({ view }) => {
  const popup = listIn(view)?.popup;
  if (!popup || popup.resize === false) return;
  const { positioned } = popup;
  popup.resize = false;
  popup.positioned = (space) => {
    positioned?.call(popup, space);
    limit(view, space);
  };
});
