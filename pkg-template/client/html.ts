const NAMED_ENTITIES = new Map(Object.entries({ amp: '&', apos: "'", gt: '>', lt: '<', nbsp: '\u00a0', quot: '"' }));

/** The plain text of a piece of HTML. The result is text, and has to be escaped before it goes into a page. */
export function htmlToText(html: string): string {
  return html.replace(/<[a-z/!?][^<>]*>/gi, '').replace(/&(#x[\da-f]+|#\d+|[a-z]+);/gi, decodeEntity);
}

function decodeEntity(entity: string, name: string): string {
  if (!name.startsWith('#')) return NAMED_ENTITIES.get(name) ?? entity;
  const codePoint = Number(`0${name.slice(1)}`);
  return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : entity;
}
