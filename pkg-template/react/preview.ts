// What a server renders inside <jql-editor>. It shows until the element is defined, whose shadow root has no slot for it.
import { createElement, Fragment, type ReactElement } from 'react';
import { CODE_FONT, colour, tint } from '../common/index.js';
import { BACKGROUND, BORDER } from '../control/index.js';
import { isLoaded, type PlaceholderOptions, tokenize } from '../core/index.js';

export interface PreviewProps extends PlaceholderOptions {
  text: string;
  placeholder: string | undefined;
  /** How many buttons and links will stand beside the text. */
  controls: number;
  lineNumbers: boolean | undefined;
  nonce: string | undefined;
}

const COLOURED = [
  'field',
  'operator',
  'keyword',
  'function',
  'string',
  'number',
  'value',
  'punctuation',
  'placeholder',
  'error',
] as const;

const HOST = 'jql-editor:not(:defined)';

/** The measures of element/styles.ts, to which a test holds it. Like `:host`, a layer gives way to the page's rules. */
const STYLES = `@layer {
${HOST} {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) auto auto;
  box-sizing: border-box;
  min-width: 0;
  border: 1px solid ${BORDER};
  border-radius: var(--jql-radius, 8px);
  background: ${BACKGROUND};
  color: ${colour('color')};
  font-size: var(--jql-font-size, 14px);
  text-align: start;
}
${HOST}::before { content: ''; display: grid; grid-area: 1 / 1 / 2 / -1; grid-template-columns: minmax(0, 24em); }
${HOST}[hidden], ${HOST} > :not([slot], [data-jql]) { display: none; }
${HOST}[disabled] { opacity: 0.6; }
${HOST} > [slot=start] { grid-area: 1 / 1; margin-inline-start: 10px; }
${HOST} > [slot=end] { grid-area: 1 / 3; margin-inline-end: 8px; }
${HOST} > [slot] {
  align-self: start;
  margin-block: calc(0.8 * var(--jql-font-size, 14px) + 8px) -100vh;
  translate: 0 -50%;
}
[data-jql=controls-1] { grid-area: 1 / 4; width: calc(1.6em + 12px); }
[data-jql=controls-2] { grid-area: 1 / 4; width: calc(3.2em + 22px); }
[data-jql=text] {
  display: flex;
  grid-area: 1 / 2;
  align-items: start;
  max-height: var(--jql-max-height, 16em);
  overflow: auto;
  direction: ltr;
  font-family: ${CODE_FONT};
  line-height: 1.6;
}
[data-jql=gutter] { padding: 0 9px 0 10px; visibility: hidden; }
[data-jql=query] { padding: var(--jql-padding, 8px 12px); white-space: break-spaces; overflow-wrap: anywhere; tab-size: 4; }
[data-jql=query]::after { content: '\\200b'; }
[data-jql=prompt] { color: ${colour('muted')}; }
[data-jql=placeholder] { background: ${tint(colour('placeholder'), 12)}; border-radius: 3px; }
[data-jql=keyword] { font-weight: 600; }
${COLOURED.map((kind) => `[data-jql=${kind}] { color: ${colour(kind)}; }`).join('')}
}`.replace(/\n */g, '');

/** More than the box can show, and few enough to keep the page small. */
const MAX_COLOURED_TOKENS = 2000;

const escapeHtml = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const span = (kind: string, html: string) => `<span data-jql="${kind}">${html}</span>`;

function highlight(text: string, options: PlaceholderOptions): string {
  const tokens = isLoaded() ? tokenize(text, options).slice(0, MAX_COLOURED_TOKENS) : [];
  const coloured = tokens.map(({ kind, from, to }) => {
    const html = escapeHtml(text.slice(from, to));
    return kind === 'whitespace' ? html : span(kind, html);
  });
  return coloured.join('') + escapeHtml(text.slice(tokens.at(-1)?.to ?? 0));
}

export function Preview({ text, placeholder, placeholders, controls, lineNumbers, nonce }: PreviewProps): ReactElement {
  const lines = text.split('\n').length;
  const gutter = lineNumbers && lines > 1 ? span('gutter', String(lines)) : '';
  const query = text === '' ? span('prompt', escapeHtml(placeholder ?? '')) : highlight(text, { placeholders });
  // As markup that hydration does not compare: with the slim entry, only one side may have the engine by then.
  const markup = (__html: string) => ({ dangerouslySetInnerHTML: { __html }, suppressHydrationWarning: true });
  return createElement(
    Fragment,
    null,
    createElement('style', { nonce, ...markup(STYLES) }),
    createElement('span', { 'data-jql': 'text', translate: 'no', ...markup(gutter + span('query', query)) }),
    controls > 0 && createElement('span', { 'data-jql': `controls-${controls}` }),
  );
}
