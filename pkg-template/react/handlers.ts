import type { RefObject } from 'react';
import type { JqlSubmitEvent } from '../element/index.js';
import type { JqlEditorProps } from './editor.js';
import { useCommit, useLatest } from './lifecycle.js';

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

type HandlerName = 'onSubmit' | 'onSuggestError' | 'onDescribeError' | 'onLoadError';

/** Calls the handlers that both components take. */
export function useHandlers(ref: RefObject<Element | null>, handlers: Pick<JqlEditorProps, HandlerName>): void {
  const { onSubmit, onSuggestError, onDescribeError, onLoadError } = handlers;
  useEvents(ref, {
    submit: (event: JqlSubmitEvent) => onSubmit?.(event.detail, event),
    suggesterror: ({ detail }: CustomEvent) => onSuggestError?.(detail),
    describeerror: ({ detail }: CustomEvent) => onDescribeError?.(detail),
    loaderror: ({ detail }: CustomEvent) => onLoadError?.(detail),
  });
}
