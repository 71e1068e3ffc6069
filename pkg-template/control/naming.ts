// What the page calls a control.
import type { FormControl } from './form-control.js';

/** The text of the elements that an attribute such as `aria-labelledby` refers to. */
export function referencedText(element: Element, attribute: string): string {
  const root = element.getRootNode() as Partial<Document>;
  const ids = element.getAttribute(attribute)?.split(/\s+/) ?? [];
  return textOf(
    ids.map((id) => root.getElementById?.(id)),
    element,
  );
}

/** The name that the page gives a control. References do not reach into a shadow root, so the text is copied. */
export function accessibleName(control: FormControl): string {
  return (
    referencedText(control, 'aria-labelledby') ||
    control.getAttribute('aria-label') ||
    textOf([...(control.labels ?? [])], control) ||
    control.title
  );
}

/** Leaves out the children of `control`, around which a label may stand. */
function textOf(nodes: (Node | null | undefined)[], control: Element): string {
  const around = (node: Node | null | undefined): string => {
    if (!node || node === control || node.nodeType === node.COMMENT_NODE) return '';
    return node.contains(control) ? Array.from(node.childNodes, around).join('') : (node.textContent ?? '');
  };
  return nodes.map(around).join(' ').replace(/\s+/g, ' ').trim();
}
