// How the completion list looks.
import { EditorView } from '@codemirror/view';
import { CODE_FONT, colour, TEXT_FONT, tint } from '../common/index.js';

const LETTERS = { field: 'F', operator: '=', function: 'ƒ', value: 'V', keyword: 'K' } as const;

const CALENDAR = 'M4 5h2V3.5h1.5V5h3V3.5H12V5h2v9H4zM5.3 8v4.7h7.4V8z';

/** Outlines in a box of 18 pixels, for the types of fields. They clip a colour, so there is no image for a policy to block. */
const SHAPES = {
  user: 'M9 3.5a2.6 2.6 0 1 0 .01 0zM4 14c0-3 2-4.3 5-4.3s5 1.3 5 4.3z',
  date: CALENDAR,
  datetime: CALENDAR,
  duration: 'M9 3.5a5.5 5.5 0 1 0 .01 0zM8.3 5.5h1.4v3.2l2.2 1.5-.8 1.1-2.8-1.9z',
  text: 'M4 4.5h10V6H4zM4 8.25h10v1.5H4zM4 12h6v1.5H4z',
  number: 'M6 4h1.5v2h3V4H12v2h2v1.5h-2v3h2V12h-2v2h-1.5v-2h-3v2H6v-2H4v-1.5h2v-3H4V6h2zM7.5 7.5v3h3v-3z',
  issue: 'M4 4h10v10H4zM5.7 9.3l2.4 2.4 4.2-4.4-1-1-3.2 3.4-1.4-1.4z',
  project: 'M3.5 4.5h4L9 6h5.5v7.5h-11z',
  version: 'M4 4h5l5.5 5.5-5 5L4 9zM6.8 5.8a1 1 0 1 0 .01 0z',
};

const POPUP = '.cm-tooltip.cm-tooltip.cm-tooltip-autocomplete';
const ROW = `${POPUP} > ul > li`;

const styles: Parameters<typeof EditorView.baseTheme>[0] = {
  [POPUP]: { display: 'flex', flexDirection: 'column' },
  [`${POPUP}.jql-list-stale`]: { display: 'none' },
  [`${POPUP} > ul`]: {
    fontFamily: CODE_FONT,
    height: 'auto',
    minHeight: '0',
    maxHeight: '17.5em',
    minWidth: 'min(250px, 100vw - 18px)',
    maxWidth: '100%',
    boxSizing: 'border-box',
    padding: '4px',
  },
  [ROW]: {
    display: 'flex',
    alignItems: 'center',
    padding: '4px 8px 4px 6px',
    borderRadius: '5px',
    lineHeight: '18px',
    color: colour('color'),
  },
  [`${ROW}:is([aria-selected], :hover)`]: { background: colour('selected') },
  [`${ROW}[aria-selected]`]: { boxShadow: `inset 2px 0 ${colour('accent')}` },
  // Tab takes the first row although it is not selected. The empty alternative text keeps this out of the row's name.
  [`${POPUP} > .jql-list-tab > li:first-child:after`]: {
    content: "'Tab' / ''",
    flex: 'none',
    marginLeft: 'auto',
    padding: '0 5px',
    border: `1px solid ${colour('popup-border')}`,
    borderRadius: '4px',
    font: `11px / 16px ${TEXT_FONT}`,
    color: colour('muted'),
  },
  [`${ROW} .cm-completionLabel`]: { marginRight: '1.2em', overflow: 'hidden', textOverflow: 'ellipsis' },
  [`${ROW}.jql-deprecated .cm-completionLabel`]: { textDecoration: 'line-through' },
  '.cm-tooltip .cm-completionMatchedText': { textDecoration: 'none', fontWeight: '700', color: colour('accent') },
  '.cm-tooltip .cm-completionDetail': {
    // Where the row is too narrow, the detail gives way before the label.
    flex: '0 10000 auto',
    margin: '0 8px 0 0',
    overflow: 'hidden',
    textOverflow: 'ellipsis',
    font: `12px / 18px ${TEXT_FONT}`,
    color: colour('muted'),
  },
  '.cm-tooltip .cm-completionIcon': {
    flex: 'none',
    width: '18px',
    marginRight: '8px',
    padding: '0',
    borderRadius: '4px',
    font: `700 10px / 18px ${TEXT_FONT}`,
    background: tint('currentColor', 13),
    opacity: '1',
  },
  '.jql-list-status': { flex: 'none', padding: '6px 12px', color: colour('muted'), whiteSpace: 'nowrap' },
  'ul + .jql-list-status': { borderTop: `1px solid ${colour('popup-border')}` },
};

for (const [kind, letter] of Object.entries(LETTERS)) {
  const name = kind === 'value' ? 'string' : (kind as keyof typeof LETTERS);
  styles[`.cm-tooltip .cm-completionIcon-${kind}`] = { color: colour(name) };
  styles[`.cm-tooltip .cm-completionIcon-${kind}:after`] = { content: `'${letter}' / ''` };
}

for (const [type, outline] of Object.entries(SHAPES)) {
  styles[`.cm-tooltip .cm-completionIcon-jql-${type}:after`] = {
    content: "''",
    display: 'block',
    height: '18px',
    background: 'currentColor',
    clipPath: `path(evenodd, '${outline}')`,
    forcedColorAdjust: 'none',
  };
}

styles['@media (forced-colors: active)'] = {
  [`${ROW}[aria-selected]`]: { forcedColorAdjust: 'none', background: 'Highlight', boxShadow: 'none' },
  [`${ROW}[aria-selected], ${ROW}[aria-selected] *`]: { color: 'HighlightText' },
  [`${ROW} .cm-completionIcon`]: { color: 'CanvasText' },
};

export const listTheme = EditorView.baseTheme(styles);
