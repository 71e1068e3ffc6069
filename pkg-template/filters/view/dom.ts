import { make } from '../../control/index.js';

export function button(attributes: Record<string, string>, onClick: () => void, ...children: (Node | string)[]) {
  const made = make('button', { type: 'button', ...attributes }, ...children);
  made.addEventListener('click', onClick);
  return made;
}

/** A null value takes the attribute away. */
export function setAttributes(element: Element, attributes: Record<string, string | boolean | null>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null) element.removeAttribute(name);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}

/** As `replaceChildren`, but those that stay are not taken out, which would cost them the focus or a click. */
export function arrange(parent: Element, children: readonly Element[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  children.forEach((child, index) => {
    const present = parent.children[index] ?? null;
    if (present !== child) parent.insertBefore(child, present);
  });
}

/** Writing the same text again would have a screen reader repeat it. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function select<Value extends string>(label: string, options: readonly (readonly [Value, string])[]) {
  const children = options.map(([value, text]) => make('option', { value }, text));
  return make('select', { 'aria-label': label }, ...children) as HTMLSelectElement & { value: Value };
}

/** A form whose Enter and button call `onSubmit`, once the browser has nothing against its fields. */
export function form(onSubmit: () => void, ...children: (Node | string)[]): HTMLFormElement {
  const made = make('form', {}, ...children);
  made.addEventListener('submit', (event) => {
    event.preventDefault();
    onSubmit();
  });
  return made;
}

export const submitButton = (label: string) => make('button', { class: 'primary' }, label);
