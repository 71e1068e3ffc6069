// Chrome keeps a shadow root's selection tied to the window in which it was first read. In another window it is always
// empty, and CodeMirror would put each key at the start of the text.

type WithSelection = ShadowRoot & { getSelection?(): Selection | null };

/** The document's selection, with its ends as they are inside `root`, where the document itself gives only the host. */
function seenFrom(root: ShadowRoot, selection: Selection): Selection {
  const range = () => selection.getComposedRanges({ shadowRoots: [root] })[0];
  const end = (name: 'anchor' | 'focus') =>
    (name === 'anchor') === (selection.direction === 'backward') ? 'end' : 'start';
  return new Proxy(selection, {
    get(_, key) {
      if (key === 'anchorNode') return range()?.[`${end('anchor')}Container`] ?? null;
      if (key === 'anchorOffset') return range()?.[`${end('anchor')}Offset`] ?? 0;
      if (key === 'focusNode') return range()?.[`${end('focus')}Container`] ?? null;
      if (key === 'focusOffset') return range()?.[`${end('focus')}Offset`] ?? 0;
      const member: unknown = Reflect.get(selection, key);
      return typeof member === 'function' ? member.bind(selection) : member;
    },
    set: (_, key, value) => Reflect.set(selection, key, value),
  });
}

/** Has a shadow root that has come into another document give the selection of that one. */
export function followSelection(root: WithSelection): void {
  const selection = root.ownerDocument.getSelection?.();
  if (!root.getSelection || !selection?.getComposedRanges) return;
  const seen = seenFrom(root, selection);
  root.getSelection = () => seen;
}
