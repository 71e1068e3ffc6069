import { closeCompletion } from '@codemirror/autocomplete';
import { isolateHistory } from '@codemirror/commands';
import { setDiagnosticsEffect } from '@codemirror/lint';
import { Compartment, type Extension, type Transaction } from '@codemirror/state';
import { panels } from '@codemirror/view';
import { formatJql, jql, revealDiagnostics, setMessages } from '../codemirror/index.js';
import type { Diagnostic, EditorMessage } from '../common/index.js';
import {
  accessibleName,
  earlyProperties,
  errorEvents,
  fireSubmit,
  followLoading,
  placeholdersOf,
  referencedText,
  submitImplicitly,
  submits,
  type WithOwnEvents,
} from '../control/index.js';
import { diagnose, isLoaded, loadError } from '../core/index.js';
import { checkOptions, coreOptions, say } from '../editor/index.js';
import { editing, ignoreComposingEnter, type Presentation, present, problemsAsTree } from './extensions.js';
import { Frame } from './frame.js';
import { followSelection } from './moved-selection.js';
import { ATTRIBUTES, EditorProperties, PROPERTIES } from './properties.js';
import { adoptStyles, forgetStyles } from './styles.js';
import { isEdit, TextBox } from './text-box.js';

const language = new Compartment();
const presentation = new Compartment();

/** `<jql-editor>`: a form control for JQL, with highlighting, diagnostics, fixes, completion and hover. */
export class JqlEditorElement extends EditorProperties {
  static readonly observedAttributes = ATTRIBUTES;

  declare addEventListener: WithOwnEvents<JqlEditorElement, HTMLElement['addEventListener']>;
  declare removeEventListener: WithOwnEvents<JqlEditorElement, HTMLElement['removeEventListener']>;

  readonly #setEarlyProperties = earlyProperties(this, PROPERTIES);
  readonly #root = this.attachShadow({ mode: 'open', delegatesFocus: true });
  readonly #frame = new Frame(this.#root, () => this.#submit());
  readonly #box = new TextBox(
    [
      language.of(this.#language()),
      presentation.of([]),
      editing(() => this.#submit()),
      panels({ bottomContainer: this.#frame.below }),
      problemsAsTree(this.#frame.below),
    ],
    (transactions) => this.#onTransactions(transactions),
  );
  /** The presentation and the messages that the editor was last given, as JSON. */
  #presented = '';
  #listed = '[]';
  #diagnostics: Diagnostic[] = [];
  #messages: readonly EditorMessage[] = [];
  #customMessage = '';
  /** Why the value is invalid, or the empty string. */
  #problem = '';
  #showsError = false;
  /** Whether this text has been submitted, after which the form's own objections are listed too. */
  #wasSubmitted = false;
  /** Whether the form is being submitted, which a query that nobody could check does not hold up. */
  #letsUncheckedPass = false;
  /** Whether the value has been set or edited, after which the `value` attribute no longer changes it. */
  #dirty = false;
  #committedValue = '';
  #wasConnected = false;
  /** Undoes what was set up outside the element when it was connected. */
  #cleanUp: (() => void)[] = [];

  constructor() {
    super();
    this.#root.addEventListener('keydown', ignoreComposingEnter, true);
    // The browser's own input events come too early, and not at all for undo or completion.
    this.#frame.text.addEventListener('input', (event) => event.stopPropagation());
    // A click on a label goes to the first thing in here that can take focus, which is the box around the text.
    this.#root.addEventListener(
      'focusin',
      ({ target }) => target === this.#box.view?.scrollDOM && this.#box.view?.focus(),
    );
    this.addEventListener('focus', () => this.#present());
    this.addEventListener('blur', () => this.#commit());
    // This also fires when a script merely asks, perhaps on every key, so it shows the squiggles but not the list.
    this.addEventListener('invalid', () => this.#box.dispatch({ userEvent: 'check' }));
  }

  /** The query. Setting it fires no event and clears the undo history, as in an `<input>`. */
  get value(): string {
    return this.#box.state.doc.toString();
  }
  set value(value: string) {
    this.#dirty = true;
    this.#replaceText(String(value ?? ''));
  }

  /** What the app or its server has to say about the query. The next edit, or a new `value`, empties it. */
  get messages(): readonly EditorMessage[] {
    return this.#messages;
  }
  set messages(messages: readonly EditorMessage[] | undefined) {
    checkOptions({ messages });
    this.#messages = messages ?? [];
    this.#validate();
  }

  /** All problems of the current value, those not yet shown to a user who is typing included. */
  get diagnostics(): readonly Diagnostic[] {
    return this.#diagnostics;
  }

  /** Why the engine could not load, if it could not. Nothing is checked then, and `diagnostics` stays empty. */
  get loadError(): unknown {
    return loadError();
  }

  /** Where the selection starts in `value`. */
  get selectionStart(): number {
    return this.#box.state.selection.main.from;
  }

  /** Where it ends, exclusive. */
  get selectionEnd(): number {
    return this.#box.state.selection.main.to;
  }

  /** Selects a part of `value`, or places the cursor. As in an `<input>`, offsets outside the text are moved into it. */
  setSelectionRange(start: number, end: number = start): void {
    const inText = (offset: number) => Math.min(Math.max(Math.trunc(offset) || 0, 0), this.#box.state.doc.length);
    const head = inText(end);
    this.#box.dispatch({ selection: { anchor: Math.min(inText(start), head), head } });
  }

  /** Puts text in place of the selection, as an undoable edit. Returns false if the editor is read-only or disabled. */
  insertText(text: string): boolean {
    if (typeof text !== 'string') throw new TypeError('text must be a string');
    const { state, dispatch } = this.#box;
    if (state.readOnly) return false;
    dispatch({ ...state.replaceSelection(text), annotations: isolateHistory.of('full'), scrollIntoView: true });
    return true;
  }

  /** Formats the query as an undoable change. Returns false if it is read-only or has syntax errors. */
  format(): boolean {
    return formatJql(this.#box);
  }

  /** Makes the editor invalid for a reason of the page's own, until it is called with the empty string. */
  setCustomValidity(message: string): void {
    this.#customMessage = String(message);
    this.#validate();
  }

  override focus(options?: FocusOptions): void {
    this.#box.view?.focus();
    if (!options?.preventScroll) this.scrollIntoView?.({ block: 'nearest' });
  }

  protected connectedCallback(): void {
    this.#setEarlyProperties();
    if (this.#box.view || !this.isConnected) return;
    this.#box.show(this.#frame.text, this.#root);
    adoptStyles(this.#root);
    if (!isLoaded()) this.#watchLoading();
    this.#check();

    const isFirst = !this.#wasConnected;
    this.#wasConnected = true;
    // A label may come later in the markup that is being parsed.
    requestAnimationFrame(() => {
      this.#present();
      // The browser's own autofocus has passed by the time that a script defines the element.
      const { activeElement, body } = this.ownerDocument;
      if (isFirst && this.hasAttribute('autofocus') && (activeElement ?? body) === body) this.focus();
    });
  }

  protected disconnectedCallback(): void {
    for (const undo of this.#cleanUp.splice(0)) undo();
    this.#box.hide();
  }

  protected adoptedCallback(): void {
    forgetStyles(this.#root);
    // Until it has been shown, its selection has not been read.
    if (this.#wasConnected) followSelection(this.#root);
  }

  protected attributeChangedCallback(name: string): void {
    if (name === 'value' && !this.#dirty) this.#replaceText(this.defaultValue);
    else if (name === 'placeholders') this.placeholders = placeholdersOf(this);
    else this.#validate();
  }

  protected optionsChangedCallback(): void {
    this.#box.dispatch({ effects: language.reconfigure(this.#language()) });
    this.#check();
  }

  protected formDisabledCallback(): void {
    this.#present();
  }

  protected formResetCallback(): void {
    this.#dirty = false;
    this.#replaceText(this.defaultValue);
  }

  protected formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string') this.value = state;
  }

  #language(): Extension {
    return jql({ ...this.options, ...errorEvents(this), listProblems: true });
  }

  #watchLoading(): void {
    const root = this.getRootNode();
    const onClick = ({ target }: Event) => submits(target, this.form) && this.#letUncheckedPass();
    root.addEventListener('click', onClick, true);
    this.#cleanUp.push(
      () => root.removeEventListener('click', onClick, true),
      followLoading(this, () => this.#check()),
    );
  }

  #letUncheckedPass(): void {
    const set = (on: boolean) => {
      this.#letsUncheckedPass = on;
      this.#validate();
    };
    if (!loadError()) return;
    set(true);
    setTimeout(() => set(false));
  }

  #replaceText(text: string): void {
    // Frameworks write back the value that they have just read, which must not move the cursor.
    if (text === this.value) return;
    this.#box.replace(text);
    this.#committedValue = this.value;
    // Frameworks also set the first properties in any order.
    this.#startOver(this.#wasConnected ? [] : this.#messages);
  }

  #onTransactions(transactions: readonly Transaction[]): void {
    for (const effect of transactions.flatMap((transaction) => transaction.effects)) {
      if (!effect.is(setDiagnosticsEffect)) continue;
      this.#showsError = effect.value.some(({ severity }) => severity === 'error');
      this.#present();
    }
    if (!transactions.some(isEdit)) return;
    this.#dirty = true;
    this.#startOver([]);
    const isComposing = this.#box.view?.composing ?? false;
    this.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, isComposing }));
  }

  /** Forgets what was said about the text before this one. */
  #startOver(messages: readonly EditorMessage[]): void {
    this.#messages = messages;
    this.#listed = '[]';
    this.#wasSubmitted = false;
    this.#check();
  }

  #check(): void {
    this.#diagnostics = isLoaded() ? diagnose(this.value, coreOptions(this.options)) : [];
    this.internals.setFormValue(this.value);
    this.#validate();
  }

  #validate(): void {
    const { locale } = this.options;
    const isBlank = this.value.trim() === '';
    const missing = this.required && isBlank ? say(locale, 'editor.required') : '';
    const unchecked = loadError() && !isBlank && !this.#letsUncheckedPass ? say(locale, 'editor.unchecked') : '';
    const found = this.#diagnostics.find(({ severity }) => severity === 'error')?.message;
    const error = this.#customMessage || found || unchecked;
    this.#problem = error || missing;
    const flags = { customError: error !== '', valueMissing: missing !== '' };
    this.internals.setValidity(flags, this.#problem, this.#box.view?.contentDOM);

    const objection = this.#wasSubmitted ? this.#customMessage || missing : '';
    this.#list(objection ? [{ severity: 'error', message: objection }, ...this.#messages] : this.#messages);
    this.#present();
  }

  #list(messages: readonly EditorMessage[]): void {
    const key = JSON.stringify(messages, ['severity', 'message', 'from', 'to']);
    if (key === this.#listed) return;
    this.#listed = key;
    this.#box.dispatch(setMessages(messages));
  }

  #present(): void {
    const { locale } = this.options;
    const isShown = this.#showsError || this.#customMessage !== '' || (this.#wasSubmitted && !loadError());
    const problem = (isShown && this.#problem) || this.#messages.find(({ severity }) => severity === 'error')?.message;
    const disabled = this.disabled || this.matches(':disabled');
    this.#frame.update({ searchButton: this.searchButton, busy: this.busy, helpUrl: this.helpUrl, disabled, locale });
    const next: Presentation = {
      name: accessibleName(this) || say(locale, 'editor.label'),
      description: problem || referencedText(this, 'aria-describedby'),
      placeholder: this.placeholder,
      readOnly: this.readOnly,
      disabled,
      required: this.required,
      invalid: Boolean(problem),
      lineNumbers: this.lineNumbers,
    };
    const key = JSON.stringify(next);
    if (key === this.#presented) return;
    this.#presented = key;
    this.#box.dispatch({ effects: presentation.reconfigure(present(next)) });
  }

  #commit(): void {
    if (this.value === this.#committedValue) return;
    this.#committedValue = this.value;
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  #submit(): void {
    const { view } = this.#box;
    if (!view || view.composing) return;
    closeCompletion(view);
    this.#wasSubmitted = true;
    this.#validate();
    revealDiagnostics(view);
    const valid = this.#problem === '' && !loadError();
    this.#commit();

    const form = fireSubmit(this, { value: this.value, valid });
    if (!form) return;
    this.#letUncheckedPass();
    // The browser's bubble would cover the list, which says the same.
    const hideBubble = (event: Event) => event.preventDefault();
    this.addEventListener('invalid', hideBubble);
    submitImplicitly(form);
    this.removeEventListener('invalid', hideBubble);
  }
}
