import { type Internals, internalsOf } from './internals.js';

// A server has no HTMLElement, and must still be able to import the class.
const Base = (typeof HTMLElement === 'undefined' ? class {} : HTMLElement) as typeof HTMLElement;

/** The part of the elements that any native form control has. */
export abstract class FormControl extends Base {
  static readonly formAssociated = true;

  protected readonly internals: Internals = internalsOf(this);

  /** The name under which the form submits the value. */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }
  set name(name: string) {
    this.setAttribute('name', name ?? '');
  }

  /** The text shown while the control is empty. */
  get placeholder(): string {
    return this.getAttribute('placeholder') ?? '';
  }
  set placeholder(placeholder: string) {
    this.setAttribute('placeholder', placeholder ?? '');
  }

  /** The `value` attribute: the first value, to which a form reset returns. */
  get defaultValue(): string {
    return this.getAttribute('value') ?? '';
  }
  set defaultValue(value: string) {
    this.setAttribute('value', value ?? '');
  }

  /** Whether the text can be selected and copied, but not changed. */
  get readOnly(): boolean {
    return this.hasAttribute('readonly');
  }
  set readOnly(on: boolean) {
    this.toggleAttribute('readonly', Boolean(on));
  }

  /** Whether the control takes no focus and is left out of its form. */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(on: boolean) {
    this.toggleAttribute('disabled', Boolean(on));
  }

  /** Whether an empty query is invalid. */
  get required(): boolean {
    return this.hasAttribute('required');
  }
  set required(on: boolean) {
    this.toggleAttribute('required', Boolean(on));
  }

  /** The form that the control belongs to. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** The `<label>` elements that name the control. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** `customError` is set for a query that has errors or that the editor could not check, and `valueMissing` for a required one that is blank. */
  get validity(): ValidityState {
    return this.internals.validity;
  }

  /** Why the value is invalid, or the empty string. */
  get validationMessage(): string {
    return this.internals.validationMessage;
  }

  /** False while the control is read-only or disabled. */
  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  /** Whether the value is valid. Fires `invalid` if not. */
  checkValidity(): boolean {
    return this.internals.checkValidity();
  }

  /** As `checkValidity`, and shows the user the reason. */
  reportValidity(): boolean {
    return this.internals.reportValidity();
  }
}
