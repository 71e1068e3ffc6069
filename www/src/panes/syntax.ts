// The three views of what the parser made: tokens, the lossless tree and the Jast.
import { parse, type SyntaxNode, syntaxTree, tokenize } from 'jql-wasm';
import { element, emptyState } from '../dom.ts';
import { type Range, standsFor } from '../pointing.ts';
import { placeholders } from '../site/template.ts';

/** A pasted monster of a query should not freeze the page. */
const MAX_ROWS = 3000;

function cutShort(rows: HTMLElement[]): HTMLElement[] {
  if (rows.length <= MAX_ROWS) return rows;
  return [...rows.slice(0, MAX_ROWS), element('p', { class: 'note' }, 'The rest is left out.')];
}

function row(kind: string, range: Range, depth: number, text?: HTMLElement): HTMLElement {
  const made = element('div', { class: 'row', ...standsFor(range) }, [
    element('span', { class: text ? 'row-kind' : 'row-kind row-branch' }, kind),
    text,
    element('span', { class: 'row-range' }, `${range.from}–${range.to}`),
  ]);
  made.style.setProperty('--depth', String(depth));
  return made;
}

function excerpt(query: string, { from, to }: Range, kind = ''): HTMLElement {
  const text = query.slice(from, Math.min(to, from + 200));
  const visible = /^\s+$/.test(text) ? text.replaceAll('\n', '↵').replace(/\s/g, '·') : text;
  return element('span', { class: `row-text jql-${kind}` }, visible);
}

export function tokensPane(query: string): HTMLElement {
  const tokens = tokenize(query, { placeholders }).slice(0, MAX_ROWS + 1);
  if (tokens.length === 0) return emptyState('No tokens', 'The query is empty.');
  const rows = tokens.map((token) => row(token.kind, token, 0, excerpt(query, token, token.kind)));
  return element('div', { class: 'rows tokens jql' }, cutShort(rows));
}

export function treePane(query: string): HTMLElement {
  const kindAt = new Map(tokenize(query, { placeholders }).map(({ from, kind }) => [from, kind]));
  const rows: HTMLElement[] = [];
  function add(node: SyntaxNode, depth: number): void {
    if (rows.length > MAX_ROWS) return;
    rows.push(row(node.kind, node, depth, node.children ? undefined : excerpt(query, node, kindAt.get(node.from))));
    for (const child of node.children ?? []) add(child, depth + 1);
  }
  add(syntaxTree(query, { placeholders }), 0);
  return element('div', { class: 'rows jql' }, cutShort(rows));
}

function rangeOf(value: object): Range | undefined {
  const { position, from, to } = value as { position?: [number, number] | null; from?: number; to?: number };
  if (position) return { from: position[0], to: position[1] };
  return from === undefined || to === undefined ? undefined : { from, to };
}

const isFlat = (value: unknown): boolean =>
  Array.isArray(value) ? value.every(isFlat) : typeof value !== 'object' || value === null;

export function jastPane(query: string): HTMLElement {
  let lines = 0;

  // Each object is one element around its lines, so pointing anywhere in it finds the innermost node.
  function write(value: unknown, indent: string): HTMLElement {
    if (isFlat(value)) {
      const kind = typeof value === 'string' ? 'string' : 'number';
      return element('span', { class: `jql-${kind}` }, JSON.stringify(value));
    }
    const isArray = Array.isArray(value);
    const range = rangeOf(value as object);
    const made = element('span', range && standsFor(range), isArray ? '[' : '{');
    let separator = '\n';
    for (const [key, child] of Object.entries(value as object)) {
      if (child === undefined) continue;
      made.append(`${separator}${indent}  `);
      if (++lines > MAX_ROWS) {
        made.append('…');
        break;
      }
      if (!isArray) made.append(element('span', { class: 'jql-field' }, `"${key}"`), ': ');
      made.append(write(child, `${indent}  `));
      separator = ',\n';
    }
    made.append(`\n${indent}${isArray ? ']' : '}'}`);
    return made;
  }
  return element('pre', { class: 'code jql' }, write(parse(query, { placeholders }), ''));
}
