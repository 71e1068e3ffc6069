// What the text alone does not tell about a run of typing. Each editor follows its edits with these functions.
import type { Edit, TemplateToken } from '../common/index.js';

export interface Run {
  /** Where the text starts that the user began to type in front of. It is no part of the word being typed. */
  readonly seam: number | undefined;
  /** Offsets of the closing quotes and parentheses that the editor put ahead of the cursor. */
  readonly closers: readonly number[];
  /** The quote of a string that the user opened and completion has just finished. They may still type it, by habit. */
  readonly spareQuote?: string | undefined;
}

export const NO_RUN: Run = { seam: undefined, closers: [] };

/** Whether `offset` is strictly inside a name, a value or a string. `cf[10]` is several tokens, and one word. */
function isInsideWord(text: string, tokens: readonly TemplateToken[], offset: number): boolean {
  const around = tokens.filter(({ from, to }) => from <= offset && offset <= to);
  const isWordPart = ({ kind, from, to }: TemplateToken) =>
    kind !== 'whitespace' && kind !== 'operator' && !/^[(),]$/.test(text.slice(from, to));
  const isEnclosed = around.some(({ from }) => from < offset) && around.some(({ to }) => to > offset);
  return isEnclosed && around.every(isWordPart);
}

/** The run after an edit. `text` and `tokens` are those from before it. */
export function afterEdit(run: Run, { from, to, insert }: Edit, text: string, tokens: readonly TemplateToken[]): Run {
  const shift = insert.length - (to - from);
  const kept = run.seam !== undefined && run.seam >= to ? run.seam : undefined;
  const seam = isInsideWord(text, tokens, to) ? kept : to;
  return {
    seam: seam === undefined ? undefined : seam + shift,
    closers: run.closers.filter((offset) => offset >= to).map((offset) => offset + shift),
  };
}

/** The run after the cursor has been moved without an edit. */
export function afterMove({ closers }: Run, cursor: number): Run {
  return { seam: undefined, closers: closers.filter((offset) => offset >= cursor) };
}

/** Notes that the editor has put `closing` at `offset`, after the cursor. */
export function withClosers(run: Run, offset: number, closing: string): Run {
  const added = Array.from(closing.trimEnd(), (_, index) => offset + index);
  return { ...run, closers: [...added, ...run.closers] };
}

/** Notes that completion has replaced `typed`, the part of a word before the cursor. */
export function afterCompletion(run: Run, typed: string): Run {
  const [, quote] = /^(["'])(?:\\.?|(?!\1)[^\\])*$/s.exec(typed) ?? [];
  return { ...run, spareQuote: quote };
}

/** How many of the closers at `cursor` are written again by the end of `typed`, and so have to go. */
export function closersTypedOver({ closers }: Run, text: string, cursor: number, typed: string): number {
  let count = 0;
  while (closers.includes(cursor + count)) count++;
  while (count > 0 && !typed.endsWith(text.slice(cursor, cursor + count))) count--;
  const before = text.slice(0, cursor) + typed.slice(0, typed.length - count);
  let backslashes = 0;
  while (before.at(-1 - backslashes) === '\\') backslashes++;
  return backslashes % 2 === 0 ? count : 0;
}
