// Compiles the query for a database without connecting to one. The page loads this, and Kysely, on first use.
import { applyJql } from 'jql-wasm/kysely';
import { DummyDriver, Kysely, PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler } from 'kysely';
import { element } from '../dom.ts';
import { config } from '../site/config.ts';
import type { Issue } from '../site/issues.ts';
import { filled } from '../site/template.ts';
import { refusal } from './refusal.ts';

const database = new Kysely<{ issues: Issue }>({
  dialect: {
    createAdapter: () => new PostgresAdapter(),
    createDriver: () => new DummyDriver(),
    createIntrospector: (kysely) => new PostgresIntrospector(kysely),
    createQueryCompiler: () => new PostgresQueryCompiler(),
  },
});

const PIECES = /("[^"]*"|'[^']*'|\$\d+|\border by\b|\b[a-z_]+\b)/;
const KEYWORDS =
  /^(select|from|where|and|or|not|in|is|null|nulls|last|asc|desc|order by|case|when|then|else|end|as|exists|collate)$/;

/** Colours the SQL, and starts a new line at each of its outer parts. */
function colour(sql: string): (HTMLElement | string)[] {
  let depth = 0;
  return sql.split(PIECES).flatMap((piece, index) => {
    if (index % 2 === 0) {
      depth += piece.split('(').length - piece.split(')').length;
      return piece;
    }
    const kinds: Record<string, string> = { '"': 'field', "'": 'string', $: 'number' };
    const kind = kinds[piece.charAt(0)] ?? (KEYWORDS.test(piece) ? 'keyword' : 'function');
    const span = element('span', { class: `jql-${kind}` }, piece);
    if (depth === 0 && /^(where|order by)$/.test(piece)) return ['\n', span];
    return depth === 1 && /^(and|or)$/.test(piece) ? ['\n  ', span] : span;
  });
}

export function sqlPane(query: string): HTMLElement {
  try {
    const { sql, parameters } = applyJql(database.selectFrom('issues').selectAll(), filled(query), config).compile();
    const values = parameters.flatMap((value, index) => [
      element('span', { class: 'jql-number' }, `$${index + 1}`),
      ' ',
      element('span', { class: 'jql-string' }, JSON.stringify(value)),
      '\n',
    ]);
    return element('div', {}, [
      element('p', { class: 'note' }, 'For PostgreSQL, through Kysely. Values are only ever bound parameters.'),
      element('pre', { class: 'code sql jql' }, colour(sql)),
      values.length > 0 && element('pre', { class: 'code parameters jql' }, values),
    ]);
  } catch (error) {
    return refusal(error);
  }
}
