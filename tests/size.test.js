import assert from 'node:assert/strict';
import { test } from 'node:test';
import { downloads, PEERS } from '../benches/lib/sizes.js';

for (const { name, bytes, share } of downloads()) {
  test(`${name} stays within its budget`, () => {
    assert.ok(bytes <= share * PEERS, `${bytes} bytes gzipped, of ${share * PEERS} (is this a --quick build?)`);
  });
}
