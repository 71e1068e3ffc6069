import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse, syntaxTree, tokenize, walk } from 'jql-wasm';
import { damagedQuery, junk, sample, validQuery } from '../support/generate.js';

function leaves(node) {
  if (!node.children) return [node];
  const below = node.children.flatMap(leaves);
  if (below.length > 0) assert.deepEqual([below[0].from, below.at(-1).to], [node.from, node.to]);
  return below;
}

function assertCovers(ranges, text) {
  let covered = 0;
  for (const { from, to } of ranges) {
    assert.ok(from === covered && to > from, JSON.stringify(text));
    covered = to;
  }
  assert.equal(covered, text.length, JSON.stringify(text));
}

test('tokens and leaves cover every prefix of any text, also one that ends inside an emoji', () => {
  for (const whole of [...sample(validQuery, 25), ...sample(damagedQuery, 40), ...sample(junk, 200)]) {
    for (let end = 0; end <= whole.length; end++) {
      const text = whole.slice(0, end);
      assertCovers(tokenize(text), text);
      assertCovers(leaves(syntaxTree(text)), text);
    }
  }
});

test('a Jast is plain data whose texts are slices of the input', () => {
  for (const text of [...sample(validQuery, 300), ...sample(damagedQuery, 1500), ...sample(junk, 1000)]) {
    const jast = parse(text);
    assert.deepEqual(JSON.parse(JSON.stringify(jast)), jast);
    assert.equal(jast.represents, text);
    walk(jast, { enterEveryNode: (node) => assert.ok(!node.text || text.startsWith(node.text, node.position[0])) });
  }
});

test('values are decoded, and keep lone surrogates', () => {
  const value = (written) => parse(`a = ${written}`).query.where.operand.value;
  assert.equal(value('"x\\ny\\u00e9"'), 'x\nyé');
  assert.equal(value('x\\ y'), 'x y');
  assert.equal(value('"\\ud83d\\ude00 \\ud83d \ude00\\t\u{10ffff}\ufffd"'), '😀 \ud83d \ude00\t\u{10ffff}\ufffd');
});

test('token kinds follow the grammar', () => {
  const text = '"a b" NOT IN (status, "x", -3, f(1), EMPTY) OR cf[7] WAS x BY y @ ORDER BY status DESC';
  const shown = tokenize(text).filter(({ kind }) => kind !== 'whitespace' && kind !== 'punctuation');
  assert.equal(
    shown.map(({ kind, from, to }) => `${kind}:${text.slice(from, to)}`).join(' '),
    'field:"a b" operator:NOT operator:IN value:status string:"x" number:-3 function:f number:1 keyword:EMPTY keyword:OR ' +
      'field:cf[7] operator:WAS value:x operator:BY value:y error:@ keyword:ORDER keyword:BY field:status keyword:DESC',
  );
});

test('walk goes in the order of the text, and names each parent', () => {
  const seen = [];
  walk(parse('NOT a[k] IN (f(x)) ORDER BY b'), {
    enterField: (field, parent) => seen.push(`${field.value} in ${parent.clauseType ?? 'sort'}`),
    enterArgument: (argument) => seen.push(argument.value),
    exitNotClause: () => seen.push('end of NOT'),
  });
  assert.deepEqual(seen, ['a in terminal', 'k', 'x', 'end of NOT', 'b in sort']);
});
