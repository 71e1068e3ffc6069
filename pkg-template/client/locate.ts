// Finds the part of a query that one of Jira's messages is about.

import type { Diagnostic } from '../common/index.js';

/** Jira ends a syntax error with its line and character, both counted from 1. */
export function locate(message: string, jql: string): Diagnostic[] {
  const place = /\(line (\d+), character (\d+)\)\s*$/.exec(message);
  if (!place) return [];
  const linesBefore = jql.split('\n', Math.max(Number(place[1]) - 1, 0));
  const lineStart = linesBefore.reduce((length, line) => length + line.length + 1, 0);
  const from = Math.min(lineStart + Math.max(Number(place[2]) - 1, 0), jql.length);
  const [character = ''] = jql.slice(from, from + 2);
  return [{ code: 'jira-syntax', severity: 'error', message, from, to: from + character.length, fixes: [] }];
}
