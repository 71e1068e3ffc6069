// Telling kinds of object apart, in arguments and in JSON.

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** An object literal of any realm, as opposed to a promise, an array or an instance of some class. */
export function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

// `instanceof` alone misses what another realm has made, such as a frame or Jest's sandbox.

export function isDate(value: unknown): value is Date {
  if (typeof value !== 'object' || value === null) return false;
  return value instanceof Date || Object.prototype.toString.call(value) === '[object Date]';
}

export function isSet(value: unknown): value is ReadonlySet<unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return value instanceof Set || (value as Set<unknown>)[Symbol.toStringTag] === 'Set';
}
