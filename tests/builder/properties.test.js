import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parse } from 'jql-wasm';
import { fn, jql, where } from 'jql-wasm/builder';

const check = (...args) => fc.assert(fc.property(...args), { seed: 5, numRuns: 500 });

const FRAGMENTS = [
  ...'"\'\\()[],=!~&| \t\n\0',
  ' OR ',
  ' ORDER BY ',
  'EMPTY',
  'null',
  'in',
  '12',
  'x',
  '\\u0022',
  '\ud83d',
];
const anyString = fc.oneof(fc.string({ unit: fc.constantFrom(...FRAGMENTS) }), fc.string({ unit: 'binary' }));

/** The tree without positions or spellings, with each value that equals `value` masked. */
function structure(built, value) {
  const { query, errors } = parse(String(built));
  assert.deepEqual(errors, []);
  return JSON.stringify(query, (key, member) => {
    if (['position', 'positions', 'text'].includes(key)) return undefined;
    return member?.text?.startsWith('"') && member.value === value ? { ...member, value: 'MASKED' } : member;
  });
}

const USES = {
  template: (s) => jql`b = ${s} AND (c IN ${[s, s]} OR d IN g(${s})) AND NOT ${jql`e WAS ${s} BY ${s}`} ORDER BY f`,
  builder: (s) =>
    where()
      .defaultAnd()
      .project(s)
      .labels(s, s)
      .summary(s)
      .assigneeInGroup(s)
      .not()
      .createdBetween(s, s)
      .votes(fn('g', s)),
  conditions: (s) => where().defaultOr().addStringCondition('f', s).addCondition('g', [s, s]).status().changed().to(s),
};

for (const [name, use] of Object.entries(USES)) {
  test(`no string changes the structure of a query, and each reads back as itself: ${name}`, () => {
    const expected = structure(use('plain'), 'plain');
    check(anyString, (value) => assert.equal(structure(use(value), value), expected));
  });
}

test('no name of a field makes more than one condition', () => {
  const names = fc.oneof(anyString, fc.string({ unit: fc.constantFrom('cf[1]', 'x.property[k]', '.p', ...FRAGMENTS) }));
  check(
    names.filter((name) => name !== ''),
    (name) => {
      const { where: clause, orderBy } = parse(`${where().field(name).lt(7).orderBy(name)}`).query;
      assert.deepEqual([clause.operator.value, clause.operand.text, orderBy.fields.length], ['<', '7', 1]);
      if (!name.includes('[')) assert.equal(clause.field.value, name);
    },
  );
});

test('a chain of calls means what the same chain means in JavaScript', () => {
  // Each step is a call on the builder and its JavaScript; `votes = n` stands for bit n.
  const { chain } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 4 },
      fc.nat(3).map((bit) => [[['votes', bit], `(bits >> ${bit} & 1)`]]),
      tie('term').map((steps) => [[['not'], '!'], ...steps]),
      tie('chain').map((steps) => [[['sub'], '('], ...steps, [['endsub'], ')']]),
    ),
    chain: fc
      .array(fc.tuple(fc.constantFrom([['and'], '&&'], [['or'], '||']), tie('term')), { minLength: 1, maxLength: 4 })
      .map((pairs) => pairs.flatMap(([connective, steps]) => [connective, ...steps]).slice(1)),
  }));
  const holds = (clause, bits) => {
    if (clause.clauseType === 'terminal') return Boolean((bits >> Number(clause.operand.value)) & 1);
    if (clause.clauseType === 'not') return !holds(clause.clause, bits);
    return clause.clauses[clause.operator.value === 'and' ? 'every' : 'some']((child) => holds(child, bits));
  };
  check(chain, (steps) => {
    const built = steps.reduce((builder, [[method, ...args]]) => builder[method](...args), where());
    const clause = parse(String(built)).query.where;
    const expected = new Function('bits', `return Boolean(${steps.map(([, code]) => code).join(' ')})`);
    for (let bits = 0; bits < 16; bits++) assert.equal(holds(clause, bits), expected(bits));
  });
});
