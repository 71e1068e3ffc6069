import type { Locale, Severity } from '../common/index.js';
import type { Schema } from '../core/index.js';
import { Embedded } from './embedded.js';
import type { Context, Node } from './estree.js';
import { findQueries, type Use } from './find.js';
import { problemsOf } from './problems.js';

/** What `settings.jql` takes. Each rule takes the same as its option, which outranks the settings. */
export interface JqlSettings {
  /** From `createSchema`, `schemaFromJira` or `client.schema()`, or the JSON of one. */
  schema?: Schema | undefined;
  /** The codes of lints to switch off. */
  disable?: readonly string[] | undefined;
  /** The language of the messages. */
  locale?: Locale | undefined;
  /** Accepts placeholders such as `{{name}}` in all strings, and not only in those given to `fill`. */
  placeholders?: boolean | undefined;
  /** The names of variables and members that hold a `JqlClient` made in another file. Default: `['jira']`. */
  clients?: readonly string[] | undefined;
}

/** A rule, as ESLint takes it. */
export interface JqlRule {
  meta: { type: 'problem' | 'suggestion'; fixable: 'code'; hasSuggestions: true };
  create(context: object): Record<string, (node: object) => void>;
}

const NAMES = { type: 'array', items: { type: 'string' } };
const OPTIONS = {
  type: 'object',
  properties: {
    schema: { type: 'object' },
    disable: NAMES,
    locale: { type: 'object' },
    placeholders: { type: 'boolean' },
    clients: NAMES,
  },
  additionalProperties: false,
};

/** ESLint gives all reports of a rule one severity, so each of the engine's has a rule. */
export function ruleFor(severity: Severity, description: string): JqlRule {
  const meta = {
    type: severity === 'hint' ? 'suggestion' : 'problem',
    docs: { description },
    fixable: 'code',
    hasSuggestions: true,
    messages: { problem: '{{message}}', fix: '{{title}}' },
    schema: [OPTIONS],
  } as const;
  return { meta, create: (context) => listen(context as Context, severity) as ReturnType<JqlRule['create']> };
}

function listen(context: Context, severity: Severity) {
  const { sourceCode: source, settings, options: own } = context;
  const { clients = ['jira'], ...options }: JqlSettings = { ...(settings.jql as object), ...(own[0] as object) };
  if (!Array.isArray(clients)) throw new TypeError('settings.jql.clients must be an array of names');

  function check(node: Node, use: Use): void {
    const query = Embedded.of(node, source);
    if (!query) return;
    for (const { message, from, to, fixes, ...problem } of problemsOf(query, use, options)) {
      if (problem.severity !== severity) continue;
      const [start, end] = query.rangeOf(from, to).map((offset) => source.getLocFromIndex(offset));
      const usable = fixes.flatMap(({ title, safe, edits }) => {
        const made = query.editsOf(edits);
        return made?.length ? [{ safe, messageId: 'fix', data: { title }, fix: () => made }] : [];
      });
      // As in `fix`, a hint is left to the writer.
      const applied = usable.find(({ safe }) => safe && severity !== 'hint');
      const suggest = usable.filter((fix) => fix !== applied).map(({ safe: _, ...suggestion }) => suggestion);
      context.report({ loc: { start, end }, messageId: 'problem', data: { message }, fix: applied?.fix, suggest });
    }
  }
  return findQueries(source, clients, check);
}
