import { type Diagnostic, forEachDiagnostic } from '@codemirror/lint';
import type { EditorView } from '@codemirror/view';
import { button, element, emptyState } from '../dom.ts';
import { language } from '../language.ts';
import { standsFor } from '../pointing.ts';

/** What the editor underlines, so that this pane too leaves alone the word that is being typed. */
export function shownDiagnostics(view: EditorView): Diagnostic[] {
  const shown: Diagnostic[] = [];
  forEachDiagnostic(view.state, (diagnostic, from, to) => shown.push({ ...diagnostic, from, to }));
  return shown.sort((a, b) => a.from - b.from);
}

export function diagnosticsPane(view: EditorView): HTMLElement {
  const items = shownDiagnostics(view).map((diagnostic) => {
    const { severity, message, source, from, to, actions = [] } = diagnostic;
    const fixes = actions.map(({ name, apply }) => button('button button-fix', name, () => apply(view, from, to)));
    return element('li', { class: `problem problem-${severity}`, ...standsFor(diagnostic) }, [
      element('p', source ? { lang: language.tag } : {}, message),
      element('p', { class: 'problem-code' }, `${severity} · ${source ?? 'from the server'}`),
      fixes.length > 0 && element('div', { class: 'problem-fixes', lang: language.tag }, fixes),
    ]);
  });
  if (items.length > 0) return element('ul', { class: 'problems' }, items);
  const empty = emptyState('No problems', 'Break the query to see messages and their fixes here.');
  empty.classList.add('empty-good');
  return empty;
}
