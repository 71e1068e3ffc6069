import { type RefObject, useReducer, useRef, useState } from 'react';
import { useEvents } from './handlers.js';
import { useCommit } from './lifecycle.js';

export interface ValueProps {
  /** The query, if the app holds it. An edit that `onChange` does not store is taken back, as in an `<input>`. */
  value?: string | undefined;
  /** The first query, if the element holds it. A form reset returns to it. */
  defaultValue?: string | undefined;
  /** Called with the query after each edit. */
  onChange?: ((value: string) => void) | undefined;
}

/** As the element holds it. Setting other line ends again on each render would move the cursor. */
const withLineFeeds = (text: string) => text.replace(/\r\n?/g, '\n');

/** Makes a control controlled or not, as React does an `<input>`. Gives the first value, for the markup. */
export function useValue(
  ref: RefObject<(Element & { value: string; defaultValue: string }) | null>,
  { value, defaultValue, onChange }: ValueProps,
  { isLinked = false } = {},
): string {
  const wanted = withLineFeeds(String(value ?? defaultValue ?? ''));
  const [first] = useState(wanted);
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const isAwake = useRef(false);

  function reportEdit(): void {
    // Even if the app ignores the edit, which then has to be taken back.
    if (value != null) renderAgain();
    onChange?.(ref.current?.value ?? '');
  }
  useEvents(ref, { input: reportEdit });

  // Somebody may have typed before hydration. That render leaves the text alone, also when Strict Mode repeats its effects.
  const renderThatFoundEdit = useRef<unknown>(undefined);
  const render = Symbol();

  useCommit(() => {
    const element = ref.current;
    // A linked control holds the query, and setting this one would overwrite it.
    if (!element || isLinked || renderThatFoundEdit.current === render) return;
    const text = element.value;
    if (!isAwake.current && text !== (element.getAttribute('value') ?? text)) {
      renderThatFoundEdit.current = render;
      reportEdit();
    } else if (value != null || !isAwake.current) {
      // Once `value` has been set, `defaultValue` only matters to a reset.
      element.value = wanted;
    }
    isAwake.current = true;
    if (element.defaultValue !== wanted) element.defaultValue = wanted;
  });
  return first;
}
