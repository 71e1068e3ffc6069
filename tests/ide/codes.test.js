// Keeps the tables of docs/diagnostics.md complete and true.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { diagnose } from 'jql-wasm';
import { site } from './support.js';

const root = new URL('../../', import.meta.url);
const page = readFileSync(new URL('docs/diagnostics.md', root), 'utf8');
const rows = [
  ...page.matchAll(/^\| `(?!(?:error|warning|hint)`)([a-z-]+)` \| (?:`(.+?)`|.+?) \| (?:(error|warning) \|)?/gm),
];

/** The examples that the page can only describe. */
const described = {
  'control-character': 'a = "\t"',
  'too-long': 'a'.repeat(4_000_001),
  'too-deep': '('.repeat(201),
  'unusual-space': 'a\u00a0= 1',
  'invisible-character': '\ufeffa = 1',
  'lost-character': 'a = "b\ufffd"',
  'code-markup': '`a = 1`',
};

test('the page lists each declared code once, and no other', () => {
  const declarations = readFileSync(new URL('src/message/problems.rs', root), 'utf8');
  const codes = [...declarations.matchAll(/^ +[A-Z]\w+ (?:\{.*?\} )?"([a-z-]+)[."]/gm)].map(([, code]) => code);
  assert.deepEqual(rows.map(([, code]) => code).sort(), [...new Set(codes)].sort());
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
