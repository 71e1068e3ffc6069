// Fills in rendered.html on the server: for each request while serving, and once in a static build.
import { diagnose, parse } from 'jql-wasm';
import { type Jast, renderHtml } from 'jql-wasm/render';
import type { Plugin } from 'vite';

const FILTERS = [
  {
    title: 'My open work',
    query: 'assignee = currentUser() AND status IN ("To Do", "In Progress")\nORDER BY priority DESC, updated',
  },
  {
    title: 'Release blockers',
    query: 'project = APP AND fixVersion = AND priority >= High AND labels IN (crash, data-loss)',
  },
  {
    title: 'Pasted from a chat',
    query: 'summary ~ "🚀 launch <beta>" AND status == Done AND created > -30d',
  },
  {
    title: 'Reopened this month',
    query: 'status CHANGED FROM Done AFTER startOfMonth() AND resolution != Duplicate',
  },
];

const escapeHtml = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The side that has the parser, such as the service that saves a filter. */
function store(query: string): string {
  return JSON.stringify({ ...parse(query), errors: diagnose(query) });
}

/** The side that has only the JSON. */
function card(title: string, json: string): string {
  const jast: Jast = JSON.parse(json);
  const problems = jast.errors.map(
    ({ severity, message }) => `<li class="problem problem-${severity}">${escapeHtml(message)}</li>`,
  );
  return `<article class="card filter">
    <h2>${escapeHtml(title)}</h2>
    <p class="filter-query">${renderHtml(jast)}</p>
    ${problems.length > 0 ? `<ul class="filter-problems">${problems.join('')}</ul>` : ''}
    <details><summary>The JSON that it was made from</summary><pre>${escapeHtml(json)}</pre></details>
  </article>`;
}

function form(query: string): string {
  return `<form class="render-form">
    <input name="q" aria-label="A query of your own" placeholder="Try a query of your own" spellcheck="false"
      autocapitalize="off" value="${escapeHtml(query)}">
    <button class="button button-primary">Render</button>
  </form>`;
}

export function serverRendering(): Plugin {
  return {
    name: 'jql-server-rendering',
    transformIndexHtml: {
      // After Vite's own passes, which would read a visitor's text as a template.
      order: 'post',
      handler(html, { originalUrl = '', server }) {
        return html.replace('<!-- filters -->', () => {
          const query = new URL(originalUrl, 'http://localhost').searchParams.get('q') ?? '';
          const filters = query ? [{ title: 'Your query', query }, ...FILTERS] : FILTERS;
          const cards = filters.map((filter) => card(filter.title, store(filter.query)));
          return (server ? form(query) : '') + cards.join('\n');
        });
      },
    },
  };
}
