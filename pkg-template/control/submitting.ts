import type { JqlSubmitEvent } from './events.js';
import type { FormControl } from './form-control.js';

/** Fires `submit`, and gives the control's form if that is to be submitted too. */
export function fireSubmit(control: FormControl, detail: JqlSubmitEvent['detail']): HTMLFormElement | null {
  const { form } = control;
  // Inside a form the event does not bubble, or the form would hear two submit events for one Enter.
  const event = new CustomEvent('submit', { detail, bubbles: !form, composed: !form, cancelable: true });
  return control.dispatchEvent(event) ? form : null;
}

/** Whether a click on `target` submits `form`. */
export function submits(target: EventTarget | null, form: HTMLFormElement | null): boolean {
  const control = (target as Element | null)?.closest?.<HTMLButtonElement>('button, input');
  return form !== null && control?.form === form && /^(submit|image)$/.test(control.type);
}

/** Submits a form as Enter in an `<input>` does: through its first submit button, and not if that is disabled. */
export function submitImplicitly(form: HTMLFormElement): void {
  const controls = (form.getRootNode() as ParentNode).querySelectorAll<HTMLButtonElement>('button, input');
  const button = [...controls].find((control) => submits(control, form));
  if (button) button.click();
  else form.requestSubmit();
}
