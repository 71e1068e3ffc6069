// Case is folded both in Rust and in TypeScript. The two must follow one rule.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createSchema, diagnose, hover, quote } from 'jql-wasm';
import { foldCase } from 'jql-wasm/adapter';

test('a field is known in any case, by the rule of the adapters', () => {
  for (const [name, written, isSame] of [
    ['Έργο', 'έργο', true],
    ['Έργο', 'ΈΡΓΟ', true],
    ['Έργο', 'εργο', false],
    ['οδός', 'ΟΔΌΣ', true],
    ['Straße', 'STRAẞE', true],
    ['Straße', 'STRASSE', false],
    ['İş', 'İŞ', true],
    ['İş', 'iş', false],
    ['ılık', 'ILIK', false],
    ['Գործ', 'գործ', true],
  ]) {
    const found = diagnose(`${quote(written)} = x`, { schema: createSchema({ fields: [name] }) });
    const isKnown = !found.some(({ code }) => code === 'unknown-field');
    assert.deepEqual([isKnown, foldCase(name) === foldCase(written)], [isSame, isSame], `${name} and ${written}`);
  }
});

test('both sides join the same letters', () => {
  // Node and Rust may know different versions of Unicode, and the letters of these blocks are the newest.
  const isSettled = (letter) => !/[\u019b\u0264\u1c89\u1c8a\ua7cb-\ua7df]/.test(letter);
  const characters = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code));
  const letters = characters.filter((letter) => /\p{Cased}/u.test(letter) && isSettled(letter));
  // Of several fields with one name, the first is found.
  const schema = createSchema({ fields: letters });
  const first = new Map(letters.toReversed().map((letter) => [foldCase(letter), letter]));
  assert.ok(first.size > 1000 && letters.length - first.size > 1000);
  for (const letter of letters) assert.equal(hover(quote(letter), 0, { schema }).title, first.get(foldCase(letter)));
});
