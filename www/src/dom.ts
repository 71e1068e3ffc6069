type Child = Node | string | false | undefined;

/** Makes an element. Strings become text, so a query can never turn into markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  children: Child | readonly Child[] = [],
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  for (const child of [children].flat()) if (child) made.append(child);
  return made;
}

export function button(className: string, label: Child | readonly Child[], onClick: () => void): HTMLButtonElement {
  const made = element('button', { type: 'button', class: className }, label);
  made.addEventListener('click', onClick);
  return made;
}

export function byId(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}`);
  return found;
}

/** What a pane shows when it has nothing to list. */
export function emptyState(title: string, text: string): HTMLElement {
  return element('div', { class: 'empty' }, [element('strong', {}, title), element('p', {}, text)]);
}
