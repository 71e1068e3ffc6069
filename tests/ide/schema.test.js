import assert from 'node:assert/strict';
import { test } from 'node:test';
import { complete, createSchema, diagnose, hover, schemaFromJira } from 'jql-wasm';
import { app, completeAt, findings, site, siteData } from './support.js';

test('a schema is plain JSON, and works when revived', () => {
  for (const schema of [app, site]) {
    const revived = JSON.parse(JSON.stringify(schema));
    assert.deepEqual(revived, schema);
    assert.deepEqual(createSchema(schema), schema);
    assert.deepEqual(complete('', 0, { schema: revived }), complete('', 0, { schema }));
  }
});

test('the stored form of version 1', () => {
  const stored = {
    version: 1,
    kind: 'app',
    fields: [
      { name: 'title', type: 'text' },
      { name: 'state', values: ['a'] },
    ],
    functions: [{ name: 'me' }],
  };
  assert.deepEqual(
    createSchema({ fields: { title: 'text', state: { values: ['a'], column: 'x' } }, functions: { me() {} } }),
    stored,
  );
  assert.deepEqual(diagnose('title ~ a AND state = me()', { schema: stored }), []);
  assert.throws(() => diagnose('', { schema: { ...stored, version: 2 } }), {
    name: 'JqlError',
    code: 'schema-version',
  });
});

test("reads a site's names, flags and functions", () => {
  const field = (id) => site.fields.find((entry) => entry.id === id);
  assert.deepEqual(field('cf[10052]'), {
    name: 'Finish',
    type: ['java.lang.String'],
    operators: ['~', '!~', 'is', 'is not'],
    suggest: false,
    searchable: false,
    sortable: true,
    id: 'cf[10052]',
    insert: 'cf[10052]',
  });
  assert.equal(field('cf[10060]').name, 'R&D - cf[x]');
  assert.equal(field('cf[10070]').name, '[CHART] Time in Status');
  assert.equal(field('cf[10014]').deprecated, true);
  assert.equal(site.fields.find(({ name }) => name === 'comment').sortable, false);
  const returns = Object.fromEntries(site.functions.map((entry) => [entry.name, entry.returns]));
  assert.deepEqual([returns.membersOf, returns.openSprints, returns.deputies], [undefined, 'list', 'either']);
});

test("the catalogue stands in for a missing part of a site's data", () => {
  const text = 'unheard = 1 AND assignee = unheardOf()';
  assert.deepEqual(findings(text, { schema: schemaFromJira({}) }), []);
  const { visibleFieldNames, visibleFunctionNames } = siteData;
  assert.deepEqual(findings(text, { schema: schemaFromJira({ visibleFieldNames }) }), ['error unknown-field: unheard']);
  const schema = schemaFromJira({ visibleFunctionNames });
  assert.deepEqual(findings(`${text} AND summary = x`, { schema }), [
    'error unknown-function: unheardOf',
    'warning unsupported-operator: =',
  ]);
});

test('tolerates sparse and unfamiliar entries', () => {
  const schema = schemaFromJira({
    visibleFieldNames: [
      null,
      {},
      'plain',
      { value: 'bare' },
      { value: 'new', operators: ['=', 'near'], types: ['x.Y'] },
    ],
    visibleFunctionNames: ['f()'],
  });
  assert.deepEqual(findings('plain ~ f() AND bare > 1 AND new = f() ORDER BY bare', { schema }), []);
});

test('names may hold anything', () => {
  const names = ['__proto__', 'constructor', 'a|b;c', 'a"b\\', '+x', 'line\nbreak', '😀', '\ud800'];
  const schema = createSchema({ fields: Object.fromEntries(names.map((name) => [name, { values: names }])) });
  const fields = completeAt('$', schema).items.filter(({ kind }) => kind === 'field');
  assert.deepEqual(
    fields.map(({ label }) => label),
    names,
  );
  for (const { insert } of fields) assert.deepEqual(diagnose(`${insert} = 1`, { schema }), []);
  assert.deepEqual(completeAt('constructor = "$', schema).labels, names);
  const separators = createSchema({ fields: [{ name: 'a', description: '\x01b\x02\x04' }, 'c'] });
  assert.deepEqual(completeAt('"$', separators).labels, ['a', 'c']);
  assert.ok(hover('a', 0, { schema: separators }).description.startsWith('\x01b\x02\x04'));
});

test('a malformed definition or schema is a TypeError that names the setting', () => {
  for (const [make, message] of [
    [() => createSchema(), /^definition must be an object/],
    [() => createSchema({}), /^definition\.fields must/],
    [() => createSchema({ fields: [{}] }), /^definition\.fields\[0\]\.name must/],
    [() => createSchema({ fields: { a: { sortable: 'no' } } }), /fields\[a\]\.sortable must be true or false/],
    [() => createSchema({ fields: [], functions: { f: { returns: 'many' } } }), /returns must be single or list/],
    [() => schemaFromJira('{}'), /^autocompleteData must be an object/],
    [() => schemaFromJira({ visibleFieldNames: {} }), /visibleFieldNames must be an array/],
    [() => diagnose('', { schema: 'site' }), /^schema must be an object/],
    [() => diagnose('', { schema: siteData }), /^schema\.fields must/],
    [() => diagnose('', { schema: createSchema({ fields: { a: { operators: ['=='] } } }) }), /unknown operator: ==/],
  ]) {
    assert.throws(make, { name: 'TypeError', message });
  }
});

/** A schema that counts how often it is read. */
function watched(name) {
  const { fields, ...rest } = createSchema({ fields: [name] });
  const schema = {
    ...rest,
    reads: 0,
    get fields() {
      schema.reads++;
      return fields;
    },
  };
  return schema;
}

test('a schema is read once, even if many others push its copy out', () => {
  const [kept, forgotten] = [watched('kept'), watched('forgotten')];
  assert.deepEqual(diagnose('forgotten = 1', { schema: forgotten }), []);
  for (let index = 0; index < 300; index++) {
    assert.deepEqual(diagnose('kept = 1', { schema: kept }), []);
    assert.deepEqual(diagnose(`f${index} = 1`, { schema: watched(`f${index}`) }), []);
  }
  assert.deepEqual(diagnose('forgotten = 1', { schema: forgotten }), []);
  assert.deepEqual([kept.reads, forgotten.reads], [1, 1]);
});

test('a change counts before the first use of a schema, and never after it', () => {
  const schema = createSchema({ fields: [{ name: 'a', aliases: [] }] });
  schema.fields.push({ name: 'early' });
  const unknown = () => findings('early = 1 AND later = 1 AND other = 1', { schema });
  const expected = ['error unknown-field: later', 'error unknown-field: other'];
  assert.deepEqual(unknown(), expected);
  schema.fields.push({ name: 'later' });
  schema.fields[0].aliases.push('other');
  assert.deepEqual(unknown(), expected);
  for (let index = 0; index < 300; index++) diagnose('', { schema: createSchema({ fields: [] }) });
  assert.deepEqual(unknown(), expected);
  assert.deepEqual(findings('later = 1 AND other = 1', { schema: { ...schema } }), []);
});

test('a stored schema opens with keys that this release does not know', () => {
  const schema = { version: 1, kind: 'app', fields: [{ name: 'a', colour: {} }], functions: [{ name: 'f', cost: 1 }] };
  schema.owner = schema.fields[0].colour.of = schema;
  assert.deepEqual(findings('a = f() AND b = 1', { schema }), ['error unknown-field: b']);
});
