import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from 'jql-wasm';
import { damagedQuery, junk, sample, validQuery } from '../support/generate.js';
import { disagreement, peer } from '../support/peer.js';

const disagreements = (queries) =>
  queries
    .map((text) => [text, disagreement(text)])
    .filter(([, found]) => found)
    .slice(0, 5);

test('generated queries are valid, and have the tree and positions that the peer gives them', () => {
  const queries = sample(validQuery, 3000);
  assert.deepEqual(queries.filter((text) => parse(text).errors.length > 0).slice(0, 5), []);
  assert.deepEqual(disagreements(queries), []);
});

test('damaged queries get the verdict of the peer', () => {
  const queries = sample(damagedQuery, 5000, 2);
  const valid = queries.filter((text) => parse(text).errors.length === 0).length;
  assert.ok(valid > 300 && valid < 3000, `both verdicts must be common, but ${valid} are valid`);
  assert.deepEqual(disagreements([...queries, ...sample(junk, 1000, 3)]), []);
});

test('every reserved word is judged as by the peer, in every place', () => {
  const words = [...peer.RESERVED_WORDS, 'all', 'was', 'changed', 'during', 'the', 'orderby', 'sort', 'nto'];
  const places = [
    'a = #',
    '# = 1',
    'a IN (x, #)',
    'a = f(#)',
    'a = #()',
    'a[#] = 1',
    'a[b] # = 1',
    'ORDER BY #',
    'a WAS # BY x',
  ];
  assert.deepEqual(disagreements(words.flatMap((word) => places.map((place) => place.replace('#', word)))), []);
});

test('every character is judged as by the peer, bare, quoted and escaped', () => {
  const ranges = [
    [0, 0x180],
    [0x2000, 0x2030],
    [0x2126, 0x212c],
    [0xd7fe, 0xd801],
    [0xdfff, 0xe001],
    [0xfdce, 0xfdf2],
    [0xfffa, 0x10002],
  ];
  const characters = ranges.flatMap(([from, to]) =>
    Array.from({ length: to - from }, (_, index) => String.fromCodePoint(from + index)),
  );
  assert.deepEqual(
    disagreements(characters.flatMap((c) => [`a = x${c}y`, `a = "${c}"`, `a = '\\${c}'`, `a = li${c}e`])),
    [],
  );
});
