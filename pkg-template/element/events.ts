import type { JqlEditorElement } from './element.js';

/** Fired on Enter. Cancel it to keep the editor's form from being submitted. */
export type JqlSubmitEvent = CustomEvent<{ value: string; valid: boolean }>;

interface JqlEditorEventMap extends Omit<HTMLElementEventMap, 'submit'> {
  submit: JqlSubmitEvent;
  /** The `detail` of these three is the error. */
  suggesterror: CustomEvent<unknown>;
  describeerror: CustomEvent<unknown>;
  loaderror: CustomEvent<unknown>;
}

/** A method such as `addEventListener`, which also knows the element's own events. */
export type WithOwnEvents<Method extends (type: string, listener: EventListener, options?: never) => void> = (<
  Type extends keyof JqlEditorEventMap,
>(
  type: Type,
  listener: (this: JqlEditorElement, event: JqlEditorEventMap[Type]) => unknown,
  options?: Parameters<Method>[2],
) => void) &
  Method;
