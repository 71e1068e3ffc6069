import { filter } from 'jql-wasm/adapter';
import { element, emptyState } from '../dom.ts';
import { config } from '../site/config.ts';
import { type Issue, issues, PRIORITIES } from '../site/issues.ts';
import { personWith } from '../site/people.ts';
import { filled, isTemplate } from '../site/template.ts';
import { refusal } from './refusal.ts';

const COLUMNS = ['Key', 'Summary', 'Status', 'Priority', 'Assignee'];

/** The last rows that a query gave. They stay while the next query is half typed. */
let matches = issues;

function issueRow({ key, type, summary, labels, status, priority, assignee }: Issue): HTMLElement {
  const cell = (name: string, children: Parameters<typeof element>[2]) =>
    element('td', { class: `issue-${name}` }, children);
  const level = String(PRIORITIES.indexOf(priority));
  return element('tr', {}, [
    cell('key', [
      element('span', { class: 'type', 'data-type': type, role: 'img', 'aria-label': type, title: type }),
      key,
    ]),
    cell('summary', [summary, ...labels.flatMap((label) => [' ', element('span', { class: 'label' }, label)])]),
    cell('status', element('span', { class: 'status', 'data-status': status }, status)),
    cell('priority', element('span', { class: 'priority', 'data-level': level }, priority)),
    cell('assignee', personWith(assignee)?.name.split(' ')[0] ?? element('span', { class: 'nobody' }, 'nobody')),
  ]);
}

export function issuesPane(query: string): { content: HTMLElement; count: string } {
  let note: HTMLElement | undefined;
  try {
    matches = filter(issues, filled(query), config);
  } catch (error) {
    note = refusal(error);
  }
  const filling =
    !note && isTemplate(query) && element('p', { class: 'note' }, ['Filled in: ', element('code', {}, filled(query))]);
  const headings = COLUMNS.map((name) => element('th', { scope: 'col' }, name));
  const table = element('table', { class: note ? 'issues stale' : 'issues', 'aria-label': 'Made-up issues' }, [
    element('thead', {}, element('tr', {}, headings)),
    element('tbody', {}, matches.map(issueRow)),
  ]);
  const body = matches.length > 0 ? table : emptyState('No issues match', 'Loosen the query, or pick an example.');
  return {
    content: element('div', {}, [note, filling, body]),
    count: note ? '–' : `${matches.length} of ${issues.length}`,
  };
}
