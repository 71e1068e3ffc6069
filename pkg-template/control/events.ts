/** Fired on Enter. Cancel it to keep the control's form from being submitted. */
export type JqlSubmitEvent = CustomEvent<{ value: string; valid: boolean }>;

interface ControlEventMap extends Omit<HTMLElementEventMap, 'submit'> {
  submit: JqlSubmitEvent;
  /** The `detail` of these three is the error. */
  suggesterror: CustomEvent<unknown>;
  describeerror: CustomEvent<unknown>;
  loaderror: CustomEvent<unknown>;
}

/** A method such as `addEventListener`, which also knows the element's own events. */
export type WithOwnEvents<Self, Method extends (type: string, listener: EventListener, options?: never) => void> = (<
  Type extends keyof ControlEventMap,
>(
  type: Type,
  listener: (this: Self, event: ControlEventMap[Type]) => unknown,
  options?: Parameters<Method>[2],
) => void) &
  Method;
