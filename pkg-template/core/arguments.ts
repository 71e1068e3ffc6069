// Checks of the arguments that users pass. Each refusal is a TypeError that names the argument.

export function wrongType(name: string, expected: string): never {
  throw new TypeError(`${name} must be ${expected}`);
}

export function expectObject(value: unknown, name: string): Record<string, unknown> {
  return Object(value) === value ? (value as Record<string, unknown>) : wrongType(name, 'an object');
}

/** Options may be left out. */
export function expectOptions(options: unknown): void {
  expectObject(options ?? {}, 'options');
}

export function expectArray(value: unknown, name: string): unknown[] {
  return Array.isArray(value) ? value : wrongType(name, 'an array');
}

export function expectString(value: unknown, name: string): string {
  return typeof value === 'string' ? value : wrongType(name, 'a string');
}

/** A whole number from zero up. Larger ones than the module takes, Infinity too, give the largest that it does. */
export function expectCount(value: unknown, name: string): number {
  const isCount = typeof value === 'number' && value >= 0 && Math.floor(value) === value;
  return isCount ? Math.min(value, 2 ** 31 - 1) : wrongType(name, 'a whole number, 0 or more');
}

/** The index of `value` among `choices`, in any letter case. */
export function expectChoice(value: unknown, name: string, choices: string[]): number {
  const index = typeof value === 'string' ? choices.indexOf(value.toLowerCase()) : -1;
  return index < 0 ? wrongType(name, `'${choices.join("' or '")}'`) : index;
}
