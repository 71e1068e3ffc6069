import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse, tokenize } from 'jql-wasm';
import { breakClause, MISTAKES, recovers } from '../support/break-clause.js';
import { random } from '../support/generate.js';

/** The tokens of a range are the same in the broken query as on their own. */
function staysHighlighted({ text, good, sort }) {
  const tokens = tokenize(text);
  return [...good, sort].every(([start, end]) => {
    const inQuery = tokens.filter(({ from, to }) => from >= start && to <= end).map(({ kind }) => kind);
    return String(inQuery) === String(tokenize(text.slice(start, end)).map(({ kind }) => kind));
  });
}

for (const mistake of Object.keys(MISTAKES)) {
  test(`${mistake}: 95% give one diagnostic on the broken clause, and keep the rest`, (context) => {
    const rng = random(7);
    const failures = [];
    let tried = 0;
    while (tried < 1000) {
      const broken = breakClause(rng, mistake);
      const { query, errors } = parse(broken?.text ?? '');
      if (errors.length === 0) continue;
      tried++;
      const ranges = errors.map(({ from, to }) => [from, to]);
      if (!recovers(broken, query, ranges) || !staysHighlighted(broken)) failures.push(broken.text);
    }
    context.diagnostic(`${mistake}: ${(100 - failures.length / 10).toFixed(1)}%`);
    assert.ok(failures.length <= 50, `${failures.length} of 1000 fail, such as ${failures[0]}`);
  });
}

test('a missing connective loses no clause', () => {
  const { query, errors } = parse('a = b c = d AND e = f');
  assert.deepEqual(
    errors.map(({ code }) => code),
    ['missing-connective'],
  );
  assert.deepEqual(
    query.where.clauses.map(({ field }) => field.value),
    ['a', 'c', 'e'],
  );
});

test('a sort inside parentheses is still the sort of the Jast', () => {
  assert.equal(parse('(a = 1 ORDER BY key) AND b = 2').query.orderBy.fields[0].field.value, 'key');
});
