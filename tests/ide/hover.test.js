import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createSchema, hover } from 'jql-wasm';
import { app, site } from './support.js';

const hoverAt = (marked, schema) => hover(marked.replace('$', ''), marked.indexOf('$'), { schema });

test('covers the whole of a field, function name, operator or keyword', () => {
  for (const [marked, covered, title, schema] of [
    ['$TYPE = Bug', 'TYPE', 'issueType'],
    ['status$', 'status', 'status'],
    ['summary ~ "😀" AND = AND "epic$ link" =', '"epic link"', 'Epic Link'],
    ['cf[10$041] > 1', 'cf[10041]', 'Boil time', site],
    ['ORDER BY cre$ated', 'created', 'created'],
    ['key IN ($updatedBy(kim))', 'updatedBy', 'updatedBy(user, from?, to?)'],
    ['status was$ not in (a)', 'was not in', 'WAS NOT IN'],
    ['a !$~ b', '!~', '!~'],
    ['a = b $&& c = d', '&&', 'AND'],
    ['a = b $or c = d', 'or', 'OR'],
    ['$!a = b', '!', 'NOT'],
    ['a IS $null', 'null', 'EMPTY'],
    ['status CHANGED $by kim', 'by', 'BY'],
    ['order $by a', 'order by', 'ORDER BY'],
    ['ORDER BY a $desc', 'desc', 'DESC'],
  ]) {
    const found = hoverAt(marked, schema);
    assert.deepEqual([marked.replace('$', '').slice(found.from, found.to), found.title], [covered, title]);
    assert.notEqual(found.description, '');
  }
});

test('describes a field from its schema, and from the catalogue where a site is silent', () => {
  assert.equal(
    hoverAt('$writer = me()', app).description,
    'Who wrote it.\nType: user\nOperators: =, !=, IN, NOT IN, IS, IS NOT\nOther names: writer',
  );
  assert.match(hoverAt('$due < now()', site).description, /^The day when the issue is due\.\nType: date\n/);
  assert.match(hoverAt('assignee IN $membersOf(a)', site).description, /group\.\nGives a list/);
});

test('is undefined for values, unknown names and spaces', () => {
  for (const marked of ['$', 'labels = $status', 'status$ = a', '$unheard = a', 'a = $f()', 'a = now($x)', 'a = b $']) {
    assert.equal(hoverAt(marked), undefined, marked);
  }
  assert.equal(hover('status', 99), undefined);
  assert.equal(hoverAt('$status = a', app), undefined);
  assert.throws(() => hover('a'), { name: 'TypeError', message: /offset/ });
});

test("shows an app's aliases as they are, and Jira's without the catalogue's mark", () => {
  const schema = createSchema({ fields: [{ name: 'likes', type: 'number', aliases: ['+1'] }] });
  assert.match(hoverAt('$likes > 1', schema).description, /Other names: \+1$/);
  assert.match(hoverAt('$project = a').description, /Other names: space$/);
});
