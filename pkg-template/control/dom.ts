const SVG = 'http://www.w3.org/2000/svg';

/** Made node by node, since a policy may forbid markup in strings. A string becomes text. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export const SHARED_ICONS = {
  search: 'M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0Zm-1.2 3.3 3.4 3.4',
  busy: 'M13.5 8A5.5 5.5 0 1 1 8 2.5',
};

/** An icon, from a path on a grid of 16. */
export function outline(data: string, className: string): Element {
  const svg = document.createElementNS(SVG, 'svg');
  const path = document.createElementNS(SVG, 'path');
  path.setAttribute('d', data);
  svg.setAttribute('viewBox', '0 0 16 16');
  svg.setAttribute('aria-hidden', 'true');
  svg.setAttribute('class', className);
  svg.append(path);
  return svg;
}

/**
 * Gives a function that styles a shadow root through a constructed sheet, which a content security policy allows where
 * `<style>` is not. The roots of one document share the sheet.
 */
export function styler(css: string): (root: ShadowRoot) => void {
  const sheets = new WeakMap<Document, CSSStyleSheet>();
  return (root) => {
    const { ownerDocument } = root;
    const Sheet = ownerDocument.defaultView?.CSSStyleSheet;
    if (!Sheet || !root.adoptedStyleSheets) return;
    let sheet = sheets.get(ownerDocument);
    if (!sheet) {
      sheet = new Sheet();
      sheet.replaceSync(css);
      sheets.set(ownerDocument, sheet);
    }
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  };
}

/** Safari ends a composition before it reports the Enter that did so, and marks that only by its code. */
export const isComposing = (event: KeyboardEvent) => event.isComposing || event.keyCode === 229;
