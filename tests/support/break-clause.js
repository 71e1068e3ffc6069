// Queries of five clauses and a sort, with one mistake in one clause, and the judge of how a parser recovers.
import { grammar, spaced } from './generate.js';

const OPERATOR = /^([=!~<>]+|IN|NOT|IS|WAS|CHANGED)$/;
const operatorEnd = (tokens) => 1 + [...tokens.slice(1), ''].findIndex((token) => !OPERATOR.test(token));
const without = (tokens, at) => (at < 0 ? undefined : tokens.toSpliced(at, 1));

/** Each gives the damaged tokens of a clause, or undefined where it does not apply. */
export const MISTAKES = {
  'missing operand': (tokens) => tokens.slice(0, operatorEnd(tokens)),
  'missing operator': (tokens) => [tokens[0], ...tokens.slice(operatorEnd(tokens))],
  'missing field': (tokens) => tokens.slice(1),
  'missing connective': (tokens) => tokens,
  'missing closing parenthesis': (tokens) => without(tokens, tokens.lastIndexOf(')')) ?? ['(', ...tokens],
  'missing opening parenthesis': (tokens) => without(tokens, tokens.indexOf('(')) ?? [...tokens, ')'],
  'stray token': (tokens, rng) =>
    tokens.toSpliced(rng.int(tokens.length + 1), 0, rng.pick([...'(),=[]@;!~', 'foo', '"x"', '7', '#$'])),
  'unquoted value': (tokens, rng) => {
    const at = tokens.findLastIndex((token, index) => index > 0 && /^["'\d]|^(kim|Open)$/.test(token));
    const value = rng.pick([
      'In Progress',
      'Needs Review',
      'To Do',
      'kim@example.org',
      "Won't Fix",
      '2031/02/03',
      'Not Started',
      'R&D',
      'Ready for QA',
      'SET',
    ]);
    return at < 0 ? undefined : tokens.with(at, value);
  },
  'unclosed string': (tokens) => {
    const at = tokens.findLastIndex((token) => /^["']/.test(token));
    return at < 0 ? undefined : tokens.with(at, tokens[at].slice(0, -1));
  },
};

/** A broken query with the ranges of its good clauses, its sort and its mistake; undefined if the mistake did not fit. */
export function breakClause(rng, mistake) {
  const make = grammar(rng, { plain: true });
  const clauses = rng.some(5, 5, make.terminal);
  const broken = mistake === 'missing connective' ? 1 + rng.int(4) : rng.int(5);
  clauses[broken] = MISTAKES[mistake](clauses[broken], rng);
  if (!clauses[broken]) return undefined;
  let text = '';
  const ranges = clauses.map((tokens, index) => {
    if (index > 0) text += mistake === 'missing connective' && index === broken ? ' ' : ` ${make.connective()} `;
    const from = text.length;
    text += spaced(tokens);
    return [from, text.length];
  });
  const sort = spaced(make.orderBy());
  text += ` ${sort}`;
  const good = mistake === 'missing connective' ? ranges : ranges.toSpliced(broken, 1);
  return { text, good, broken: ranges[broken], sort: [text.length - sort.length, text.length] };
}

/** Whether there is one error, on the broken clause, and all else is still in the tree. */
export function recovers({ good, broken, sort }, query, errorRanges) {
  const found = new Set([String(query?.orderBy?.position)]);
  const collect = (clause) => {
    if (clause?.clauseType === 'terminal') found.add(String(clause.position));
    for (const child of clause?.clauses ?? (clause?.clause ? [clause.clause] : [])) collect(child);
  };
  collect(query?.where);
  const [[from, to], ...others] = errorRanges;
  return (
    others.length === 0 &&
    from >= broken[0] &&
    to <= broken[1] &&
    [...good, sort].every((range) => found.has(String(range)))
  );
}
