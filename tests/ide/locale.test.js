import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { transformSync } from 'esbuild';
import { combine, diagnose, fix, format, hover, parse, print, transform } from 'jql-wasm';
import { damagedQuery, sample } from '../support/generate.js';

const generated = readFileSync(new URL('../../pkg-template/generated/english.ts', import.meta.url), 'utf8');
const { code } = transformSync(generated, { loader: 'ts' });
const { ENGINE_WORDS: english } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

const marked = Object.fromEntries(Object.entries(english).map(([key, sentence]) => [key, `«${sentence}»`]));
const german = { 'missing-value': 'Nach {text} fehlt ein Wert' };
const wordsOf = (diagnostics) => diagnostics.flatMap(({ message, fixes }) => [message, ...fixes.map((f) => f.title)]);

function refusal(call) {
  try {
    call();
  } catch (error) {
    return error.diagnostics;
  }
  assert.fail('nothing was thrown');
}

const append = (clause) => [{ op: 'appendClause', clause, operator: 'and' }];

function withoutOperand() {
  const jast = parse('é = 1');
  delete jast.query.where.operand;
  return jast;
}

const CALLS = {
  parse: (options) => parse('é =', options).errors,
  diagnose: (options) => diagnose('é =', options),
  format: (options) => refusal(() => format('é =', options)),
  print: (options) => refusal(() => print(withoutOperand(), options)),
  transform: (options) => refusal(() => transform('é =', [], options)),
  'transform, of a fragment': (options) => refusal(() => transform('a = 1', append('é ='), options)),
  combine: (options) => refusal(() => combine(['a = 1', 'é ='], 'and', options)),
};

for (const [name, call] of Object.entries(CALLS)) {
  test(`${name} speaks the locale, for that call only`, () => {
    const [{ message, from, to }] = call({ locale: german });
    assert.deepEqual([message, from, to], ['Nach = fehlt ein Wert', 2, 3]);
    for (const locale of [undefined, null, {}, { 'missing-value': '' }, { 'missing-value': undefined }]) {
      assert.equal(call({ locale })[0].message, 'Add a value after =');
    }
  });
}

test('what is no locale is a TypeError that names it', () => {
  for (const call of [parse, diagnose, format]) {
    for (const locale of ['de', [], new Map(), Promise.resolve(german)]) {
      assert.throws(() => call('a = 1', { locale }), { name: 'TypeError', message: /^locale must be an object/ });
    }
    const message = 'locale["default"] must be a string';
    assert.throws(() => call('a = 1', { locale: { default: german } }), { name: 'TypeError', message });
  }
});

test('the generated English has a key for every message and fix', () => {
  for (const text of sample(damagedQuery, 500)) {
    const plain = wordsOf(diagnose(text));
    assert.deepEqual(wordsOf(diagnose(text, { locale: english })), plain);
    assert.deepEqual(
      wordsOf(diagnose(text, { locale: marked })),
      plain.map((words) => `«${words}»`),
    );
  }
});

test('hover speaks the locale about fields, operators, functions and keywords', () => {
  const text = 'assignee = currentUser() ORDER BY key';
  for (const offset of [1, 9, 12, 26]) {
    const translated = hover(text, offset, { locale: marked }).description;
    assert.match(translated, /«/);
    assert.equal(translated.replace(/[«»]/g, ''), hover(text, offset).description);
  }
});

test('a locale changes no edit', () => {
  assert.deepEqual(fix('status == Open', { locale: marked }), fix('status == Open'));
});

test('a locale is read once, even if many others push its copy out', () => {
  const locale = { ...german };
  const say = () => diagnose('a =', { locale })[0].message;
  say();
  locale['missing-value'] = 'Changed';
  for (let count = 0; count < 200; count++) parse('a =', { locale: { ...german } });
  assert.equal(say(), 'Nach = fehlt ein Wert');
});

test('parse ignores the index that map passes', () => {
  assert.deepEqual(['a =', 'b = 1'].map(parse), [parse('a ='), parse('b = 1')]);
});
