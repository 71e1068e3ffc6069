// `for`: keeps a bar in step with a <jql-editor>, an <input> or a <textarea>.

/** No event tells of a value that a script or a reset has set, so the control is also looked at this often. */
const POLL_MS = 200;

interface Control extends HTMLElement {
  value: string;
  readOnly?: boolean;
  setSelectionRange(from: number, to: number): void;
  /** The editor's, which Undo takes back. */
  insertText?(text: string): boolean;
}

const isLowSurrogate = (code: number) => code >= 0xdc00 && code <= 0xdfff;

/** The one edit that makes `after` of `before`, and splits no character. */
function difference(before: string, after: string) {
  const most = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < most && before[start] === after[start]) start++;
  if (start > 0 && isLowSurrogate(before.charCodeAt(start))) start--;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end++;
  if (end > 0 && isLowSurrogate(before.charCodeAt(before.length - end))) end--;
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
}

export class Link {
  readonly #root: Document | ShadowRoot;
  readonly #timer: ReturnType<typeof setInterval>;

  /** The control may come later in the page, or be defined later. `onChange` is called whenever it may have changed. */
  constructor(
    host: Element,
    private readonly id: string,
    private readonly onChange: () => void,
  ) {
    this.#root = host.getRootNode() as Document | ShadowRoot;
    this.#root.addEventListener('input', this.#onInput, true);
    this.#timer = setInterval(onChange, POLL_MS);
  }

  get control(): Control | undefined {
    const found = this.#root.getElementById(this.id) as Partial<Control> | null;
    return typeof found?.setSelectionRange === 'function' ? (found as Control) : undefined;
  }

  get isLocked(): boolean {
    const { control } = this;
    return control !== undefined && (control.readOnly === true || control.matches(':disabled'));
  }

  get hasFocus(): boolean {
    return this.#root.activeElement === this.control;
  }

  /** Sets the control's value as a script does. */
  set(text: string): void {
    const { control } = this;
    if (control) control.value = this.#fitted(text);
  }

  /** Changes it as its user does. */
  edit(text: string): void {
    const { control } = this;
    if (!control) return;
    if (control.insertText) {
      const { from, to, insert } = difference(control.value, text);
      control.setSelectionRange(from, to);
      control.insertText(insert);
    } else {
      // React takes a plain assignment for its own, and would ignore the event. A hidden input has no `setRangeText`.
      Reflect.set(Object.getPrototypeOf(control), 'value', this.#fitted(text), control);
      control.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
      control.dispatchEvent(new Event('change', { bubbles: true }));
    }
  }

  end(): void {
    this.#root.removeEventListener('input', this.#onInput, true);
    clearInterval(this.#timer);
  }

  /** An `<input>` drops line breaks, which would join the words on either side. */
  #fitted(text: string): string {
    return this.control?.localName === 'input' ? text.replace(/\r\n?|\n/g, ' ') : text;
  }

  readonly #onInput = ({ target }: Event) => target === this.control && this.onChange();
}
