import { reservedWords } from '../core/index.js';

// Keywords of the grammar that Jira Cloud's published list, which is the one Atlaskit exports, leaves out.
const UNLISTED = ['changed', 'during'];

/** The words that Jira Cloud reserves, in lower case. */
export const RESERVED_WORDS: Set<string> = /* @__PURE__ */ lazySet(() =>
  reservedWords().filter((word) => !UNLISTED.includes(word)),
);

/**
 * A real `Set` that fills itself when any member is first read. The words live in the WebAssembly module, which may
 * not be loaded yet when this file is imported.
 */
function lazySet(load: () => string[]): Set<string> {
  const set = new Set<string>();
  const members = Reflect.ownKeys(Set.prototype).filter((key) => key !== 'constructor' && key !== Symbol.toStringTag);
  const fill = () => {
    const words = load();
    for (const member of members) Reflect.deleteProperty(set, member);
    for (const word of words) set.add(word);
  };
  for (const member of members) {
    Object.defineProperty(set, member, {
      configurable: true,
      get() {
        fill();
        return Reflect.get(set, member);
      },
    });
  }
  return set;
}
