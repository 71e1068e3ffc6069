/**
 * The `[Type]` at the end of a custom field's name, such as `Squad[Team]`. It agrees with
 * `COLLAPSED_CUSTOM_FIELD_PATTERN_NO_QUOTES`, but takes linear time on a name full of brackets.
 */
export function collapsedType(name: string): string | undefined {
  const open = name.lastIndexOf('[', name.length - 3);
  if (open < 1 || !name.endsWith(']')) return undefined;
  const type = name.slice(open);
  return /\d/.test(type) || /[\n\r\u2028\u2029]/.test(name.slice(0, open)) ? undefined : type;
}
