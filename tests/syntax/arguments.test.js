// Structured arguments are read by serde inside the module.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { complete, diagnose, fix, parse } from 'jql-wasm';

const TEXT = 'assignee != bob';
const codes = (options) => diagnose(TEXT, options).map(({ code }) => code);

test('a wrong member is a TypeError with its path', () => {
  const cases = [
    [{ disable: 'skips-empty' }, 'disable must be an array'],
    [{ disable: {} }, 'disable must be an array'],
    [{ disable: ['a', 1.5] }, 'disable[1] must be a string'],
    [{ disable: [undefined] }, 'disable[0] must be a string'],
    [{ disable: [Symbol('a')] }, 'disable[0] must be a string'],
    [{ disable: [1n] }, 'disable[0] must be a string'],
    [{ unsafe: 'yes, expected no' }, 'unsafe must be true or false'],
    [7, 'options must be an object'],
  ];
  for (const [options, message] of cases) assert.throws(() => fix(TEXT, options), { name: 'TypeError', message });
  for (const offset of [-1, 0.5, Number.NaN, '1', null]) {
    assert.throws(() => complete(TEXT, offset), { name: 'TypeError', message: /^offset must be a whole number/ });
  }
});

test('a cyclic value in the wrong place is a TypeError too', () => {
  const [list, object] = [[], {}];
  list.push(list);
  object.self = object;
  assert.throws(() => codes({ disable: [list] }), { name: 'TypeError', message: 'disable[0] must be a string' });
  assert.throws(() => codes({ disable: [object] }), { name: 'TypeError', message: 'disable[0] must be a string' });
});

test('options may be any kind of object, with any other keys', () => {
  assert.deepEqual(codes(), ['skips-empty']);
  assert.deepEqual(codes({ disable: undefined, schema: undefined }), ['skips-empty']);
  assert.deepEqual(codes({ disable: null, schema: null }), ['skips-empty']);
  const disable = Object.freeze(['skips-empty']);
  class Settings {
    #disable = disable;
    get disable() {
      return this.#disable;
    }
  }
  const cyclic = { disable };
  cyclic.self = cyclic;
  const reentrant = {
    get disable() {
      return parse('skips-empty = 1').query.where.field.value.split(' ');
    },
  };
  const proxy = new Proxy({ disable: new Proxy(disable, {}) }, {});
  for (const options of [new Settings(), Object.create({ disable }), cyclic, reentrant, proxy]) {
    assert.deepEqual(codes(options), []);
  }
});

test('what a getter throws reaches the caller, and the next call works', () => {
  const error = new Error('mine');
  const options = {
    get disable() {
      throw error;
    },
  };
  assert.throws(
    () => codes(options),
    (thrown) => thrown === error,
  );
  assert.deepEqual(codes(), ['skips-empty']);
});

test('one long string that is repeated is refused before it fills the memory', () => {
  assert.throws(() => codes({ disable: Array(10_000).fill('é'.repeat(4_000_000)) }), { code: 'too-long' });
  assert.deepEqual(codes(), ['skips-empty']);
});
