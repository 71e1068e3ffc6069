import { closeCompletion } from '@codemirror/autocomplete';
import { setDiagnosticsEffect } from '@codemirror/lint';
import { Compartment, EditorState, type TransactionSpec } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { formatJql, jql, revealDiagnostics } from '../codemirror/index.js';
import type { Describe, Diagnostic, EditorMessage, Locale, Suggest, SuggestArgument } from '../common/index.js';
import { diagnose, isLoaded, type Schema, whenLoaded } from '../core/index.js';
import type { EditorOptions } from '../editor/index.js';
import { ignoreComposingEnter, type Presentation, present, textBox } from './extensions.js';
import { accessibleName, FormControl, referencedText, submitImplicitly } from './form-control.js';
import { adoptStyles } from './styles.js';

/** Fired on Enter. Cancel it to keep the editor's form from being submitted. */
export type JqlSubmitEvent = CustomEvent<{ value: string; valid: boolean }>;

interface JqlEditorEventMap extends Omit<HTMLElementEventMap, 'submit'> {
  submit: JqlSubmitEvent;
  suggesterror: CustomEvent<unknown>;
  describeerror: CustomEvent<unknown>;
  loaderror: CustomEvent<unknown>;
}

/** A method such as `addEventListener`, which also knows the element's own events. */
type WithOwnEvents<Method extends (type: string, listener: EventListener, options?: never) => void> = (<
  Type extends keyof JqlEditorEventMap,
>(
  type: Type,
  listener: (this: JqlEditorElement, event: JqlEditorEventMap[Type]) => unknown,
  options?: Parameters<Method>[2],
) => void) &
  Method;

/** Every property that can be set. `messages` follows `value`, which clears it. */
const PROPERTIES = [
  ...[
    'defaultValue',
    'value',
    'schema',
    'suggest',
    'suggestArgument',
    'describe',
    'locale',
    'disabledRules',
    'messages',
  ],
  // These reflect attributes, as `defaultValue` does.
  ...['name', 'placeholder', 'readOnly', 'disabled', 'required', 'searchButton', 'busy', 'helpUrl', 'lineNumbers'],
];

const language = new Compartment();
const presentation = new Compartment();

/** `<jql-editor>`: a form control for JQL, with highlighting, diagnostics, fixes, completion and hover. */
export class JqlEditorElement extends FormControl {
  static readonly observedAttributes = [
    ...['value', 'placeholder', 'readonly', 'required', 'id', 'title'],
    ...['aria-label', 'aria-labelledby', 'aria-describedby'],
  ];

  declare addEventListener: WithOwnEvents<HTMLElement['addEventListener']>;
  declare removeEventListener: WithOwnEvents<HTMLElement['removeEventListener']>;

  readonly #root = this.attachShadow({ mode: 'open', delegatesFocus: true });
  #options: EditorOptions = {
    onSuggestError: (error) => this.dispatchEvent(new CustomEvent('suggesterror', { detail: error })),
    onDescribeError: (error) => this.dispatchEvent(new CustomEvent('describeerror', { detail: error })),
  };
  #language = jql(this.#options);
  #presented = '';
  /** Holds text and undo history while the element is outside the document, when it has no view. */
  #state = this.#createState('');
  #view: EditorView | undefined;
  #diagnostics: Diagnostic[] = [];
  #customMessage = '';
  /** Why the value is invalid, or the empty string. */
  #problem = '';
  #showsError = false;
  /** Whether the value has been set or edited, after which the `value` attribute no longer changes it. */
  #dirty = false;
  #committedValue = '';

  constructor() {
    super();
    this.#root.addEventListener('keydown', ignoreComposingEnter, true);
    // The browser's own input events come too early, and not at all for undo or completion.
    this.#root.addEventListener('input', (event) => event.stopPropagation());
    // A click on a label goes to the first thing in here that can take focus, which is the box around the text.
    this.#root.addEventListener('focusin', ({ target }) => target === this.#view?.scrollDOM && this.#view?.focus());
    this.addEventListener('focus', () => this.#present());
    this.addEventListener('blur', () => this.#commit());
    this.addEventListener('invalid', () => this.#view && revealDiagnostics(this.#view));
    if (!isLoaded()) whenLoaded(() => this.#check());
  }

  /** The query. Setting it fires no event and clears the undo history, as in an `<input>`. */
  get value(): string {
    return this.#state.doc.toString();
  }
  set value(value: string) {
    this.#dirty = true;
    this.#replaceText(String(value ?? ''));
  }

  /** The fields and functions that exist, from `createSchema` or `schemaFromJira`. */
  get schema(): Schema | undefined {
    return this.#options.schema;
  }
  set schema(schema: Schema | undefined) {
    this.#configure('schema', schema);
  }

  /** Supplies values for completion. A failure fires `suggesterror`, with the error as its `detail`. */
  get suggest(): Suggest | undefined {
    return this.#options.suggest;
  }
  set suggest(suggest: Suggest | undefined) {
    this.#configure('suggest', suggest);
  }

  /** Supplies the arguments of functions for completion. A failure fires `suggesterror`. */
  get suggestArgument(): SuggestArgument | undefined {
    return this.#options.suggestArgument;
  }
  set suggestArgument(suggestArgument: SuggestArgument | undefined) {
    this.#configure('suggestArgument', suggestArgument);
  }

  /** Supplies names for ids, which then show as chips. A failure fires `describeerror`. */
  get describe(): Describe | undefined {
    return this.#options.describe;
  }
  set describe(describe: Describe | undefined) {
    this.#configure('describe', describe);
  }

  /** The language of diagnostics, fixes, hover, labels and announcements. */
  get locale(): Locale | undefined {
    return this.#options.locale;
  }
  set locale(locale: Locale | undefined) {
    this.#configure('locale', locale);
  }

  /** What the app or its server has to say about the query. The next edit, or a new `value`, empties it. */
  get messages(): readonly EditorMessage[] {
    return this.#options.messages ?? [];
  }
  set messages(messages: readonly EditorMessage[] | undefined) {
    this.#configure('messages', messages);
  }

  /** Whether there is a button that does what Enter does. */
  get searchButton(): boolean {
    return this.hasAttribute('search-button');
  }
  set searchButton(on: boolean) {
    this.toggleAttribute('search-button', Boolean(on));
  }

  /** Whether a search is under way, which the search button shows. */
  get busy(): boolean {
    return this.hasAttribute('busy');
  }
  set busy(on: boolean) {
    this.toggleAttribute('busy', Boolean(on));
  }

  /** Whether the lines are numbered once there are two. */
  get lineNumbers(): boolean {
    return this.hasAttribute('line-numbers');
  }
  set lineNumbers(on: boolean) {
    this.toggleAttribute('line-numbers', Boolean(on));
  }

  /** The address of a help link. Only `http:` and `https:` addresses are shown. */
  get helpUrl(): string {
    return this.getAttribute('help-url') ?? '';
  }
  set helpUrl(url: string) {
    this.setAttribute('help-url', url ?? '');
  }

  /** Codes of lints to switch off. */
  get disabledRules(): readonly string[] | undefined {
    return this.#options.disable;
  }
  set disabledRules(codes: readonly string[] | undefined) {
    this.#configure('disable', codes);
  }

  /** All problems of the current value, those not yet shown to a user who is typing included. */
  get diagnostics(): readonly Diagnostic[] {
    return this.#diagnostics;
  }

  /** Formats the query as an undoable change. Returns false if it is read-only or has syntax errors. */
  format(): boolean {
    return formatJql({ state: this.#state, dispatch: (transaction) => this.#dispatch(transaction) });
  }

  /** Makes the editor invalid for a reason of the page's own, until it is called with the empty string. */
  setCustomValidity(message: string): void {
    this.#customMessage = String(message);
    this.#validate();
  }

  override focus(options?: FocusOptions): void {
    this.#view?.focus();
    if (!options?.preventScroll) this.scrollIntoView({ block: 'nearest' });
  }

  protected connectedCallback(): void {
    // A property that was set before the element was defined hides the accessor.
    for (const name of PROPERTIES.filter((property) => Object.hasOwn(this, property))) {
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    if (this.#view || !this.isConnected) return;
    this.#view = new EditorView({ state: this.#state, parent: this.#root, root: this.#root });
    adoptStyles(this.#root);
    this.#check();
    // A label may come later in the markup that is being parsed.
    requestAnimationFrame(() => this.#present());
  }

  protected disconnectedCallback(): void {
    this.#view?.destroy();
    this.#view = undefined;
  }

  protected attributeChangedCallback(name: string): void {
    if (name === 'value' && !this.#dirty) this.#replaceText(this.defaultValue);
    else this.#validate();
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

  #createState(doc: string): EditorState {
    this.#presented = '';
    const state = EditorState.create({
      doc,
      extensions: [
        language.of(this.#language),
        presentation.of([]),
        textBox(() => this.#submit()),
        EditorView.updateListener.of((update) => this.#onUpdate(update)),
      ],
    });
    return state.update({ selection: { anchor: state.doc.length } }).state;
  }

  #replaceText(text: string): void {
    // Frameworks write back the value that they have just read, which must not move the cursor.
    if (text === this.value) return;
    this.#state = this.#createState(text);
    this.#view?.setState(this.#state);
    this.#committedValue = this.value;
    this.#showsError = false;
    this.#check();
  }

  #configure<Name extends keyof EditorOptions>(name: Name, value: EditorOptions[Name]): void {
    if ((value ?? undefined) === this.#options[name]) return;
    const options = { ...this.#options, [name]: value ?? undefined };
    // Both of these throw for a wrong value, before anything has changed.
    const extension = jql(options);
    if (isLoaded()) diagnose('', { schema: options.schema, disable: options.disable });
    this.#options = options;
    this.#language = extension;
    this.#dispatch({ effects: language.reconfigure(extension) });
    this.#check();
  }

  #dispatch(spec: TransactionSpec): void {
    if (this.#view) {
      this.#view.dispatch(spec);
    } else {
      const transaction = this.#state.update(spec);
      this.#state = transaction.state;
      if (transaction.docChanged) this.#onEdit();
    }
  }

  #onUpdate({ view, docChanged, transactions }: ViewUpdate): void {
    this.#state = view.state;
    for (const effect of transactions.flatMap((transaction) => transaction.effects)) {
      if (!effect.is(setDiagnosticsEffect)) continue;
      this.#showsError = effect.value.some(({ severity }) => severity === 'error');
      this.#present();
    }
    if (docChanged) this.#onEdit();
  }

  #onEdit(): void {
    this.#dirty = true;
    this.#check();
    const isComposing = this.#view?.composing ?? false;
    this.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, isComposing }));
  }

  #check(): void {
    const { schema, disable } = this.#options;
    this.#diagnostics = isLoaded() ? diagnose(this.value, { schema, disable }) : [];
    // jsdom, in which apps test their pages, has internals without the methods for forms.
    this.internals.setFormValue?.(this.value);
    this.#validate();
  }

  #validate(): void {
    const error = this.#customMessage || this.#diagnostics.find(({ severity }) => severity === 'error')?.message;
    const valueMissing = this.required && this.value.trim() === '';
    this.#problem = error ?? (valueMissing ? 'Enter a query.' : '');
    this.internals.setValidity?.({ customError: Boolean(error), valueMissing }, this.#problem, this.#view?.contentDOM);
    this.#present();
  }

  #present(): void {
    const invalid = this.#problem !== '' && (this.#showsError || this.#customMessage !== '');
    const next: Presentation = {
      name: accessibleName(this),
      description: invalid ? this.#problem : referencedText(this, 'aria-describedby'),
      placeholder: this.placeholder,
      readOnly: this.readOnly,
      disabled: this.matches(':disabled'),
      required: this.required,
      invalid,
    };
    const key = JSON.stringify(next);
    if (key === this.#presented) return;
    this.#presented = key;
    this.#dispatch({ effects: presentation.reconfigure(present(next)) });
  }

  #commit(): void {
    if (this.value === this.#committedValue) return;
    this.#committedValue = this.value;
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  #submit(): void {
    const view = this.#view;
    if (!view || view.composing) return;
    closeCompletion(view);
    revealDiagnostics(view);
    const valid = this.#problem === '';
    if (!valid) view.dispatch({ effects: EditorView.announce.of(this.validationMessage) });
    this.#commit();

    // Inside a form the event does not bubble, or the form would hear two submit events for one Enter.
    const { form } = this;
    const init = { detail: { value: this.value, valid }, bubbles: !form, composed: !form, cancelable: true };
    if (this.dispatchEvent(new CustomEvent('submit', init)) && form) submitImplicitly(form);
  }
}
