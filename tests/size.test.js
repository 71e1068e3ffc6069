import assert from 'node:assert/strict';
import { test } from 'node:test';
import { downloads, PEERS } from '../benches/lib/sizes.js';

for (const { name, bytes, goal, budget } of downloads()) {
  const check = (share) => () =>
    assert.ok(bytes <= share * PEERS, `${bytes} bytes gzipped, of ${Math.round(share * PEERS)}`);
  test(`the release build of ${name} stays within its budget`, check(budget));
  if (goal < budget) test(`${name} meets its goal`, { todo: 'see docs/performance.md' }, check(goal));
}
