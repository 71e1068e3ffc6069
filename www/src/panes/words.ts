// The query in plain words, as an outline.
import { type Explanation, explain } from 'jql-wasm';
import { element } from '../dom.ts';
import { language } from '../language.ts';
import { standsFor } from '../pointing.ts';
import { schema } from '../site/schema.ts';
import { placeholders } from '../site/template.ts';

/** A pasted monster of a query should not freeze the page. */
const MAX_LINES = 3000;

export function wordsPane(query: string): HTMLElement {
  const outline = explain(query, { schema, placeholders, locale: language.locale });
  let room = MAX_LINES;

  function list(lines: Explanation[]): HTMLElement {
    const shown = lines.slice(0, room);
    room -= shown.length;
    return element('ul', {}, [
      ...shown.map((line) =>
        element('li', {}, [
          element('p', { class: `line line-${line.kind}`, ...standsFor(line) }, line.text),
          line.children && list(line.children),
        ]),
      ),
      shown.length < lines.length && element('li', { class: 'line' }, '…'),
    ]);
  }
  return element('div', { class: 'outline', lang: language.tag }, list(outline.children ?? [outline]));
}
