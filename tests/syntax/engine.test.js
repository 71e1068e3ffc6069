// Watches the real instances of the module, which the package keeps to itself.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { complete, createSchema, diagnose, fix, format, parse, print, tokenize, transform } from 'jql-wasm';

const instances = [];
WebAssembly.Instance = class extends WebAssembly.Instance {
  constructor(...args) {
    super(...args);
    instances.push(this);
  }
};
const memory = () => instances.at(-1).exports.memory;
const definition = { fields: [{ name: 'colour', type: 'string' }] };

test('a trap is a clear error, and the next call works on a new instance', () => {
  const schema = createSchema(definition);
  const before = diagnose('color = red', { schema });
  assert.equal(before[0].code, 'unknown-field');
  // No input is known to trap, so this wrecks the allocator's state instead.
  new Uint8Array(memory().buffer).fill(0xff);
  assert.throws(
    () => parse('a = 1'),
    (error) => error.code === 'internal-error' && error.cause instanceof WebAssembly.RuntimeError,
  );
  assert.equal(parse('a = 1').query.where.field.value, 'a');
  assert.deepEqual(diagnose('color = red', { schema }), before);
  assert.equal(instances.length, 2);
});

test('memory stays flat over 200,000 calls, failing ones too', () => {
  const calls = [
    (text) => parse(`${text} AND`),
    tokenize,
    (text) => fix(`${text} AND b == “c”`),
    format,
    (text) => print(parse(text)),
    (text) => diagnose(text, { schema: createSchema(definition) }),
    (text) => complete(text, 2),
    (text) => transform(text, [{ op: 'appendClause', clause: 'b = 1', operator: 'and' }]),
    (text) => assert.throws(() => format(`(${text}`)),
    () => assert.throws(() => parse({})),
  ];
  const run = (count) => {
    for (let index = 0; index < count; index++) calls[index % calls.length](`é${1_000_000 + index} = "😀"`);
    return memory().buffer.byteLength;
  };
  // The first calls fill the bounded store of schemas, and let the gaps between its entries settle.
  assert.equal(run(20_000), run(200_000));
});
