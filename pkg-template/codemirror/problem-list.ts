// How problems look under the text.
import type { Action } from '@codemirror/lint';
import { EditorView, type Panel } from '@codemirror/view';
import { colour, type EditorMessage, type Locale, TEXT_FONT, tint } from '../common/index.js';
import { say } from '../editor/index.js';
import { element, part } from './dom.js';

export interface Problem extends EditorMessage {
  actions?: readonly Action[] | undefined;
}

export interface ProblemList {
  problems: readonly Problem[];
  /** How many more there are. */
  more: number;
  locale: Locale | undefined;
}

const MAX_FIXES = 3;

function row(view: EditorView, problem: Problem, locale: Locale | undefined): HTMLElement {
  const { severity, message, from = 0, to = 0, actions = [] } = problem;
  const icon = element('span', 'jql-problem-icon');
  icon.setAttribute('role', 'img');
  icon.setAttribute('aria-label', say(locale, `editor.${severity}`));
  const buttons = actions.slice(0, MAX_FIXES).map(({ name, apply }) => {
    const button = Object.assign(part('button', 'fix', name), { type: 'button' });
    button.addEventListener('click', () => apply(view, from, to));
    return button;
  });
  const body = element('div', 'jql-problem-body', element('bdi', 'jql-problem-text', message), ...buttons);
  return part('div', `problem problem-${severity}`, icon, body);
}

/** An alert, so that a screen reader reads it out when it appears. */
export function drawProblems(view: EditorView, { problems, more, locale }: ProblemList): Panel {
  const list = part('div', 'problems');
  list.setAttribute('role', 'alert');
  for (const problem of problems) list.append(row(view, problem, locale));
  if (more > 0) list.append(element('div', 'jql-more-problems', say(locale, 'editor.more-problems', { count: more })));
  const mount = () =>
    view.requestMeasure({
      read: () => list.scrollHeight > list.clientHeight,
      // Not every browser lets the keyboard reach a box merely because it scrolls.
      write: (scrolls) => scrolls && list.setAttribute('tabindex', '0'),
    });
  return { dom: list, mount };
}

const icon = (tone: 'error' | 'warning' | 'accent', letter: string) => ({
  content: `'${letter}'`,
  background: colour(tone),
});

export const problemTheme = EditorView.baseTheme({
  '.jql-problems': {
    display: 'grid',
    gap: '4px',
    maxHeight: '12em',
    overflowY: 'auto',
    padding: '6px 12px',
    color: colour('color'),
    font: `13px / 20px ${TEXT_FONT}`,
  },
  '.jql-problem': { display: 'flex', gap: '8px' },
  '.jql-problem-body': { display: 'flex', flexWrap: 'wrap', alignItems: 'start', gap: '4px 6px', minWidth: '0' },
  '.jql-problem-text': { padding: '2px 0', marginInlineEnd: '4px', overflowWrap: 'anywhere', whiteSpace: 'pre-line' },
  '.jql-problem-icon::before': {
    ...icon('accent', 'i'),
    display: 'block',
    width: '14px',
    marginTop: '4px',
    // Forced colours paint the border, and take the background away.
    border: '1px solid transparent',
    borderRadius: '50%',
    color: colour('popup-background'),
    font: '800 11px / 14px system-ui, sans-serif',
    textAlign: 'center',
  },
  '.jql-problem-error .jql-problem-icon::before': icon('error', '!'),
  '.jql-problem-warning .jql-problem-icon::before': { ...icon('warning', '!'), borderRadius: '4px' },
  '.jql-more-problems': { paddingInlineStart: '24px', color: colour('muted') },
  '.jql-fix': {
    padding: '1px 9px',
    border: `1px solid ${tint(colour('accent'), 30)}`,
    borderRadius: '6px',
    background: colour('selected'),
    color: colour('accent'),
    font: 'inherit',
    fontWeight: '600',
    textAlign: 'start',
    overflowWrap: 'anywhere',
    cursor: 'pointer',
  },
  '.jql-fix:hover': { borderColor: colour('accent') },
  '.jql-fix:focus-visible': { outline: `2px solid ${colour('accent')}`, outlineOffset: '1px' },
});
