// What is particular to jql-wasm/no-wasm. The suite of that name runs all the Node tests on it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { differences, engines } from '../support/both-engines.js';
import { command } from './support/command.js';
import { Project } from './support/project.js';
import { SAMPLE_RESULT, sample } from './support/samples.js';

const project = Project.install();

/** Runs a module where there is neither WebAssembly nor eval, and gives what it logs. */
function run(source, flags = []) {
  project.write({ 'bare.cjs': 'delete globalThis.WebAssembly;', 'job.js': source });
  const args = ['--require', './bare.cjs', '--disallow-code-generation-from-strings', ...flags, 'job.js'];
  return JSON.parse(command(process.execPath, args, { cwd: project.folder }).stdout);
}

const STARTS = {
  'the slim entries': "import 'jql-wasm/no-wasm'; import { format } from 'jql-wasm/slim';",
  'an entry that embeds the module': "import 'jql-wasm/no-wasm'; import { format } from 'jql-wasm';",
  'such an entry that came first': "import { format } from 'jql-wasm'; import 'jql-wasm/no-wasm';",
  'an entry whose module has failed to load': `import { format } from 'jql-wasm';
    try { format(''); } catch { await import('jql-wasm/no-wasm'); }`,
};

for (const [name, imports] of Object.entries(STARTS)) {
  test(`it starts ${name}`, () => {
    assert.equal(run(`${imports} console.log(JSON.stringify(format('a="🎉"')));`), 'a = "🎉"');
  });
}

test('the sample of the docs', () => {
  const source = sample("no-wasm';\nimport { format }").replace(
    /console\.log\((.*)\);/,
    'console.log(JSON.stringify($1));',
  );
  assert.equal(run(source), SAMPLE_RESULT);
});

test('without it, init names it', () => {
  const source = `import { init } from 'jql-wasm/slim';
    init('/jql.wasm').catch(({ code, message }) => console.log(JSON.stringify(code + message)));`;
  assert.match(run(source), /^load-failed.*jql-wasm\/no-wasm/);
});

test('the deepest queries need less than half of the usual stack', () => {
  const source = `import 'jql-wasm/no-wasm';
    import { combine, complete, diagnose, format, hover, parse, print, references } from 'jql-wasm/slim';
    const nestings = [['(', ')'], ['NOT ', ''], ['a = 1 OR b = 2 AND (', ')']];
    console.log(JSON.stringify(nestings.flatMap(([open, close]) => {
      const [deepest, tooDeep] = [199, 100_000].map((depth) => open.repeat(depth) + 'c = 3' + close.repeat(depth));
      for (const call of [format, references, (text) => print(parse(text)), (text) => combine([text], 'or')]) call(deepest);
      for (const call of [complete, hover]) call(deepest, deepest.indexOf('c = 3'));
      return [...diagnose(deepest), ...diagnose(tooDeep)].filter(({ severity }) => severity === 'error').map(({ code }) => code);
    })));`;
  assert.deepEqual(run(source, ['--stack-size=450']), ['too-deep', 'too-deep', 'too-deep']);
});

test('a call that is stopped halfway leaves an engine that works, in flat memory', () => {
  const source = `import 'jql-wasm/no-wasm';
    import { createSchema, diagnose } from 'jql-wasm/slim';
    const schema = createSchema({ fields: ['colour'] });
    const check = () => diagnose('color = red', { schema, disable: [] })[0].code;
    const results = [check()];
    try { diagnose('a = 1', { get disable() { throw new Error('mine'); } }); } catch ({ message }) { results.push(message); }
    const used = (calls) => {
      while (calls--) check();
      gc();
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      return heapUsed + arrayBuffers;
    };
    const before = used(5_000);
    console.log(JSON.stringify([...results, check(), used(50_000) - before < 2_000_000]));`;
  assert.deepEqual(run(source, ['--expose-gc']), ['unknown-field', 'mine', 'unknown-field', true]);
});

test('both engines agree on valid and broken queries', () => {
  const cases = (name) => readFileSync(new URL(`../cases/${name}.jql`, import.meta.url), 'utf8').split('\n');
  for (const text of [...cases('valid'), ...cases('broken'), 'a ~ "\ud83c 🎉"'])
    assert.deepEqual(differences(text), [], text);
});

test('both engines agree on numbers beyond the range of an integer', () => {
  const numbers = [2 ** 31, 2 ** 32, 2 ** 32 + 5, 2 ** 53, 2 ** 64, 1e300, Number.POSITIVE_INFINITY];
  for (const printWidth of numbers) {
    const [javaScript, webAssembly] = engines.map(({ format }) => format('a = 1 AND b IN (2, 3)', { printWidth }));
    assert.equal(javaScript, webAssembly, String(printWidth));
  }
});

const LARGE = {
  '20,000 clauses': Array(20_000).fill('é = "🎉"').join(' OR '),
  junk: '"a\\ (,= “b” '.repeat(10_000),
  'too many levels': '('.repeat(100_000),
  'too many characters': 'a'.repeat(4_000_001),
};

for (const [name, text] of Object.entries(LARGE)) {
  test(`both engines agree on ${name}`, () => assert.deepEqual(differences(text), []));
}

test('both engines agree on the longest list, for which the memory grows thousands of times', () => {
  assert.deepEqual(differences(`a IN (${'1,'.repeat(1_999_990)}1) OR`, ['diagnose']), []);
});
