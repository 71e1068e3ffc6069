// Runs every ts and js block of the docs. A line `expression; // => value` is an assertion.
// Blocks marked `external` need a browser or a server, and are run by the tests of their topic.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { transform } from 'esbuild';
import { codeBlocks } from './support/docs.js';

const root = new URL('../', import.meta.url);
// Inside the package, so that the samples can import it by name.
const scratch = new URL('build/doc-samples/', root);
mkdirSync(scratch, { recursive: true });

const withAssertions = (code) =>
  `import { deepStrictEqual as __same } from 'node:assert';${code.replace(/^(\s*)(\S.*?);\s*\/\/ => (.*)$/gm, '$1__same($2, $3);')}`;

for (const page of [
  'README.md',
  ...readdirSync(new URL('docs/', root))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]) {
  const url = new URL(page, root);
  for (const [index, { language, flags, code }] of codeBlocks(url).entries()) {
    if (!['ts', 'js'].includes(language) || flags.includes('external')) continue;
    test(`${page}, block ${index + 1}`, async () => {
      const source = withAssertions(code);
      assert.ok(!source.includes('// =>'), 'an expected value must follow a whole statement on its line');
      const file = new URL(`${page.replace(/\W/g, '-')}-${index}.js`, scratch);
      writeFileSync(file, (await transform(source, { loader: 'ts' })).code);
      await import(file);
    });
  }

  test(`${page} links to files that exist`, () => {
    const prose = readFileSync(url, 'utf8').replace(/```[\s\S]*?```|`.*?`/g, '');
    for (const [, target] of prose.matchAll(/]\((?!https?:|#)([^)#]+)/g))
      assert.ok(existsSync(new URL(target, url)), target);
  });
}
