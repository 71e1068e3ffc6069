import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import fc from 'fast-check';
import { JqlError, parse, tokenize } from 'jql-wasm';
import { renderHtml, walk } from 'jql-wasm/render';

const stored = (text) => JSON.parse(JSON.stringify(parse(text)));
const inner = (jast) => renderHtml(jast).match(/^<code class="jql"[^>]*>(.*)<\/code>$/s)[1];
const error = (from, to, message = 'Wrong', severity = 'error') => ({ severity, message, from, to });

const ENTITIES = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#39;': "'", '&#13;': '\r' };
const decode = (html) => html.replace(/&[^;]*;/g, (entity) => ENTITIES[entity]);

/** Reads the HTML strictly, into its text and the classes around each code unit. */
function read(html) {
  const open = [];
  const classes = [];
  let text = '';
  let length = 0;
  const parts = /<(span|mark) class="([a-z -]+)"(?: title="[^"<>]*")?>|<\/(span|mark)>|([^<>"']+)/gy;
  for (const [whole, tag, names, closed, content] of html.matchAll(parts)) {
    length += whole.length;
    if (tag) open.push({ tag, names });
    else if (closed) assert.equal(open.pop().tag, closed);
    else {
      text += decode(content);
      while (classes.length < text.length) classes.push(open.map((element) => element.names).join(' '));
    }
  }
  assert.deepEqual([length, open], [html.length, []]);
  return { text, classes };
}

test('colours a valid query as tokenize does', () => {
  for (const query of [
    'NOT (a.b[x].c = 1 || cf[10] in (x, "y😀", f(a, \'b\', 2), EMPTY)) AND "s t" WAS 12 BY me DURING (-1d, -2)',
    'a = 1.5 OR c = 1e3 OR d = -0 OR e = 2024-01-01 OR ! f is null ORDER BY a DESC, b',
  ]) {
    const { classes } = read(inner(stored(query)));
    for (const { kind, from } of tokenize(query)) {
      if (kind === 'whitespace' || kind === 'punctuation') continue;
      assert.equal(classes[from], `jql-${kind}`, `at ${query.slice(from)}`);
    }
  }
});

test('keeps and escapes all text, and marks exactly the errors, for any input', () => {
  const words = ['a', ' ', ' ', '=', ' AND ', '(', ')', '"', "'", ',', ' IN ', '<b>', '&amp;', '😀', '\r\n', '\ud800'];
  const anyText = fc.array(fc.constantFrom(...words, ' ORDER BY ', '\\', '1'), { maxLength: 20 });
  const property = fc.property(anyText, (parts) => {
    const jast = stored(parts.join(''));
    const { text, classes } = read(inner(jast));
    assert.equal(text, parts.join(''));
    const marked = classes.map((_, at) => jast.errors.some(({ from, to }) => from <= at && at < to));
    assert.deepEqual(
      classes.map((names) => names.includes('jql-mark-error')),
      marked,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('marks an error that has no width, even inside a token or in empty text', () => {
  const point = '<mark class="jql-mark jql-mark-error jql-mark-point" title="Wrong"></mark>';
  assert.equal(inner({ ...stored(''), errors: [error(0, 0)] }), point);
  assert.equal(
    inner({ ...stored('ab'), errors: [error(2, 2), error(1, 1)] }),
    `<span class="jql-field">a</span>${point}<span class="jql-field">b</span>${point}`,
  );
});

test('the worst of overlapping errors shows, and no message is lost', () => {
  const errors = [error(0, 5, 'One', 'hint'), error(2, 3, 'Two'), error(2, 5, '"Three"', 'warning')];
  const marks = [...inner({ ...stored('a = 1'), errors }).matchAll(/jql-mark-(\w+)" title="([^"]*)"/g)];
  assert.deepEqual(
    marks.map(([, severity, title]) => [severity, decode(title)]),
    [
      ['hint', 'One'],
      ['error', 'Two\n"Three"'],
      ['warning', '"Three"'],
    ],
  );
});

test('renders the longest and the deepest queries, and those past the limits', () => {
  for (const query of [
    `${'a = 1 OR '.repeat(60_000)}b IN (${'1,'.repeat(60_000)}2)`,
    `${'a = 1 OR b = 2 AND ('.repeat(200)}c = 3${')'.repeat(200)}`,
    '('.repeat(10_000),
  ]) {
    assert.equal(decode(inner(parse(query)).replace(/<[^>]*>/g, '')), query);
  }
});

test('output stays linear with many overlapping errors', () => {
  const errors = Array.from({ length: 20_000 }, (_, index) => error(index, 40_000 - index, `Problem ${index}`));
  assert.ok(renderHtml({ ...stored('a'.repeat(40_000)), errors }).length < 40_000 * 150);
});

test('passes over nodes without a position', () => {
  const jast = stored('a = 1');
  jast.query.where.field.position = null;
  assert.equal(inner(jast), 'a <span class="jql-operator">=</span> <span class="jql-number">1</span>');
});

test('refuses what is not a Jast, and says why', () => {
  for (const value of [undefined, null, 'a = 1', JSON.stringify(parse('a = 1')), []]) {
    assert.throws(() => renderHtml(value), { name: 'TypeError', message: /^jast must be an object/ });
  }
  for (const [damage, message] of [
    [(jast) => delete jast.represents, /represents must be a string/],
    [(jast) => Object.assign(jast, { represents: 'a' }), /within represents/],
    [(jast) => Object.assign(jast.query.where, { clauseType: 'constructor' }), /Clause/],
    [(jast) => Object.assign(jast.query.where.field, { position: [1, 0] }), /position/],
    [(jast) => Object.assign(jast.query.where.field, { position: [0, '"><img>'] }), /position/],
    [(jast) => Object.assign(jast, { errors: 'none' }), /errors must be an array/],
    [(jast) => jast.errors.push(null), /message of an error/],
    [(jast) => jast.errors.push(error(0, 9)), /from and to/],
    [(jast) => jast.errors.push(error(0, 1, 'x', '"><img>')), /severity/],
  ]) {
    const jast = stored('a = 1');
    damage(jast);
    assert.throws(() => renderHtml(jast), { name: 'TypeError', message });
  }
});

test('refuses cyclic and very deep trees', () => {
  const cyclic = stored('NOT a = 1');
  cyclic.query.where.clause = cyclic.query.where;
  const deep = stored('NOT a = 1');
  for (let level = 0; level < 100_000; level++) deep.query.where = { ...deep.query.where, clause: deep.query.where };
  for (const jast of [cyclic, deep]) {
    assert.throws(
      () => renderHtml(jast),
      (thrown) => thrown instanceof JqlError && thrown.code === 'too-deep',
    );
  }
});

test('walks a Jast that came as JSON', () => {
  const fields = [];
  walk(stored('a = 1 OR b = 2 ORDER BY c'), { enterField: ({ value }) => fields.push(value) });
  assert.deepEqual(fields, ['a', 'b', 'c']);
});

test('bundles without any WebAssembly', async () => {
  const entryPoints = [fileURLToPath(import.meta.resolve('jql-wasm/render'))];
  const [{ text }] = (await build({ entryPoints, bundle: true, format: 'esm', minify: true, write: false }))
    .outputFiles;
  assert.doesNotMatch(text, /WebAssembly/);
  assert.ok(text.length < 10_000, `${text.length} bytes`);
});

test('the style sheet has the colours of the editors', () => {
  const css = readFileSync(createRequire(import.meta.url).resolve('jql-wasm/styles.css'), 'utf8');
  const palette = readFileSync(new URL('../../pkg-template/common/palette.ts', import.meta.url), 'utf8');
  const colours = [...css.matchAll(/--_(\w+): light-dark\((#\w+), (#\w+)\)/g)];
  assert.equal(colours.length, 11);
  for (const [, name, light, dark] of colours) {
    assert.ok(palette.includes(`${name}: ['${light}', '${dark}']`), name);
    assert.ok(css.includes(`--_${name}: ${light};`), name);
  }
});
