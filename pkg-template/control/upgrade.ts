/**
 * Properties that were set before the element was defined hide its accessors, also from its own code. The constructor
 * calls this to take them off, and `connectedCallback` calls the function that it gives to set them again.
 */
export function earlyProperties(element: HTMLElement, names: readonly string[]): () => void {
  const taken: [name: string, value: unknown][] = [];
  const take = () => {
    for (const name of names.filter((property) => Object.hasOwn(element, property))) {
      taken.push([name, Reflect.get(element, name)]);
      Reflect.deleteProperty(element, name);
    }
  };
  // Outside a document they stay for now, since a script may still read or change them.
  if (element.isConnected) take();
  return () => {
    take();
    for (const [name, value] of taken.splice(0)) {
      try {
        Reflect.set(element, name, value);
      } catch (error) {
        // Its caller is long gone, and the other properties are still good. Simulated DOMs lack `reportError`.
        (globalThis.reportError ?? console.error)(error);
      }
    }
  };
}
