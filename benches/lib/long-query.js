/**
 * Valid queries joined into one of at least `length` characters.
 * @param {string[]} queries
 * @param {number} length
 */
export function queryOfLength(queries, length) {
  const conditions = queries.filter((text) => text.trim() && !/order\s+by/i.test(text));
  let text = `(${conditions[0]})`;
  for (let index = 1; text.length < length; index++) text += ` AND (${conditions[(index * 37) % conditions.length]})`;
  return text;
}
