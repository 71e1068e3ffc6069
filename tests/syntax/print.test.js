import assert from 'node:assert/strict';
import { test } from 'node:test';
import { format, parse, print, transform, walk } from 'jql-wasm';
import { sample, validQuery } from '../support/generate.js';

/** A tree without what layout and letter case may change. */
function meaning(text) {
  const { query, errors } = parse(text);
  assert.deepEqual(errors, [], text);
  return JSON.stringify(query, (key, value) => {
    if (key === 'operator') return value.value;
    return key === 'position' ? undefined : value;
  });
}

test('formatting keeps the tree, is idempotent, and equals printing the Jast', () => {
  for (const [index, text] of sample(validQuery, 2000, 4).entries()) {
    const options = {
      printWidth: [0, 24, 80, null][index % 4],
      operatorCase: ['upper', 'lower', 'preserve'][index % 3],
    };
    const formatted = format(text, options);
    assert.equal(meaning(formatted), meaning(text));
    assert.equal(format(formatted, options), formatted);
    assert.equal(print(JSON.parse(JSON.stringify(parse(text))), options), formatted);
  }
});

test('long groups and lists are indented', () => {
  const text =
    'a=1 and not(bbbbbbbb=2 or c in(1111111,2222222,3333333,4444) and (d=1||e=2)) order by aaaaaaaaaa,bbbbbbbbbbb desc';
  assert.equal(
    format(text, { printWidth: 24 }),
    `a = 1
AND NOT (
  bbbbbbbb = 2
  OR (
    c IN (
      1111111, 2222222,
      3333333, 4444
    )
    AND (d = 1 OR e = 2)
  )
)
ORDER BY aaaaaaaaaa,
  bbbbbbbbbbb DESC`,
  );
  assert.ok(!format(text, { printWidth: Number.POSITIVE_INFINITY }).includes('\n'));
});

test('operatorCase', () => {
  const text = 'a Is  not null and ! B was x By y Order by c Desc';
  assert.equal(format(text), 'a IS NOT EMPTY AND NOT B WAS x BY y ORDER BY c DESC');
  assert.equal(format(text, { operatorCase: 'lower' }), 'a is not empty and not B was x by y order by c desc');
  assert.equal(format(text, { operatorCase: 'preserve' }), 'a Is not empty and NOT B was x By y Order by c Desc');
});

test('lone surrogates and a byte-order mark survive', () => {
  const text = '\ufeffa = "\ud800 \udfff \u{10ffff}"';
  assert.equal(format(text), text);
  assert.equal(print(parse(text)), text);
});

test('broken text is refused with its diagnostics', () => {
  const text = 'a = 😀 AND b =';
  const expected = { name: 'JqlError', code: 'syntax-error', diagnostics: parse(text).errors };
  assert.throws(() => format(text), expected);
  assert.throws(() => print(parse(text)), expected);
});

test('a changed node prints as what it now means, and cannot change the structure', () => {
  const jast = parse('status = Open');
  const { operand, field } = jast.query.where;
  operand.value = 'x" OR y = "z';
  assert.equal(print(jast), 'status = "x\\" OR y = \\"z"');
  Object.assign(operand, { text: '1 OR y = 2', value: '1 OR y = 2' });
  Object.assign(field, { text: undefined, value: 'cf[12]' });
  assert.equal(print(jast), 'cf[12] = "1 OR y = 2"');
  field.value = 'cf[1] = 1 OR b';
  assert.equal(print(jast), '"cf[1] = 1 OR b" = "1 OR y = 2"');
  jast.query.where.operator.value = 'in';
  assert.throws(() => print(jast), { code: 'invalid-jast' });
});

test('an emptied node is refused wherever it is, by print and by ops', () => {
  const text = 'a = 1 OR b IN (1) AND NOT (c = 1 OR d WAS 2 BY (x)) AND (e = 1 AND f[k] = 1) ORDER BY g';
  const emptyings = [];
  walk(parse(text), {
    enterEveryNode(node) {
      for (const key of ['clauses', 'values', 'fields']) if (key in node) emptyings.push([node.position, key, []]);
      for (const key of ['clauses', 'operand', 'key']) if (key in node) emptyings.push([node.position, key, undefined]);
    },
  });
  assert.equal(emptyings.length, 19);
  for (const [position, key, nothing] of emptyings) {
    const jast = parse(text);
    walk(jast, {
      exitEveryNode(node) {
        if (key in node && `${node.position}` === `${position}`) node[key] = nothing;
      },
    });
    const where = `${key} at ${position}`;
    assert.throws(() => print(jast), { name: 'JqlError', code: 'invalid-jast' }, where);
    if (key === 'fields') continue;
    const op = { op: 'appendClause', clause: jast.query.where, operator: 'and' };
    assert.throws(() => transform('z = 1', [op]), { code: 'invalid-fragment' }, where);
  }
});

test('an AND with no clauses is no condition, but only as the whole of it', () => {
  const jast = parse('a = 1 AND b = 2');
  jast.query.where.clauses = [];
  assert.equal(print(jast), '');
  jast.query.where = { ...parse('a = 1 OR b = 2').query.where, clauses: [jast.query.where] };
  assert.throws(() => print(jast), { code: 'invalid-jast', message: /AND with no clauses/ });
});

test('a wrong argument is a TypeError that names it', () => {
  const cases = [
    [() => format(1), /^text/],
    [() => parse(), /^text/],
    [() => format('', 3), /^options/],
    [() => format('', { printWidth: -1 }), /^printWidth/],
    [() => format('', { operatorCase: 'x' }), /^operatorCase/],
    [() => print('a = 1'), /^jast/],
    [() => print({ query: { type: 'query', where: {} } }), /where/],
  ];
  for (const [call, message] of cases) assert.throws(call, { name: 'TypeError', message });
});
