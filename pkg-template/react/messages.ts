import { type RefObject, useRef } from 'react';
import type { EditorMessage } from '../common/index.js';
import type { JqlEditorElement } from '../element/index.js';
import { useEvents } from './handlers.js';
import { useCommit } from './lifecycle.js';
import { isSameData } from './properties.js';

/**
 * An edit takes the messages away, and rendering the same ones again must not bring them back. After a submit, though,
 * a new array is an answer to it, even if it says the same as the last.
 */
export function useMessages(
  ref: RefObject<JqlEditorElement | null>,
  messages: readonly EditorMessage[] | undefined,
): void {
  const seen = useRef<typeof messages>(undefined);
  const awaitsAnswer = useRef(false);
  useEvents(ref, {
    submit: () => (awaitsAnswer.current = true),
    input: () => (awaitsAnswer.current = false),
  });

  useCommit(() => {
    const isNews = awaitsAnswer.current ? messages !== seen.current : !isSameData(messages, seen.current);
    seen.current = messages;
    if (isNews && ref.current) ref.current.messages = messages;
  });
}
