// The engine's diagnostics for a query in a program.
import type { Diagnostic } from '../common/index.js';
import { type DiagnoseOptions, diagnose, tokenize } from '../core/index.js';
import type { Embedded } from './embedded.js';
import type { Use } from './find.js';

export function problemsOf(query: Embedded, use: Use, options: DiagnoseOptions): Diagnostic[] {
  const { text, holes } = query;
  const isTag = use === 'builder' || use === 'tag';
  const isTemplate = use === 'fill' || (Boolean(options.placeholders) && !isTag);
  let found = diagnose(text, { ...options, placeholders: isTemplate || holes.length > 0 });
  if (holes.length === 0) return found;

  const hasHole = (from: number, to: number) => holes.some((hole) => hole.from < to && from < hole.to);
  if (!isTemplate) {
    // JavaScript fills in its own placeholders, and no others.
    const unfilled = diagnose(text, { ...options, placeholders: false });
    found.push(...unfilled.filter(({ code, from, to }) => code === 'unfilled-placeholder' && !hasHole(from, to)));
  }
  if (!isTag) {
    // In a plain string, an expression may also give the operator.
    const next = (offset: number) => text.length - text.slice(offset).trimStart().length;
    found = found.filter(({ code, from, to }) =>
      code === 'missing-operator'
        ? !hasHole(from, next(to) + 1)
        : code !== 'unexpected-text' || !hasHole(from, from + 1),
    );
    found = found.filter((problem) => !isError(problem) || !mayBeJql(problem, query, options));
  }
  return use === 'builder' ? [...found, ...partialValues(text, hasHole)] : found;
}

const isError = ({ severity }: Diagnostic) => severity === 'error';

/**
 * Whether an error comes only from an expression in or just before it that may be optional JQL, as in
 * `status ${not} IN (…)` and `ORDER BY rank DESC${more}`. One right after a sign such as `=` is a value.
 */
function mayBeJql({ from, to }: Diagnostic, { text, holes }: Embedded, options: DiagnoseOptions) {
  const start = text.slice(0, from).trimEnd().length;
  const hole = holes.find((hole) => hole.from < to && start <= hole.to);
  if (!hole) return false;
  const before = text.slice(0, hole.from);
  if (/[=~<>]/.test(before.trimEnd().slice(-1))) return false;
  const blanked = before.padEnd(hole.to) + text.slice(hole.to);
  const errorsOf = (template: string) => diagnose(template, { ...options, placeholders: true }).filter(isError);
  const left = errorsOf(blanked);
  return left.length < errorsOf(text).length && !left.some((error) => error.from <= to && from <= error.to);
}

/** The builder's tag throws for an expression inside quotes or within a word. */
function partialValues(text: string, hasHole: (from: number, to: number) => boolean): Diagnostic[] {
  const tokens = tokenize(text, { placeholders: true });
  const isPart = (index: number) => /^(string|value|number|field|placeholder)$/.test(tokens[index]?.kind ?? '');
  const message = 'The jql tag writes and quotes whole values. Join the parts of this one in JavaScript';
  return tokens
    .filter(
      ({ kind, from, to }, at) => kind === 'placeholder' && hasHole(from, to) && (isPart(at - 1) || isPart(at + 1)),
    )
    .map(({ from, to }) => ({ code: 'misplaced-placeholder', severity: 'error', message, from, to, fixes: [] }));
}
