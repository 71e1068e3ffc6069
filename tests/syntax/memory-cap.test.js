// The caps hold for a whole process, so the cases run in one of their own.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

/** 256 MB for JavaScript and 128 MB for the module. The longest text takes 100 MB of the first, and 200 MB as UTF-8. */
const CAPS = ['--max-old-space-size=256', '--wasm-max-mem-pages=2048'];

test('what is past the limits is refused before it fills the memory', () => {
  const cases = fileURLToPath(new URL('past-limits.js', import.meta.url));
  const { status, stderr } = spawnSync(process.execPath, [...CAPS, cases], { encoding: 'utf8' });
  assert.equal(status, 0, stderr);
});
