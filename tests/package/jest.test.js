// Jest runs tests in a sandbox with its own globals, and jsdom's has no TextDecoder or TextEncoder.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transformSync } from 'esbuild';
import { command } from './support/command.js';
import { appFiles, peersOf, resultsOf, selfLoading } from './support/entries.js';
import { Project } from './support/project.js';
import { tool } from './support/tools.js';

const chosen = selfLoading;
const project = Project.install(peersOf(chosen), {
  'package.json': '{ "name": "app", "private": true }',
  'app.test.js': `
    const { readFileSync } = require('node:fs');

    beforeEach(() => jest.resetModules());

    test('the environment is the one meant', () => {
      const isJsdom = typeof document === 'object';
      expect([isJsdom, typeof TextDecoder]).toEqual(process.env.HOST === 'node' ? [false, 'function'] : [true, 'undefined']);
    });

    test('the entries', async () => {
      expect(await require('./app/index.js').runAll()).toStrictEqual(${JSON.stringify(resultsOf(chosen))});
    });

    test('any text comes back as it went in', () => {
      const { format, parse, quote } = require('jql-wasm');
      const value = 'é 100% 日本 🎉 \\ud83c x';
      expect(parse(format('a = ' + quote(value))).query.where.operand.value).toBe(value);
    });

    test('slim, with bytes from outside the sandbox', async () => {
      const { format, init } = require('jql-wasm/slim');
      await init(readFileSync(require.resolve('jql-wasm/jql.wasm')));
      expect(format('a=b')).toBe('a = b');
    });`,
});
for (const [name, source] of Object.entries(appFiles('app', chosen))) {
  project.write({ [name]: transformSync(source, { format: 'cjs' }).code });
}

for (const host of ['jsdom', 'node']) {
  test(`Jest with the ${host} environment`, () => {
    const { resolve } = tool('jest');
    const args = ['--json', '--runInBand', '--no-watchman', '--cacheDirectory', project.path('.cache')];
    const environment = ['--env', resolve(`jest-environment-${host}`)];
    const options = { cwd: project.folder, env: { HOST: host } };
    const { stdout, stderr } = command(process.execPath, [resolve('jest/bin/jest'), ...args, ...environment], options);
    assert.equal(JSON.parse(stdout).numPassedTests, 4);
    assert.doesNotMatch(stderr, /console\.(warn|error)/);
  });
}
