// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are JQL templates
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as jql from 'jql-wasm';
import { site } from '../ide/support.js';
import { damagedQuery, random, sample, validQuery } from '../support/generate.js';
import { FORMS, placeholders, TEMPLATES } from './support.js';

const { combine, complete, diagnose, explain, fix, format, hover, implies, parse, print } = jql;
const { references, syntaxTree, tokenize, transform } = jql;
const options = { placeholders };

const ofKind = (found, text) =>
  found.filter(({ kind }) => kind === 'placeholder').map(({ from, to }) => text.slice(from, to));
const placeholdersOf = (text) => ofKind(tokenize(text, options), text);
const codes = (text, more) => diagnose(text, { placeholders, ...more }).map(({ code }) => code);

test('each form may stand in each place, and is highlighted, listed and kept', () => {
  for (const [text, form, place] of TEMPLATES) {
    const expected = place.match(/@/g).map(() => form);
    // The name of a variable takes in the letters after it.
    if (place.includes('@d') && /^\$\w/.test(form)) continue;
    const problems = diagnose(text, options).filter(({ severity }) => severity !== 'hint');
    assert.deepEqual(problems, [], text);
    assert.deepEqual(placeholdersOf(text), expected, text);
    assert.deepEqual(ofKind(references(text, options), text), expected, text);
    assert.equal(format(text, { placeholders, printWidth: null }), text);
    assert.equal(print(parse(text, options), { placeholders, printWidth: null }), text);
    assert.deepEqual(placeholdersOf(format(text, { placeholders, printWidth: 1 })), expected, text);
    assert.equal(fix(text, { placeholders, unsafe: true }).text, text);
    assert.doesNotMatch(explain(text, options).text, /Not understood|mistakes/, text);
    assert.equal(
      implies(text, text, options),
      form !== '{}' || place.includes('ORDER BY @') || /^ORDER/.test(place),
      text,
    );
  }
});

test('without the option nothing changes, also for the text that was read last', () => {
  const text = 'a = {{x}} AND b = "{{y}}"';
  assert.deepEqual(parse(text, options).errors, []);
  assert.equal(parse(text).errors[0].code, 'unfilled-placeholder');
  assert.deepEqual([text].map(tokenize), [tokenize(text, { placeholders: false })]);
  assert.deepEqual([text].map(syntaxTree), [syntaxTree(text)]);
  assert.deepEqual(ofKind([...tokenize(text), ...[text].flatMap(references)], text), []);
  assert.throws(() => parse(text, { placeholders: 'x' }), { name: 'TypeError', message: /^placeholders must be/ });
});

test('options that are no object are a TypeError, and an index or a key is ignored', () => {
  const [text, refusal] = ['a = 1', { name: 'TypeError', message: 'options must be an object' }];
  for (const wrong of ['de', true]) {
    assert.throws(() => explain(text, wrong), refusal);
    assert.throws(() => implies(text, text, wrong), refusal);
    assert.throws(() => jql.fill(text, {}, wrong), refusal);
    assert.throws(() => jql.transform(text, [], wrong), refusal);
    assert.throws(() => jql.combine([text], 'and', wrong), refusal);
  }
  assert.equal(
    [[], []].reduce((query, ops, index) => jql.transform(query, ops, index).text, text),
    text,
  );
  for (const call of [parse, tokenize, references, jql.syntaxTree]) {
    assert.throws(() => call(text, true), refusal);
    for (const key of [1, 'name']) assert.deepEqual(call(text, key), call(text));
  }
});

test('text without a placeholder is read alike either way', () => {
  for (const text of [...sample(validQuery, 200), ...sample(damagedQuery, 400)].filter((one) => !/[{$]/.test(one))) {
    for (const call of [parse, tokenize, references, diagnose]) assert.deepEqual(call(text, options), call(text), text);
    if (parse(text).errors.length === 0) assert.equal(format(text, options), format(text));
  }
});

test('braces that are no placeholder stay what they were', () => {
  for (const text of ['a ~ "{" AND b ~ "}"', 'a ~ "x {{y" AND b ~ "z}}"', 'a ~ "$5 US$x"', 'a ~ "\\\\{x\\\\}"']) {
    assert.deepEqual([placeholdersOf(text), codes(text).includes('reserved-character')], [[], false], text);
  }
  for (const text of ['a IN {b, c}', 'a = {{x', 'a = %s']) assert.notDeepEqual(parse(text, options).errors, [], text);
  assert.equal(fix('a = {{x', options).text, 'a = {{x');
});

test('the rest of a template is still checked and fixed', () => {
  const schema = site;
  assert.deepEqual(codes('statsu = {{x}} AND {{y}} ~ 1 AND created > {{z}}', { schema }), ['unknown-field']);
  assert.deepEqual(codes('assignee IN {{f}}() AND assignee IN membersOf({{g}}) ORDER BY {{h}}', { schema }), []);
  assert.deepEqual(codes('project = {{x}} status = Open'), ['missing-connective']);
  assert.deepEqual(codes('status {{x}}').slice(0, 1), ['missing-operator']);
  assert.deepEqual(codes('status = Open AND status = Done AND {{x}}'), ['never-matches']);
  for (const text of [
    'status = {{x}} AND status = Done',
    'status = Open {{or}} status = Done',
    'a = 1 OR b = 2 {{sort}}',
    'key IN ("A-1" {{#more}}, {{key}}{{/}})',
    'a = 1 {% if x %} AND b = 2 {% endif %}',
  ]) {
    assert.deepEqual(codes(text), [], text);
  }
  assert.match(diagnose('assignee = {{user}}@example.org', options)[0].message, /@ /);

  for (const form of FORMS) {
    const broken = `status == In Progress AND a = “${form}” AND ${form} AND b IN (${form},);`;
    assert.equal(fix(broken, options).text, `status = "In Progress" AND a = "${form}" AND ${form} AND b IN (${form})`);
  }
  assert.equal(fix('status = In Progress {{n}}', options).text, 'status = In Progress {{n}}');
  // Its value may bring quotes of its own.
  assert.equal(fix('status = {{x}} Review', options).text, 'status = {{x}} Review');
  assert.equal(fix('status = {{x}} Review', { placeholders, unsafe: true }).text, 'status = "{{x}} Review"');
});

test('in any text, tokens cover it all and no fix changes a placeholder', () => {
  const rng = random(3);
  for (let round = 0; round < 1500; round++) {
    let text = rng.chance(0.5) ? validQuery(rng) : damagedQuery(rng);
    for (const form of rng.some(1, 3, () => rng.pick(FORMS.filter((one) => one.endsWith('}'))))) {
      const { to } = rng.pick(tokenize(text, options)) ?? { to: 0 };
      text = text.slice(0, to) + rng.pick([form, ` ${form} `]) + text.slice(to);
    }
    const tokens = tokenize(text, options);
    assert.equal(tokens.map(({ from, to }) => text.slice(from, to)).join(''), text);
    const fixed = fix(text, { placeholders, unsafe: true }).text;
    for (const placeholder of placeholdersOf(text)) assert.ok(fixed.includes(placeholder), `${text}\n${fixed}`);
    if (parse(text, options).errors.length === 0) {
      const formatted = format(text, options);
      assert.deepEqual(placeholdersOf(formatted), placeholdersOf(text), text);
      assert.equal(format(formatted, options), formatted, text);
    }
    for (const call of [complete, hover]) call(text, rng.int(text.length + 1), options);
    explain(text, options);
  }
});

test('format neither adds nor drops parentheses where a placeholder stands for a clause', () => {
  assert.equal(format('({{f}})and a=1 or b=2&&c=3 {{sort}}', options), '({{f}}) AND a = 1 OR b = 2 AND c = 3 {{sort}}');
  assert.equal(format('(a={{x}})or b=2&&c=3', options), 'a = {{x}} OR (b = 2 AND c = 3)');
});

test('print quotes a value that a program changed, as in any query', () => {
  const jast = parse('a = {{x}} AND b = {{y}}', options);
  Object.assign(jast.query.where.clauses[0].operand, { text: '{{x}} OR c = 1', value: '{{x}} OR c = 1' });
  assert.equal(print(jast, options), 'a = "{{x}} OR c = 1" AND b = {{y}}');
});

test('transform and combine keep placeholders, and take them in fragments', () => {
  const and = (clause) => ({ op: 'appendClause', clause, operator: 'and' });
  for (const [text, op, expected] of [
    ['a = {{x}} OR b = 2', and('c IN ${list}'), '(a = {{x}} OR b = 2) AND c IN ${list}'],
    ['{{filter}} ORDER BY {{sort}}', and('c = 1'), '({{filter}}) AND c = 1 ORDER BY {{sort}}'],
    ['a = 1', and('{{filter}}'), 'a = 1 AND ({{filter}})'],
    ['a = 1 {{more}}', and('c = 1'), '(a = 1 {{more}}) AND c = 1'],
    ['a = {{x}}', { op: 'appendOperand', at: [0, 9], operand: '$y' }, 'a IN ({{x}}, $y)'],
    ['({{f}} OR a = 1) AND b = 2', { op: 'removeClause', at: [10, 15] }, '({{f}}) AND b = 2'],
    ['a = 1 {{#x}}AND b = 2{{/}}', { op: 'setOperand', at: [0, 5], operand: '3' }, 'a = 3 {{#x}}AND b = 2{{/}}'],
    ['ORDER BY {{x}}', { op: 'setOrderDirection', direction: 'desc' }, 'ORDER BY {{x}} DESC'],
  ]) {
    assert.equal(transform(text, [op], options).text, expected);
  }
  const turn = { op: 'setOrderDirection', direction: 'desc' };
  assert.throws(() => transform('ORDER BY a {{direction}}', [turn], options), { code: 'impossible-result' });
  assert.equal(combine(['$f ORDER BY $a', 'b = 1 ORDER BY $A'], 'and', options), '($f) AND b = 1 ORDER BY $a, $A');
});

test('references gives the name of a placeholder, and the field that it is a value of', () => {
  assert.deepEqual(references('😀 IN (a, "x {{ b.c }}") AND $f = d', options), [
    { kind: 'field', name: '😀', from: 0, to: 2 },
    { kind: 'value', name: 'a', field: '😀', from: 7, to: 8 },
    { kind: 'placeholder', name: 'b.c', field: '😀', from: 13, to: 22 },
    { kind: 'placeholder', name: 'f', from: 29, to: 31 },
    { kind: 'value', name: 'd', from: 34, to: 35 },
  ]);
  assert.equal(references('{{#issues}}{{key}}{{/}}', options)[0].name, '#issues');
});

/** The texts that accepting each item would give, at the `|` of `marked`. */
function completions(marked, names = placeholders) {
  const text = marked.replace('|', '');
  const { from, to, items } = complete(text, marked.indexOf('|'), { placeholders: names });
  return items.map(({ insert }) => text.slice(0, from) + insert + text.slice(to));
}

test('the rest is completed, and no item replaces a placeholder', () => {
  assert.equal(completions('{{f("(")}} AND stat|')[0], '{{f("(")}} AND status');
  assert.equal(completions('a IN {{x}} OR| ')[0], 'a IN {{x}} OR ');
  assert.ok(['{{f}} =', '{{f}} AND'].every((text) => completions('{{f}} |').includes(text)));
  for (const marked of ['a = {{x}}|', 'a = {{x.f(|)}}', 'a = "|b {{x}}"']) assert.deepEqual(completions(marked), []);
  assert.equal(complete('{{f}} = ', 8, options).wants, undefined);
});

test('names are completed after each opener', () => {
  const names = ['reporter', 'project', 'team'];
  assert.deepEqual(completions('a = {{p|', names), ['a = {{project}}', 'a = {{reporter}}']);
  for (const [marked, expected] of [
    ['a = {{te|xt}} OR b', 'a = {{team}} OR b'],
    ['a = {{ TE| }}', 'a = {{ team }}'],
    ['a ~ "x ${te|"', 'a ~ "x ${team}"'],
    ['a IN (%{te|, b)', 'a IN (%{team}, b)'],
    ['{te|', '{team}'],
    ['a = $te|', 'a = $team'],
  ]) {
    assert.equal(completions(marked, names)[0], expected);
  }
});

test('to implies, a placeholder is equal only to itself', () => {
  const schema = jql.createSchema({ fields: [{ name: 'a', type: 'string', many: false }] });
  for (const [a, b, expected] of [
    ['a = {{x}} AND b = 1', 'a IN ({{x}}, y)', true],
    ['{{f}} AND a = 1', '{{f}} OR b = 2', true],
    ['a = {{x}}', 'a = {{X}}', false],
    ['a = {{x}}', 'a != {{y}}', false],
    ['a = "{{x}}"', 'a != y', false],
    ['a = {{x}}', 'a IS NOT EMPTY', false],
    ['{{f}} = 1', '{{F}} = 1', false],
    ['a = 1', '{{f}} OR NOT {{f}}', false],
    ['a = 1 {{more}}', 'a = 1', false],
    ...['{}', '{ }', '{:d}', '{!r}'].map((nameless) => [`a = ${nameless} AND b = 1`, `a = ${nameless}`, false]),
  ]) {
    assert.equal(implies(a, b, { placeholders, schema }), expected, `${a} ⇒ ${b}`);
  }
});

test('explain shows a placeholder as it is written', () => {
  assert.equal(
    explain('status IN {{open}} AND updated > -{{n}}d AND NOT {{mine}} ORDER BY rank {{way}}', options).text,
    'All of these: Status is one of {{open}}; Updated is later than -{{n}}d; ' +
      'The opposite of the condition {{mine}} holds. Sorted by rank {{way}}.',
  );
});

test('long runs of openers and sections are read', () => {
  for (const piece of ['{', '{{ "', '${a(', '{{#a}}', '{{/}} ', '$a ', '({{a}}) AND ']) {
    const text = piece.repeat(20_000);
    assert.equal(tokenize(text, options).at(-1).to, text.length);
    assert.ok(diagnose(text, options).length <= 100);
  }
});
