import type { Diagnostic } from '../common/index.js';
import {
  accessibleName,
  earlyProperties,
  errorEvents,
  fireSubmit,
  followLoading,
  placeholdersOf,
  submitImplicitly,
  type WithOwnEvents,
} from '../control/index.js';
import { diagnose, isLoaded, loadError } from '../core/index.js';
import { coreOptions, say } from '../editor/index.js';
import { Context } from './context.js';
import { Link } from './link.js';
import { ATTRIBUTES, FiltersProperties, PROPERTIES } from './properties.js';
import { Bar } from './view/bar.js';
import { adoptStyles } from './view/styles.js';

/** While somebody types in the linked control, a query with errors is drawn only after this long without a key. */
const TYPING_PAUSE_MS = 1000;

/** `<jql-filters>`: a form control that shows a query as chips, and changes only what its user touches. */
export class JqlFiltersElement extends FiltersProperties {
  static readonly observedAttributes = ATTRIBUTES;

  declare addEventListener: WithOwnEvents<JqlFiltersElement, HTMLElement['addEventListener']>;
  declare removeEventListener: WithOwnEvents<JqlFiltersElement, HTMLElement['removeEventListener']>;

  readonly #setEarlyProperties = earlyProperties(this, PROPERTIES);
  readonly #root = this.attachShadow({ mode: 'open', delegatesFocus: true });
  readonly #bar = new Bar(this.#root, { change: (value) => this.#edit(value), submit: () => this.#submit() });
  #context = this.#newContext();
  #value = '';
  #diagnostics: Diagnostic[] = [];
  #customMessage = '';
  /** Whether the value has been set or edited, after which the `value` attribute no longer changes it. */
  #dirty = false;
  #link: Link | undefined;
  /** The control that was last found by `for`, and whether it could be edited. */
  #linked: { control: Element | undefined; isLocked: boolean } = { control: undefined, isLocked: false };
  #drawTimer: ReturnType<typeof setTimeout> | undefined;
  #stopWatching: (() => void) | undefined;

  constructor() {
    super();
    // The page hears of changes to the query, not of keys in a picker.
    this.#root.addEventListener('input', (event) => event.stopPropagation());
    // What a person is about to act on must be the query as it is now.
    for (const type of ['pointerdown', 'focusin', 'keydown', 'click']) {
      this.#root.addEventListener(type, () => this.#catchUp(), true);
    }
    this.addEventListener('focus', () => this.#draw());
  }

  /** The query. Setting it fires no event, and also sets the control that `for` names. */
  get value(): string {
    this.#followLink();
    return this.#value;
  }
  set value(value: string) {
    this.#dirty = true;
    this.#setValue(String(value ?? ''));
  }

  /** All problems of the current value. */
  get diagnostics(): readonly Diagnostic[] {
    this.#followLink();
    return this.#diagnostics;
  }

  /** Why the engine could not load, if it could not. The query can then be edited only as text. */
  get loadError(): unknown {
    return loadError();
  }

  /** Makes the bar invalid for a reason of the page's own, until it is called with the empty string. */
  setCustomValidity(message: string): void {
    this.#customMessage = String(message);
    this.#draw();
  }

  protected connectedCallback(): void {
    this.#setEarlyProperties();
    if (!this.isConnected) return;
    adoptStyles(this.#root);
    this.#stopWatching?.();
    if (!isLoaded()) this.#stopWatching = followLoading(this, () => this.#check());
    this.#relink();
    this.#check();
    // A label, or the linked control, may come later in the markup that is being parsed.
    requestAnimationFrame(() => {
      this.#followLink();
      this.#draw();
    });
  }

  protected disconnectedCallback(): void {
    this.#stopWatching?.();
    this.#relink();
    this.#bar.interrupt();
    this.#context.cancel();
  }

  protected adoptedCallback(): void {
    // A sheet belongs to one document.
    this.#root.adoptedStyleSheets &&= [];
  }

  protected attributeChangedCallback(name: string): void {
    if (name === 'for') this.#relink();
    if (name === 'placeholders') this.placeholders = placeholdersOf(this);
    if (name === 'value' && !this.#dirty && !this.#linked.control) this.#take(this.defaultValue);
    this.#draw();
  }

  protected optionsChangedCallback(): void {
    this.#context.cancel();
    this.#context = this.#newContext();
    this.#check();
  }

  protected formDisabledCallback(): void {
    this.#draw();
  }

  protected formResetCallback(): void {
    this.#dirty = false;
    this.#bar.interrupt();
    // A linked control holds the query, and has a first value of its own.
    if (!this.#linked.control || this.hasAttribute('value')) this.#setValue(this.defaultValue);
    this.#draw();
  }

  protected formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string') this.value = state;
  }

  #newContext(): Context {
    return new Context({ ...this.options, ...errorEvents(this) }, () => this.#bar.draw());
  }

  #relink(): void {
    this.#link?.end();
    this.#link = this.isConnected && this.htmlFor ? new Link(this, this.htmlFor, () => this.#followLink()) : undefined;
    this.#followLink();
  }

  /** Takes over what the linked control holds. One that is empty when it is first found is given the bar's query. */
  #followLink(): void {
    const before = this.#linked;
    const control = this.#link?.control;
    this.#linked = { control, isLocked: this.#link?.isLocked ?? false };
    // The attribute `for` may be heard of before `value` is.
    const own = this.#value || (this.#dirty ? '' : this.defaultValue);
    // Even an empty value, once set, would keep the control from following its `value` attribute.
    if (own && control !== before.control && control?.value === '') this.#link?.set(own);
    if (control && control.value !== this.#value) this.#take(control.value, this.#link?.hasFocus);
    else if (this.#linked.isLocked !== before.isLocked) this.#draw();
  }

  #catchUp(): void {
    this.#followLink();
    if (this.#drawTimer !== undefined) this.#draw();
  }

  #setValue(text: string): void {
    // Frameworks write back the value that they have just read, which must not disturb anyone.
    if (text === this.value) return;
    this.#link?.set(text);
    this.#take(this.#link?.control?.value ?? text);
  }

  #take(text: string, isTyped = false): void {
    this.#value = text;
    this.#check(isTyped);
  }

  #edit(text: string): void {
    if (text === this.#value) return;
    this.#dirty = true;
    if (this.#link?.control) {
      this.#link.edit(text);
      this.#followLink();
    } else {
      this.#take(text);
    }
    this.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  #check(isTyped = false): void {
    this.#diagnostics = isLoaded() ? diagnose(this.#value, coreOptions(this.options)) : [];
    this.internals.setFormValue(this.#value);
    if (isTyped && this.#diagnostics.some(({ severity }) => severity === 'error')) {
      this.#validate();
      clearTimeout(this.#drawTimer);
      this.#drawTimer = setTimeout(() => this.#draw(), TYPING_PAUSE_MS);
    } else {
      this.#draw();
    }
  }

  get #error(): Pick<Diagnostic, 'message'> | undefined {
    const found = this.#diagnostics.find(({ severity }) => severity === 'error');
    return this.#customMessage ? { message: this.#customMessage } : found;
  }

  #validate(): void {
    const error = this.#error?.message ?? '';
    const missing = this.required && this.#value.trim() === '' ? this.#context.speech.say('filters.required') : '';
    const flags = { customError: error !== '', valueMissing: missing !== '' };
    this.internals.setValidity(flags, error || missing, this.#bar.firstControl);
  }

  #draw(): void {
    clearTimeout(this.#drawTimer);
    this.#drawTimer = undefined;
    const isDisabled = this.disabled || this.matches(':disabled');
    const unchecked = loadError() ? { message: say(this.options.locale, 'editor.unchecked') } : undefined;
    if (this.isConnected) {
      this.#bar.show({
        value: this.#value,
        context: this.#context,
        diagnostics: this.#diagnostics,
        problem: this.#error ?? unchecked,
        name: accessibleName(this) || this.#context.speech.say('filters.label'),
        pinned: this.pinned,
        searchField: this.searchField ?? null,
        placeholder: this.placeholder,
        isLocked: isDisabled || this.readOnly || this.#linked.isLocked,
        isDisabled,
      });
    }
    this.#validate();
  }

  #submit(): void {
    const form = fireSubmit(this, { value: this.value, valid: this.validationMessage === '' });
    if (form) submitImplicitly(form);
  }
}
