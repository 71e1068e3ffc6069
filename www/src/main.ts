import { setDiagnosticsEffect } from '@codemirror/lint';
import { putQueryInAddress, queryFromAddress } from './address.ts';
import { markExample, notify, setUpControls } from './controls.ts';
import { byId } from './dom.ts';
import { createEditor, followLanguage } from './editor.ts';
import { EXAMPLES } from './examples.ts';
import { setUpFilters } from './filters.ts';
import { language, setUpLanguages } from './language.ts';
import { diagnosticsPane, shownDiagnostics } from './panes/diagnostics.ts';
import { issuesPane } from './panes/issues.ts';
import { jastPane, tokensPane, treePane } from './panes/syntax.ts';
import { wordsPane } from './panes/words.ts';
import { followPointing } from './pointing.ts';
import { setUpTabs } from './tabs.ts';

const view = createEditor(byId('editor'), queryFromAddress() ?? EXAMPLES[0].query, ({ docChanged, transactions }) => {
  if (docChanged) {
    notify('');
    putQueryInAddress(query());
    showInFilters();
    showQuery();
  }
  if (transactions.some(({ effects }) => effects.some((effect) => effect.is(setDiagnosticsEffect)))) showDiagnostics();
});

const showInFilters = setUpFilters(view);

const query = () => view.state.doc.toString();

function fill(id: string, render: (query: string) => HTMLElement): void {
  if (!byId(id).hidden) byId(id).replaceChildren(render(query()));
}

function showQuery(): void {
  markExample(query());
  const { content, count } = issuesPane(query());
  byId('issues').replaceChildren(content);
  byId('issue-count').textContent = count;
  fill('words', wordsPane);
  fill('tokens', tokensPane);
  fill('tree', treePane);
  fill('jast', jastPane);
  if (!byId('sql').hidden) void import('./panes/sql.ts').then(({ sqlPane }) => fill('sql', sqlPane));
}

function showDiagnostics(): void {
  const shown = shownDiagnostics(view);
  const count = byId('diagnostic-count');
  count.textContent = shown.length > 0 ? String(shown.length) : '';
  count.classList.toggle(
    'count-error',
    shown.some(({ severity }) => severity === 'error'),
  );
  byId('diagnostics').replaceChildren(diagnosticsPane(view));
}

setUpControls(view);
setUpLanguages(
  () => {
    followLanguage(view);
    Object.assign(byId('filters'), { locale: language.locale, lang: language.tag });
    fill('words', wordsPane);
  },
  () => notify('The languages could not be loaded.'),
);
for (const list of document.querySelectorAll('[role=tablist]')) setUpTabs(list, showQuery);
for (const id of ['diagnostics', 'words', 'tokens', 'tree', 'jast']) followPointing(byId(id), view);
showQuery();
