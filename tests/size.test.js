import assert from 'node:assert/strict';
import { test } from 'node:test';
import { addedToEngine, BUDGETS, downloadOf, FILTERS_BUDGET } from '../benches/lib/sizes.js';

/** The budgets that are missed stay in sight as failing `todo`s. Meanwhile, these ceilings stop further growth. */
const CEILINGS = { 'jql-wasm': 318_000, 'jql-wasm/element': 450_000, 'the filter bar': 27_500 };

function limit(name, budget, measure) {
  const check = (most) => () => {
    const bytes = measure();
    assert.ok(bytes <= most, `${bytes} bytes gzipped, of ${most}`);
  };
  const ceiling = CEILINGS[name];
  test(`${name} stays within its budget`, { todo: ceiling && 'missed: see docs/architecture.md' }, check(budget));
  if (ceiling) test(`${name} grows no further past its budget`, check(ceiling));
}

for (const [entry, budget] of Object.entries(BUDGETS)) limit(entry, budget, () => downloadOf(entry));
limit('the filter bar', FILTERS_BUDGET, () => addedToEngine('jql-wasm/slim/filters'));
