// Arguments that are too large to copy on every keystroke stay in the module (src/wasm/store.rs), under a number.
import { call } from './engine.js';
import { readLocale } from './locale.js';
import { readSchema, type Schema } from './schema.js';

/**
 * Makes the function that gives the number of an argument, or zero for none. An object is read once, at its first use.
 * The module drops old copies, and a new instance has none, so what was read is kept for as long as the object lives.
 */
function resident<Copy>(
  read: (given: unknown) => Copy,
  ensure: (id: number, copy: Copy) => void,
): (given: unknown) => number {
  const known = new WeakMap<object, { id: number; copy: Copy }>();
  let lastId = 0;
  return (given) => {
    if (given == null) return 0;
    const entry = known.get(given) ?? { copy: read(given), id: ++lastId };
    ensure(entry.id, entry.copy);
    known.set(given, entry);
    return entry.id;
  };
}

export const schemaId = resident<Schema>(
  (given) => readSchema(given, 'schema'),
  (id, schema) => call((wasm) => wasm.hasSchema(id) || wasm.addSchema(id, schema)),
);

export const localeId = resident(readLocale, (id, sentences) =>
  call((wasm) => wasm.hasLocale(id) || wasm.addLocale(id, sentences)),
);
