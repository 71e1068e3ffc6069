// The events that tell the page of a failure.
import { loadError, watchLoading } from '../core/index.js';

const report = (control: Element, type: string, detail: unknown) =>
  void control.dispatchEvent(new CustomEvent(type, { detail }));

/** The options that turn a failed `suggest` or `describe` into an event. */
export const errorEvents = (control: Element) => ({
  onSuggestError: (error: unknown) => report(control, 'suggesterror', error),
  onDescribeError: (error: unknown) => report(control, 'describeerror', error),
});

const toldOfLoadError = new WeakSet<Element>();

/** Calls `onChange` when the engine loads or fails to, and fires `loaderror` once. Gives the function that stops it. */
export function followLoading(control: Element, onChange: () => void): () => void {
  const update = () => {
    onChange();
    if (toldOfLoadError.has(control) || !loadError()) return;
    toldOfLoadError.add(control);
    report(control, 'loaderror', loadError());
  };
  // It may have failed already, but the script that defines the element has yet to add its listeners.
  const timer = setTimeout(update);
  const stop = watchLoading(update);
  return () => {
    clearTimeout(timer);
    stop();
  };
}
