// React 18 and 19 each treat the props of a custom element in their own way, and neither as it does those of an <input>.
import { type RefObject, useRef } from 'react';
import { useCommit } from './lifecycle.js';

const NAMES: Record<string, string> = { className: 'class' };

/** Attributes in which `false` is a word, and does not mean absence. */
const TEXTUAL = /^(aria-|data-|spellCheck$|draggable$)/;

/** The props for a custom element, in a form that gives the same attributes in both versions and on a server. */
export function useAttributes(ref: RefObject<Element | null>, props: object): Record<string, unknown> {
  const attributes: Record<string, unknown> = {};
  for (const [name, given] of Object.entries(props)) {
    const value = typeof given === 'boolean' && TEXTUAL.test(name) ? String(given) : given;
    if (value != null && value !== false) attributes[NAMES[name] ?? name] = value;
  }

  const previous = useRef(attributes);
  useCommit(() => {
    // React 19 assigns `undefined` to the property instead, which leaves title="undefined".
    for (const name in previous.current) if (!(name in attributes)) ref.current?.removeAttribute(name);
    previous.current = attributes;
  });
  return attributes;
}
