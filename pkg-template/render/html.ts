import { isRecord, type Jast } from '../common/index.js';
import { marksOf } from './marks.js';
import { malformed } from './read.js';
import { type Span, spansOf } from './spans.js';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  // An HTML parser would turn a raw carriage return into a line feed, and drop a NUL, which HTML cannot hold.
  '\r': '&#13;',
  '\0': '\ufffd',
};

const escapeHtml = (text: string) => text.replace(/[&<>"'\r\0]/g, (character) => ENTITIES[character] as string);

/** Writes the text once from start to end, a stretch at a time, with its colours. */
class Painter {
  #offset = 0;
  #next = 0;

  constructor(
    private readonly text: string,
    private readonly spans: readonly Span[],
  ) {}

  upTo(end: number): string {
    let html = '';
    for (let span = this.spans[this.#next]; span && span.from < end; span = this.spans[++this.#next]) {
      html += this.#take(span.from);
      const coloured = this.#take(Math.min(span.to, end));
      if (coloured) html += `<span class="jql-${span.kind}">${coloured}</span>`;
      if (span.to > end) break;
    }
    return html + this.#take(end);
  }

  #take(end: number): string {
    const from = this.#offset;
    this.#offset = Math.max(from, end);
    return escapeHtml(this.text.slice(from, this.#offset));
  }
}

/**
 * The text of a Jast as a `<code class="jql">` element, highlighted and with its errors marked. All of `represents` is
 * kept and escaped. Style it with `jql-wasm/styles.css`.
 *
 * @throws {TypeError} If the tree is malformed.
 * @throws {JqlError} If it is cyclic, or deeper or larger than `parse` allows.
 */
export function renderHtml(jast: Jast): string {
  if (!isRecord(jast as unknown)) throw new TypeError('jast must be an object, such as parse returns');
  const text = jast.represents;
  if (typeof text !== 'string') malformed('represents must be a string');

  const painter = new Painter(text, spansOf(jast));
  let html = '';
  for (const { from, to, severity, message } of marksOf(jast.errors, text)) {
    const classes = `jql-mark jql-mark-${severity}${from === to ? ' jql-mark-point' : ''}`;
    html += painter.upTo(from);
    html += `<mark class="${classes}" title="${escapeHtml(message)}">${painter.upTo(to)}</mark>`;
  }
  return `<code class="jql" dir="ltr" translate="no">${html}${painter.upTo(text.length)}</code>`;
}
