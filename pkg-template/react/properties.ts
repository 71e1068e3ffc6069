// Hydration sets no properties, and React 18 never does. Setting one also empties the element's caches, so what is
// written inline must not count as a change.
import { type RefObject, useRef } from 'react';
import { useCommit, useLatest } from './lifecycle.js';

export const isSameData = (a: unknown, b: unknown) => a === b || JSON.stringify(a) === JSON.stringify(b);

/**
 * Keeps properties of the element in step. Data is compared by content, and a function stands for its latest form. Its
 * answers stay cached until the schema changes.
 */
export function useProperties<Target extends Element & { schema: unknown }>(
  ref: RefObject<Target | null>,
  properties: Partial<Target>,
): void {
  const latest = useLatest<Record<string, unknown>>(properties);
  const seen = useRef<Record<string, unknown>>({});

  useCommit(() => {
    const element = ref.current as Target;
    const isNewSchema = !isSameData(properties.schema, seen.current.schema);
    for (const [name, value] of Object.entries(properties)) {
      const previous = seen.current[name];
      if (typeof value !== 'function') {
        if (typeof previous === 'function' || !isSameData(value, previous)) Reflect.set(element, name, value);
      } else if (typeof previous !== 'function' || isNewSchema) {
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
