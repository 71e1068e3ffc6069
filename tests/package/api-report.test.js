import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { apiReports, reportFolder } from '../../scripts/lib/api-report.js';
import { entries } from './support/entries.js';

const reports = apiReports();

test('api/ is up to date', () => {
  const read = (name) => readFileSync(join(reportFolder, name), 'utf8').replaceAll('\r\n', '\n');
  const checkedIn = new Map(readdirSync(reportFolder).map((name) => [name, read(name)]));
  const names = new Set([...reports.keys(), ...checkedIn.keys()]);
  const stale = [...names].filter((name) => reports.get(name) !== checkedIn.get(name));
  const advice = 'Run `node scripts/api-report.js`, check with `git diff api` that the change is meant, and commit it.';
  assert.deepEqual(
    stale,
    [],
    `The public API differs from ${stale.map((name) => `api/${name}`).join(', ')}. ${advice}`,
  );
});

for (const { specifier } of entries) {
  test(`the values in the report of ${specifier} are those that it exports`, async () => {
    const report = [...reports.values()].find((text) => text.split('\n')[0].includes(`\`${specifier}\``));
    const values = [...report.matchAll(/^\| `(.+?)` \| value /gm)].map(([, name]) => name);
    assert.deepEqual(values, Object.keys(await import(specifier)).sort());
  });
}
