// Finds the part of a query that one of Jira's messages is about.

import { type Diagnostic, foldCase, JqlError } from '../common/index.js';
import { type Reference, references } from '../core/index.js';

/** Messages come in the user's language, with its quotation marks. */
const QUOTE = /['"‘’‚“”„「」]|«\s?|\s?»/g;

export function locate(messages: string[], jql: string): Diagnostic[] {
  const mentions = mentionsIn(jql);
  return messages.flatMap((message) => {
    const position = byPosition(message, jql);
    const range = position ?? byName(message, jql, mentions);
    const code = position ? 'jira-syntax' : 'jira-validation';
    return range ? [{ code, severity: 'error', message, from: range.from, to: range.to, fixes: [] }] : [];
  });
}

/** With `checkSyntax` off a client searches without the engine, whose absence must not hide what Jira said. */
function mentionsIn(jql: string): Reference[] {
  try {
    return references(jql);
  } catch (error) {
    if (error instanceof JqlError) return [];
    throw error;
  }
}

/** Other errors quote the field, value or function that they are about. */
function byName(message: string, jql: string, mentions: Reference[]): Reference | undefined {
  const plain = (text: string) => foldCase(text).replace(QUOTE, "'");
  const said = plain(message);
  const quotes = (name: string, end = "'") => said.includes(`'${plain(name)}${end}`);
  const quoted = mentions.filter(({ kind, name }) => quotes(name) || (kind === 'function' && quotes(name, '(')));
  const fields = quoted.filter(({ kind }) => kind === 'field');
  const nextWord = ({ to }: Reference) => /^\s*([!=<>~]+|\w+)/.exec(jql.slice(to, to + 40))?.[1];
  return (
    quoted.find(({ field }) => field !== undefined && quotes(field)) ??
    // Of a field's clauses, the one with the operator that was refused.
    fields.find((field) => quotes(nextWord(field) ?? '')) ??
    fields[0] ??
    quoted[0]
  );
}

/** Jira ends a syntax error with its line and character, both counted from 1. */
function byPosition(message: string, jql: string): { from: number; to: number } | undefined {
  const place = /\(line (\d+), character (\d+)\)\.?\s*$/.exec(message);
  if (!place) return undefined;
  const linesBefore = jql.split('\n', Math.max(Number(place[1]) - 1, 0));
  const lineStart = linesBefore.reduce((length, line) => length + line.length + 1, 0);
  const from = Math.min(lineStart + Math.max(Number(place[2]) - 1, 0), jql.length);
  const [character = ''] = jql.slice(from, from + 2);
  return { from, to: from + character.length };
}
