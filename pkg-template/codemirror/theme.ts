import { EditorView } from '@codemirror/view';
import { CODE_FONT, colour, TEXT_FONT, tint } from '../common/index.js';

type Styles = Record<string, Record<string, string>>;

const TOKEN_KINDS = [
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

const styles: Styles = {
  // A dark CodeMirror theme settles the matter; without one the page's color-scheme does.
  '&dark': { colorScheme: 'dark' },
  // CodeMirror's own caret is black without a dark theme, and would vanish on a dark page.
  '.cm-content': { caretColor: 'currentColor' },
  '.jql-keyword': { fontWeight: '600' },
  '.jql-placeholder': { background: tint(colour('placeholder'), 12), borderRadius: '3px' },
  '.cm-content .cm-matchingBracket': { background: 'none' },
  '&.cm-focused .cm-content .cm-matchingBracket': { background: tint(colour('accent'), 20), borderRadius: '2px' },
  '&.cm-focused .cm-content .cm-nonmatchingBracket': { background: tint(colour('error'), 14), borderRadius: '2px' },

  '.cm-tooltip.cm-tooltip, .cm-panels.cm-panels': {
    background: colour('popup-background'),
    color: colour('color'),
    font: `13px / 1.45 ${TEXT_FONT}`,
  },
  '.cm-tooltip.cm-tooltip': {
    border: `1px solid ${colour('popup-border')}`,
    borderRadius: '8px',
    boxShadow: '0 10px 28px -8px rgb(10 14 30 / 0.28)',
    maxWidth: 'min(480px, calc(100vw - 16px))',
  },
  '.cm-panels.cm-panels-bottom, .cm-tooltip .cm-tooltip-section:not(:first-child)': {
    borderTop: `1px solid ${colour('popup-border')}`,
  },

  '.jql-hover': { padding: '8px 12px' },
  '.jql-hover-title': { fontFamily: CODE_FONT, fontWeight: '600', overflowWrap: 'anywhere' },
  '.jql-hover-text': { color: colour('muted'), whiteSpace: 'pre-line' },

  '.cm-tooltip .cm-tooltip-lint, .cm-tooltip.cm-tooltip-lint': { padding: '4px' },
  '.cm-diagnostic.cm-diagnostic': { margin: '4px', padding: '0 8px 0 10px', overflowWrap: 'anywhere' },
  '.cm-diagnostic .cm-diagnosticText': { display: 'block' },
  '.cm-diagnostic .cm-diagnosticAction': {
    margin: '6px 6px 2px 0',
    padding: '2px 9px',
    border: `1px solid ${tint(colour('accent'), 30)}`,
    borderRadius: '5px',
    background: colour('selected'),
    color: colour('accent'),
    fontWeight: '600',
  },
  '.cm-diagnostic .cm-diagnosticSource': { marginTop: '2px', fontSize: '11px', color: colour('muted'), opacity: '1' },
  '.cm-panels .cm-panel.cm-panel-lint ul li[aria-selected]': { background: colour('selected'), color: 'inherit' },
  '.cm-panels .cm-panel.cm-panel-lint [name=close]': { color: 'inherit', minWidth: '24px', minHeight: '24px' },
};

for (const kind of TOKEN_KINDS) styles[`.jql-${kind}`] = { ...styles[`.jql-${kind}`], color: colour(kind) };

for (const severity of ['hint', 'warning', 'error'] as const) {
  styles[`.cm-content .cm-lintRange-${severity}`] = {
    // A wave under one character is hard to see by itself.
    background: severity === 'hint' ? 'none' : tint(colour(severity), 8),
    paddingBottom: '0',
    textDecoration: `underline ${severity === 'hint' ? 'dotted 2px' : 'wavy 1.25px'} ${colour(severity)}`,
    textDecorationSkipInk: 'none',
    textUnderlineOffset: '0.25em',
  };
  styles[`.cm-content .cm-lintPoint-${severity}:after`] = { borderBottomColor: colour(severity) };
  styles[`.cm-diagnostic.cm-diagnostic-${severity}`] = { borderLeft: `3px solid ${colour(severity)}` };
}

/** Colours and popups, light and dark. It is a base theme, so that any theme of the host's overrides it. */
export const theme = EditorView.baseTheme(styles);
