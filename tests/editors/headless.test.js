// What the editor entries do without a DOM.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { CompletionContext } from '@codemirror/autocomplete';
import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { format, parse } from 'jql-wasm';
import { formatJql, jql, jqlCompletionSource, jqlLintSource } from 'jql-wasm/codemirror';
import { registerJql } from 'jql-wasm/monaco';

const completeAtEnd = (source, doc) => source(new CompletionContext(EditorState.create({ doc }), doc.length, true));
const labelsOf = (result) => result?.options.map(({ label }) => label) ?? [];

test('the entries can be imported and required on a server', async () => {
  const require = createRequire(import.meta.url);
  for (const [entry, name] of Object.entries({
    element: 'JqlEditorElement',
    codemirror: 'jql',
    monaco: 'registerJql',
  })) {
    for (const path of [`jql-wasm/${entry}`, `jql-wasm/slim/${entry}`]) {
      assert.equal(typeof (await import(path))[name], 'function');
      assert.equal(typeof require(path)[name], 'function');
    }
  }
});

test('wrong options are named', () => {
  for (const [name, value] of Object.entries({
    schema: 'jira',
    suggest: [],
    onSuggestError: 1,
    disable: 'x',
    format: 80,
  })) {
    assert.throws(() => jql({ [name]: value }), { name: 'TypeError', message: new RegExp(`^${name} must be`) });
  }
  for (const locale of ['de', new Map(), Promise.resolve({}), { de: {} }]) {
    assert.throws(() => jql({ locale }), { name: 'TypeError', message: /^locale must be/ });
  }
  assert.throws(() => jql({ schema: { visibleFieldNames: [] } }), /schemaFromJira/);
  assert.throws(() => jql(null), { name: 'TypeError', message: /^options/ });
  assert.throws(() => registerJql({}), { name: 'TypeError', message: /^monaco/ });
});

test('no prefix of a valid query is nagged about while it is typed', () => {
  const source = jqlLintSource();
  for (const query of [
    'project = ABC AND (status NOT IN ("In Progress", Done) OR assignee IS NOT EMPTY) ORDER BY created DESC, key',
    'NOT status WAS NOT IN (Open) BY currentUser() DURING ("2024-01-01", now()) AND created >= -7d',
    'cf[10016] != 3 && issue.property[a].b ~ "x y*" || assignee IN membersOf("ops")',
  ]) {
    let state = EditorState.create({ extensions: jql() });
    for (const character of query) {
      state = state.update(state.replaceSelection(character), { userEvent: 'input.type' }).state;
      const shown = source({ state }).filter(({ severity }) => severity !== 'hint');
      assert.deepEqual(
        shown.map(({ source: code }) => code),
        [],
        `after ${JSON.stringify(state.doc.toString())}`,
      );
    }
  }
});

test('a finished mistake is shown while typing goes on', () => {
  let state = EditorState.create({ doc: 'a = AND b =', selection: { anchor: 11 }, extensions: jql() });
  state = state.update(state.replaceSelection(' '), { userEvent: 'input.type' }).state;
  assert.deepEqual(
    jqlLintSource()({ state }).map(({ from, to }) => [from, to]),
    [[2, 3]],
  );
});

test('any suggested value reads back as itself', async () => {
  const values = ['', 'and', 'EMPTY', '12', 'a\\', '"', "it's", 'a) OR (b = 1', 'x\ny', '😀', '__proto__', 'now()'];
  const result = await completeAtEnd(jqlCompletionSource({ suggest: () => values }), 'labels = ');
  const inserts = result.options.filter(({ type }) => type === 'value').map(({ apply }) => apply);
  assert.deepEqual(
    inserts.map((insert) => parse(`labels = ${insert}`).query.where.operand.value),
    values,
  );
});

test('suggestions are ranked by how they match, without repeats, and capped', async () => {
  const values = ['Other', 'Reopened', 'Opening', 'open', 'Opening'];
  const ranked = await completeAtEnd(jqlCompletionSource({ suggest: () => values }), 'status = Open');
  assert.deepEqual(labelsOf(ranked), ['open', 'Opening', 'Reopened', 'Other']);

  const many = Array.from({ length: 60_000 }, (_, index) => `v${index}`);
  const capped = await completeAtEnd(jqlCompletionSource({ suggest: () => many }), 'status = v59999');
  assert.deepEqual([labelsOf(capped)[0], capped.options.length], ['v59999', 300]);
});

test('an empty answer is cached, and a cached answer expires', async (context) => {
  context.mock.timers.enable({ apis: ['Date'] });
  const suggest = context.mock.fn(() => []);
  const source = jqlCompletionSource({ suggest });
  for (const [elapsed, calls] of [
    [0, 1],
    [59_000, 1],
    [2000, 2],
  ]) {
    context.mock.timers.tick(elapsed);
    await completeAtEnd(source, 'status = x');
    assert.equal(suggest.mock.callCount(), calls);
  }
});

test('a suggest that throws, or answers nonsense, leaves the built-in items', async () => {
  for (const suggest of [() => JSON.parse('{'), () => null, async () => [null], () => ({ results: [] })]) {
    const errors = [];
    const source = jqlCompletionSource({ suggest, onSuggestError: (error) => errors.push(error) });
    assert.deepEqual(labelsOf(await completeAtEnd(source, 'assignee = cur')), ['currentUser()']);
    assert.equal(errors.length, 1);
  }
});

test('the format command gives what format gives', () => {
  const { clause } = fc.letrec((tie) => ({
    clause: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('a=1', 'b  not   in(x,"y😀")', 'c was 2 by\nme', 'cf[1] is empty', 'd=f( 1,2 )'),
      fc.tuple(tie('clause'), fc.constantFrom(' and ', '\nOR ', ' && '), tie('clause')).map((parts) => parts.join('')),
      fc.tuple(fc.constantFrom('(', 'not(', '!( '), tie('clause')).map(([open, inside]) => `${open}${inside})`),
    ),
  }));
  const options = { printWidth: 30, operatorCase: 'upper' };
  const property = fc.property(clause, (doc) => {
    let state = EditorState.create({ doc, extensions: jql({ format: options }) });
    assert.ok(formatJql({ state, dispatch: (transaction) => ({ state } = transaction) }));
    assert.equal(state.doc.toString(), format(doc, options));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
