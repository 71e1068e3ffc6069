/** Makes an element. Strings become text, so that no label or message can turn into markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** As `element`, for what a page may style: by the classes `jql-<name>`, or through a shadow root by `::part(<name>)`. */
export function part<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, names: string, ...children: (Node | string)[]) {
  const made = element(tag, names.replace(/\S+/g, 'jql-$&'), ...children);
  made.setAttribute('part', names);
  return made;
}
