// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are programs
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { createSchema, diagnose, fix } from 'jql-wasm';
import jql from 'jql-wasm/eslint';
import { tool } from '../package/support/tools.js';
import { damagedQuery, random } from '../support/generate.js';

const { Linter } = tool('eslint')('eslint');
const linter = new Linter();
const configOf = (more = {}) => [jql.configs.recommended, more];

function lint(code, more) {
  const messages = linter.verify(code, configOf(more));
  assert.deepEqual(
    messages.filter(({ fatal }) => fatal),
    [],
    code,
  );
  return messages;
}

/** The source text under each report. */
function underlined(code, more) {
  return lint(code, more).map(({ line, column, endLine, endColumn }) => {
    const source = linter.getSourceCode();
    const at = (row, place) => source.getIndexFromLoc({ line: row, column: place - 1 });
    return code.slice(at(line, column), at(endLine, endColumn));
  });
}

const fixed = (code, more) => linter.verifyAndFix(code, configOf(more)).output;
const suggested = (code, more) =>
  lint(code, more).flatMap(({ suggestions = [] }) =>
    suggestions.map(({ fix: { range, text } }) => code.slice(0, range[0]) + text + code.slice(range[1])),
  );

test('it finds tags, properties, the queries of a client and marked strings', () => {
  for (const code of [
    'jql`Q`',
    'builder.jql`Q`',
    'jql.withOptions({})`Q`',
    "import { jql as q } from 'jql-wasm/builder'; const zoned = q.withOptions({}); zoned`Q`",
    "search({ jql: 'Q' })",
    "search({ 'jql': ready ? `Q` : other })",
    "const text = 'Q'; search({ jql: text }, { jql: text })",
    "const jql = 'Q'; search({ jql })",
    "const text = /* jql */ 'Q'",
    'const text = /*jql*/ `Q`',
    "const text = /* jql */ 'b = 2 AND ' + 'Q'",
    ...['query', 'issues', 'pages', 'count', 'link'].map((name) => `const c = new JqlClient({}); c.${name}('Q')`),
    "import { JqlClient as Client } from 'jql-wasm/client'; new Client({}).query(given ?? 'Q')",
    "class A { run() { this.#api?.query('Q') } #api = new JqlClient({}) }",
    "let api; const run = () => api.count('Q'); api = new JqlClient({})",
    "import { jira } from './jira.js'; jira.issues({ jql: 'Q' })",
    "import { jira } from './jira.js'; jira.issues('Q')",
    "import { fill } from 'jql-wasm'; fill('Q AND b = {{b}}', values)",
  ]) {
    assert.deepEqual(underlined(code.replace('Q', 'a == 1')), ['=='], code);
    assert.deepEqual(lint(code.replace('Q', 'a = 1')), [], code);
  }
  assert.deepEqual(underlined("api.query('a == 1')", { settings: { jql: { clients: ['api'] } } }), ['==']);
});

test('it leaves other strings alone', () => {
  for (const code of [
    "const client = new pg.Client(); client.query('SELECT 1')",
    "const c = new JqlClient({}); { const c = pool(); c.query('SELECT 1') }",
    "const c = new JqlClient({}); c.filter('a == 1')",
    'sql`a == 1`; search({ [jql]: "a == 1", text: "a == 1", jql: 5 })',
    "const { jql = 'a == 1' } = options; let text = 'a =='; text += ' 1'; search({ jql: text })",
    "const a = b, b = a; a`x`; search({ jql: a }); fill('a == 1'); /* not jql */ 'a == 1'",
    'jql`a == "\\u"`',
  ]) {
    assert.deepEqual(lint(code), [], code);
  }
});

test('in TypeScript, it knows a client by its type', () => {
  const typescript = tool('eslint')('@babel/eslint-parser');
  const parserOptions = { requireConfigFile: false, babelOptions: { parserOpts: { plugins: ['typescript'] } } };
  for (const code of [
    'function run(api: JqlClient<Custom>) { api.query(`a == ${1}` as string) }',
    "class A { constructor(private api: JqlClient) {} run() { this.api!.count('a == 1') } }",
  ]) {
    assert.deepEqual(underlined(code, { languageOptions: { parser: typescript, parserOptions } }), ['=='], code);
  }
});

test('it reports at the right characters despite escapes', () => {
  for (const [literal, expected] of [
    [String.raw`'a = \'\u00e9\x41\u{1f600}😀\😀\' AND\tb == 1'`, '=='],
    [String.raw`'a \x3d\u{3D} 1'`, String.raw`\x3d\u{3D}`],
    ["'a = 1 \\\r\n AND \\\n b == 1'", '=='],
    ['`a = 1\r\n  AND b = ${ f(`x`) } AND c == 1`', '=='],
    ['`a = 1 AND b = ${ f(`x`) } c`', '${ f(`x`) } c'],
    [`'a = ' + f('x') + " AND b =" + '= 1'`, `=" + '=`],
  ]) {
    assert.deepEqual(underlined(`search({ jql: ${literal} })`), [expected], literal);
  }
  const script = { languageOptions: { sourceType: 'script' } };
  assert.deepEqual(underlined(String.raw`search({ jql: '\141\40== 1' })`, script), ['==']);
});

test('an expression is a placeholder', () => {
  for (const literal of [
    '`a = ${x} AND b IN (${list.join(", ")}) AND c IN ${y} AND d ~ "${z}*" ORDER BY ${sort} ${way}`',
    '`${scope} AND created > -${days}d ${more ? `AND a = "}"` : ""}`',
    '`status ${operator} Done AND ${field} ${operator} 5`',
    "'a = \"' + x + '\" AND ' + rest",
  ]) {
    assert.deepEqual(lint(`search({ jql: ${literal} })`), [], literal);
  }
  assert.deepEqual(underlined('jql`status ${x}`'), ['status']);
});

test('in a plain string, an expression may be optional JQL', () => {
  for (const text of [
    'status ${not} IN (a, b)',
    'status ${bang}= a',
    'assignee IS ${not} EMPTY',
    'status WAS ${not} Done',
    'status WAS ${not} IN (a)',
    'a IN ("b"${more})',
    'ORDER BY a DESC${more}',
    'ORDER BY ${first} a DESC',
  ]) {
    assert.deepEqual(lint(`search({ jql: \`${text}\` })`), [], text);
    assert.notDeepEqual(lint(`jql\`${text}\``), [], text);
  }
  for (const [text, expected] of [
    ['${field} == 1', '=='],
    ['status ${not} IN (a) AND b == 1', '=='],
    ['a IN (${user}@b.example)', '${user}@b.example'],
    ['a = 1 AND ${more} AND', 'AND'],
  ]) {
    assert.deepEqual(underlined(`search({ jql: \`${text}\` })`), [expected], text);
  }
});

test('a marked string that is added to something keeps its AND', () => {
  for (const code of ["q += /* jql */ ' AND a == 1'", "f(q + /* jql */ ' OR a == ' + x)", "q += /* jql */ 'a == 1'"]) {
    assert.deepEqual(underlined(code), ['==']);
    assert.equal(fixed(code), code.replace('==', '='));
  }
});

test('no fix changes how JavaScript reads a literal', () => {
  const languageOptions = { parserOptions: { ecmaFeatures: { jsx: true } } };
  for (const code of ['/* jql */ `a = $\\u200b{ b`', '<A b=/* jql */"status = In Progress &amp;&amp; b = 1" />']) {
    assert.equal(fixed(code, { languageOptions }), code);
  }
  assert.doesNotMatch(fixed("/* jql */ 'a = b\\0\\u200b1'"), /\\01/);
});

test('other placeholders are errors, unless they are asked for', () => {
  const settings = { jql: { placeholders: true } };
  for (const code of ["search({ jql: 'a = {{x}}' })", 'search({ jql: `a = {{x}} AND b = ${y}` })']) {
    assert.deepEqual(underlined(code), ['{{x}}']);
    assert.deepEqual(lint(code, { settings }), []);
  }
  assert.deepEqual(underlined('jql`a = {{x}}`', { settings }), ['{{x}}']);
});

test("it reports what the builder's tag would throw for", () => {
  const code = 'jql`a ~ "${x}" AND b > -${y}d AND c=${z} AND d IN (${list})`';
  assert.deepEqual(underlined(`import { jql } from 'jql-wasm/builder'; ${code}`), ['${x}', '${y}']);
});

test('safe fixes are applied, escaped for their literal', () => {
  for (const [before, after] of [
    ["'status == In Progress;'", `'status = "In Progress"'`],
    ['"status == In Progress"', '"status = \\"In Progress\\""'],
    ['`a == ${x} AND status = In Progress AND b IN (${y},)`', '`a = ${x} AND status = "In Progress" AND b IN (${y})`'],
    ["'status = In ' + 'Progress'", `'status = "In Progress"' + ''`],
  ]) {
    assert.equal(fixed(`search({ jql: ${before} })`), `search({ jql: ${after} })`);
  }
});

test('guesses are only suggested', () => {
  for (const [code, suggestions] of [
    ['jql`a = 1 b = 2`', ['jql`a = 1 AND b = 2`', 'jql`a = 1 OR b = 2`']],
    ['f({ jql: `status = ${f("x")} Review` })', ['f({ jql: `status = "${f("x")} Review"` })']],
  ]) {
    assert.equal(fixed(code), code);
    assert.deepEqual(suggested(code), suggestions);
  }
});

test('in any spelling, a report covers what the engine underlines, and a fix does what the engine would', () => {
  const rng = random(8);
  const hex = (character) => `\\u{${character.codePointAt(0).toString(16)}}`;
  const evaluate = (literal) => new Function(`return ${literal}`)();
  for (let round = 0; round < 300; round++) {
    const [query, quote] = [damagedQuery(rng).toWellFormed(), rng.pick(["'", '"', '`'])];
    const spelt = Array.from(query, (character) =>
      /[\w =(),]/.test(character) && rng.chance(0.8) ? character : hex(character),
    );
    const code = `/* jql */ ${quote}${spelt.join('')}${quote}`;
    const problems = diagnose(query).filter(({ severity }) => severity !== 'hint');
    assert.deepEqual(
      underlined(code)
        .map((text) => evaluate(`'${text}'`))
        .sort(),
      problems.map(({ from, to }) => query.slice(from, to)).sort(),
      query,
    );
    const apply = ({ edits }) =>
      edits.reduceRight((text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to), query);
    const guesses = problems.flatMap(({ fixes }) => fixes.filter(({ safe }) => !safe));
    assert.deepEqual(suggested(code).map(evaluate).sort(), guesses.map(apply).sort(), query);
    if (problems.length === 1) assert.equal(evaluate(fixed(code)), fix(query).text, query);
  }
});

test('it takes a stored schema, and each severity has its rule', () => {
  const schema = JSON.parse(JSON.stringify(createSchema({ fields: { pages: 'number' } })));
  const code = 'jql`pagse > 1`';
  assert.deepEqual(lint(code), []);
  for (const more of [{ settings: { jql: { schema } } }, { rules: { 'jql/valid': ['error', { schema }] } }]) {
    assert.deepEqual(suggested(code, more), ['jql`pages > 1`']);
  }

  const rulesOf = (text, more) => lint(text, more).map(({ ruleId, severity }) => [ruleId, severity]);
  assert.deepEqual(rulesOf('jql`a =`'), [['jql/valid', 2]]);
  assert.deepEqual(rulesOf('jql`updated > 7d`'), [['jql/no-suspicious', 1]]);
  assert.deepEqual(rulesOf('jql`updated > 7d`', { settings: { jql: { disable: ['future-date'] } } }), []);
  assert.deepEqual(rulesOf('jql`a = 1 OR b = 2 AND c = 3`', { rules: { 'jql/hints': 'warn' } }), [['jql/hints', 1]]);
  assert.throws(() => lint(code, { settings: { jql: { schema: 'site.json' } } }), /schema/);
});

test('require gives the plugin itself', () => {
  const required = createRequire(import.meta.url)('jql-wasm/eslint');
  const config = [required.configs.recommended, { plugins: { jql: required } }];
  assert.equal(linter.verify('jql`a =`', config)[0].message, 'Add a value after =');
  assert.equal(required.default, required);
});
