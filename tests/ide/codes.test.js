// Keeps the tables of docs/diagnostics.md complete and true.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { diagnose } from 'jql-wasm';
import { site } from './support.js';

const root = new URL('../../', import.meta.url);
const page = readFileSync(new URL('docs/diagnostics.md', root), 'utf8');
const rows = [...page.matchAll(/^\| `([a-z]+(?:-[a-z]+)+)` \| (?:`(.+?)`|.+?) \| (?:(error|warning) \|)?/gm)];

/** The examples that the page can only describe. */
const described = {
  'control-character': 'a = "\t"',
  'too-long': 'a'.repeat(4_000_001),
  'too-deep': '('.repeat(201),
  'unusual-space': 'a\u00a0= 1',
  'invisible-character': '\ufeffa = 1',
  'code-markup': '`a = 1`',
};

/** In the parser and the lints, every string of hyphenated lower-case words is a code. */
function codesIn(folder) {
  const files = readdirSync(new URL(folder, root), { recursive: true }).filter((name) => name.endsWith('.rs'));
  return files.flatMap((name) => {
    const [source] = readFileSync(new URL(folder + name, root), 'utf8').split('#[cfg(test)]');
    return [...source.replace(/^\s*(#\[|\/\/).*/gm, '').matchAll(/"([a-z]+(?:-[a-z]+)+)"/g)].map(([, code]) => code);
  });
}

test('the page lists each code of the source once, and no other', () => {
  const codes = new Set([...codesIn('src/syntax/'), ...codesIn('src/ide/')]);
  assert.deepEqual(rows.map(([, code]) => code).sort(), [...codes].sort());
});

test('each example gives its code alone, with the severity that the page states', () => {
  for (const [, code, example = described[code], severity] of rows) {
    const found = diagnose(example, { schema: severity && site });
    assert.deepEqual(
      found.map((diagnostic) => diagnostic.code),
      [code],
      example.slice(0, 60),
    );
    if (severity) assert.equal(found[0].severity, severity, code);
  }
});
