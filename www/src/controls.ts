// The buttons around the editor. Each makes one change that Undo takes back.
import { isolateHistory, undo } from '@codemirror/commands';
import type { EditorView } from '@codemirror/view';
import { type Clause, type Edit, fix, JqlError, type Op, parse, transform } from 'jql-wasm';
import { formatJql } from 'jql-wasm/codemirror';
import { button, byId } from './dom.ts';
import { EXAMPLES } from './examples.ts';
import { schema } from './site/schema.ts';
import { placeholders } from './site/template.ts';

export function notify(message: string): void {
  byId('notice').textContent = message;
}

/** The innermost clause at `offset`, or undefined between clauses. */
function clauseAt(clause: Clause | undefined, offset: number): Clause | undefined {
  if (!clause?.position || offset < clause.position[0] || offset > clause.position[1]) return undefined;
  if (clause.clauseType === 'compound') return clause.clauses.map((child) => clauseAt(child, offset)).find(Boolean);
  return clause.clauseType === 'not' ? (clauseAt(clause.clause, offset) ?? clause) : clause;
}

export function setUpControls(view: EditorView): void {
  const text = () => view.state.doc.toString();
  const change = (changes: readonly Edit[]) => view.dispatch({ changes, annotations: isolateHistory.of('full') });

  function apply(op: Op): void {
    try {
      change(transform(text(), [op], { placeholders }).edits);
    } catch (error) {
      if (!(error instanceof JqlError)) throw error;
      notify(error.message);
    }
  }

  function onClick(id: string, run: () => void): void {
    byId(id).addEventListener('click', run);
  }

  for (const { title, query } of EXAMPLES) {
    byId('examples').append(button('chip', title, () => change([{ from: 0, to: text().length, insert: query }])));
  }

  onClick('format', () => formatJql(view) || notify('Fix the syntax errors first.'));
  onClick('undo', () => undo(view) || notify('There is nothing to undo.'));
  onClick('fix', () => {
    const { edits } = fix(text(), { schema, placeholders });
    if (edits.length > 0) change(edits);
    else notify('There is nothing to fix without a guess.');
  });
  onClick('remove-clause', () => {
    const at = clauseAt(parse(text(), { placeholders }).query?.where, view.state.selection.main.head)?.position;
    if (at) apply({ op: 'removeClause', at });
    else notify('Put the cursor in a clause first.');
  });
}

/** Shows which example, if any, the editor holds. */
export function markExample(query: string): void {
  [...byId('examples').children].forEach((chip, index) => {
    chip.ariaPressed = String(EXAMPLES[index]?.query === query);
  });
}
