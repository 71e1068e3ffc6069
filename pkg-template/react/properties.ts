// Hydration sets no properties, and React 18 never does. Setting one also empties the element's caches, so what is
// written inline must not count as a change.
import { type RefObject, useRef } from 'react';
import { useCommit, useLatest } from './lifecycle.js';

export const isSameData = (a: unknown, b: unknown) => a === b || JSON.stringify(a) === JSON.stringify(b);

/**
 * Keeps properties of the element in step. Data is compared by content, and a function stands for its latest form. Its
 * answers stay cached until the property `scope` changes.
 */
export function useProperties<Target extends Element>(
  ref: RefObject<Target | null>,
  properties: Partial<Target>,
  scope: keyof Target & string,
): void {
  const latest = useLatest<Record<string, unknown>>(properties);
  const seen = useRef<Record<string, unknown>>({});

  useCommit(() => {
    const element = ref.current as Target;
    const isNewScope = !isSameData(properties[scope], seen.current[scope]);
    for (const [name, value] of Object.entries(properties)) {
      const previous = seen.current[name];
      if (typeof value !== 'function') {
        if (typeof previous === 'function' || !isSameData(value, previous)) Reflect.set(element, name, value);
      } else if (typeof previous !== 'function' || isNewScope) {
        Reflect.set(element, name, (request: unknown) => {
          // A request may have been waiting while the prop was taken away.
          const answer = latest.current[name];
          return typeof answer === 'function' ? answer(request) : [];
        });
      }
      seen.current[name] = value;
    }
  });
}

/** Listens to the element's own events with the handlers of the latest render. The types must not change. */
export function useEvents(ref: RefObject<Element | null>, handlers: Record<string, (event: never) => void>): void {
  const latest = useLatest(handlers);
  useCommit(() => {
    const element = ref.current as Element;
    const types = Object.keys(latest.current);
    // What is slotted into the element has events too.
    const listener = (event: Event) => event.target === element && latest.current[event.type]?.(event as never);
    for (const type of types) element.addEventListener(type, listener);
    return () => {
      for (const type of types) element.removeEventListener(type, listener);
    };
  }, []);
}
