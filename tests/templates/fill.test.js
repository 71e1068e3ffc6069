// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are JQL templates
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { escapeText, fill, parse, references, syntaxTree } from 'jql-wasm';
import { junk, random } from '../support/generate.js';
import { randomTemplate } from './support.js';

const day = new Date(Date.UTC(2031, 1, 3));

test('a value is written as its place needs', () => {
  for (const [template, x, expected] of [
    ['a = {{x}}', 'In Progress', 'a = "In Progress"'],
    ['a = ${x} OR a = $x OR a = %{x} OR a = {x} OR a = {{ x }}', 1, 'a = 1 OR a = 1 OR a = 1 OR a = 1 OR a = 1'],
    ['a = {{x}}', '12', 'a = "12"'],
    ['a = {{x}}', 'EMPTY', 'a = "EMPTY"'],
    ['a = {{x}}', '{{x}}', 'a = "{{x}}"'],
    ['a > {{x}}', -1.5e-7, 'a > -0.00000015'],
    ['a = {{x}}', 2n ** 64n, 'a = 18446744073709551616'],
    ['a = "{{x}}"', 12, 'a = "12"'],
    ['a = "say {{x}}\\t"', '"\\\n', 'a = "say \\"\\\\\\n\\t"'],
    ["a = '{{x}}'", "it's", "a = 'it\\'s'"],
    ['a = "100%{{x}} US$x"', '!', 'a = "100%! US$x"'],
    ['a > -{{x}}d', 7, 'a > "-7d"'],
    ['a = On\\ {{x}}', 'Hold', 'a = "On\\ Hold"'],
    ['a > {{x}} AND a < "{{x}}"', day, 'a > 1927843200000 AND a < 1927843200000'],
    ['a ~ {{x}}', 'c++ OR [b]', 'a ~ "c\\\\+\\\\+ or \\\\[b\\\\]"'],
    ['a !~ "{{x}}*"', '*', 'a !~ "\\\\**"'],
    ['a ~ {{x}}', -5, 'a ~ "\\\\-5"'],
    ['a ~ "b O{{x}} N{{x}} O{{x}}E"', 'R', 'a ~ "b or NR ORE"'],
    ['a ~ "b A{{x}}D {{x}}OT c"', 'N', 'a ~ "b and not c"'],
    ['a ~ "\\\\\\\\{{x}}"', '*', 'a ~ "\\\\\\\\\\\\*"'],
    ['a = "\\\\{{x}}R"', 'O', 'a = "\\\\OR"'],
    ['a ~ f({{x}})', '*', 'a ~ f("*")'],
    ['a IN ({{x}})', ['b', 2], 'a IN ("b", 2)'],
    ['a IN (z, "{{x}}")', ['b', 2], 'a IN (z, "b", "2")'],
    ['a IN {{x}}', ['b', 'c'], 'a IN ("b", "c")'],
    ['a WAS NOT IN {{x}}', 'b', 'a WAS NOT IN ("b")'],
    ['a CHANGED DURING {{x}}', [day, '-1d'], 'a CHANGED DURING (1927843200000, "-1d")'],
    ['a WAS IN (b) BY {{x}}', 'kim', 'a WAS IN (b) BY "kim"'],
    ['{{x}} = 1 ORDER BY {{x}} DESC', 'Story Points', '"Story Points" = 1 ORDER BY "Story Points" DESC'],
    ['cf[{{x}}] = 1', '10010', 'cf[10010] = 1'],
    ['a[{{x}}].b = 1', 'k]', 'a["k]"].b = 1'],
    ['a = "é😀{{x}}"', '\ud800', 'a = "é😀\\ud800"'],
    ['a ~ "\\\\{x\\\\}"', 1, 'a ~ "\\\\{x\\\\}"'],
  ]) {
    assert.equal(fill(template, { x }), expected);
  }
  assert.equal(fill('key = {{issue.key}}', { 'issue.key': 'A-1', unused: null }), 'key = "A-1"');
});

test('what cannot be filled is refused, with the placeholder and the reason', () => {
  const misplaced = 'misplaced-placeholder';
  for (const [template, x, code, message] of [
    ['a = {{y}}', 1, 'unfilled-placeholder', /^{{y}} has no value/],
    ['a = {{x}}', undefined, 'unfilled-placeholder', /no value/],
    ['a = {{constructor}}', 1, 'unfilled-placeholder', /no value/],
    ['a IN ({{x}})', [], 'empty-list', /^{{x}} is an empty list/],
    ['a IN ({{#x}}{{x}}{{/}})', ['b'], misplaced, /section/],
    ['a = "{{#x}}b"', 1, misplaced, /section/],
    ...['{{x}}', 'a = 1 AND NOT ({{x}})', 'a = 1 {{x}}', 'a IS {{x}}', 'a = {{x}}()', 'ORDER BY a {{x}}'].map(
      (template) => [template, 'b', misplaced, /only JQL/],
    ),
    ...['a = {{x}}', 'a IN (b{{x}})', 'a IN f({{x}})', 'a ~ {{x}}', '{{x}} = 1'].map((template) => [
      template,
      ['b'],
      misplaced,
      /is a list/,
    ]),
    ...['a > "{{x}} 10:00"', 'a ~ {{x}}', '{{x}} = 1'].map((template) => [template, day, misplaced, /is a date/]),
    ...['a ~ "C:\\\\{{x}}"', 'a ~ "\\u005c{{x}}"'].map((template) => [template, '*', misplaced, /follows a backslash/]),
    ['cf[{{x}}] = 1', '1] = 1 OR cf[2', misplaced, /digits/],
    ['a = "\\{{x}}"', '"', 'syntax-error', /^The template/],
    ['a = "\\u00{{x}}"', '22', 'syntax-error', /^The template/],
    ['a = {{x}} AND', 1, 'syntax-error', /^The template/],
    [`a IN (${'$x, '.repeat(5000)}b)`, 'b'.repeat(1_000_000), 'impossible-result', /too long/],
  ]) {
    assert.throws(() => fill(template, { x }), { name: 'JqlError', code, message }, template.slice(0, 40));
  }
});

test('a wrong argument is a TypeError that names it', () => {
  for (const x of [null, true, {}, Number.NaN, 2 ** 60, new Date(Number.NaN), [['b']], [undefined], () => 1]) {
    assert.throws(() => fill('a IN ({{x}})', { x }), { name: 'TypeError', message: /^values\["x"\](\[0\])? must be/ });
  }
  for (const values of [undefined, null, 'x', ['b'], new Map()]) {
    assert.throws(() => fill('a = 1', values), { name: 'TypeError', message: /^values must be/ });
  }
  assert.throws(() => fill(1, {}), { name: 'TypeError', message: 'template must be a string' });
});

const BREAKERS = [
  '"',
  "'",
  '\\',
  '\\"',
  ') OR (',
  ' OR a = b',
  ' ORDER BY ',
  '\n',
  '\0',
  '\ud83d',
  '{{p0}}',
  ',',
  '\\u',
];
const hostile = (rng) => rng.some(0, 4, () => (rng.chance(0.8) ? rng.pick(BREAKERS) : junk(rng))).join('');
const shape = ({ kind, children }) => [kind, ...(children ?? []).map(shape)];

test('no value changes the structure, and the result parses and holds the value', () => {
  const rng = random(15);
  let filledIn = 0;
  for (let round = 0; round < 1500; round++) {
    const { text, names } = randomTemplate(rng);
    const values = Object.fromEntries(names.map((name) => [name, hostile(rng)]));
    const markers = Object.fromEntries(names.map((name) => [name, `§${name}§`]));
    const [filled, marked] = [fill(text, values), fill(text, markers)];
    assert.deepEqual(parse(filled).errors, [], filled);
    assert.deepEqual(shape(syntaxTree(filled)), shape(syntaxTree(marked)), filled);

    const expected = references(marked).map(({ name, from }) => {
      const write = /~\s*$/.test(marked.slice(0, from)) ? escapeText : String;
      return name.replace(/§(p\d+)§/g, (_, key) => write(values[key]));
    });
    assert.deepEqual(
      references(filled).map(({ name }) => name),
      expected,
      filled,
    );
    filledIn += names.length;
  }
  assert.ok(filledIn > 1500);
});

test('an array gives exactly its items', () => {
  const rng = random(16);
  for (let round = 0; round < 300; round++) {
    const x = rng.some(1, 4, () => hostile(rng));
    const filled = fill(`a IN ${rng.pick(['{{x}}', '({{x}})', '("{{x}}")', "('$x')"])}`, { x });
    assert.deepEqual(
      parse(filled).query.where.operand.values.map(({ value }) => value),
      x,
    );
  }
});
