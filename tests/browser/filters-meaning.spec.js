// The two promises of <jql-filters>: showing changes nothing, and an action does what it says.
import { damagedQuery, junk, sample, validQuery } from '../support/generate.js';
import { showAll } from '../support/show-filters.js';
import { openBar } from './filters-page.js';
import { expect, test } from './support.js';

const seed = Number(process.env.JQL_TEST_SEED ?? 1);
const HIDDEN = '<jql-filters hidden></jql-filters>';

test('any query is shown, and comes back unchanged', async ({ page }) => {
  await openBar(page, '', { body: HIDDEN.replace('hidden', 'hidden search-field=""') });
  const queries = [
    ...sample(validQuery, 150, seed),
    ...sample(damagedQuery, 60, seed),
    ...sample(junk, 30, seed),
    'status in(Open,"In Progress",null)and\r\nvotes>=03 and votes<=8.50 and updated>"-1W" and summary~"a\\\\-b  c"',
    'due>"2026/1/5" and due<=2026-02-01 and timeSpent>"2h 30m" and (created>=-1d)and created<=now()',
  ];
  const { faults, chips, withPicker } = await page.evaluate(showAll, queries);
  expect(faults).toEqual([]);
  expect(withPicker).toBeGreaterThan(5);
  expect(chips).toBeGreaterThan(withPicker);
});

test('random actions give the rows that they should', async ({ page }) => {
  const code = "import { run } from './tests/browser/filters-actions.js'; window.run = run;";
  await openBar(page, '', { body: HIDDEN, code });
  const settings = { seed, sequences: Number(process.env.JQL_TEST_QUERIES ?? 60), steps: 10 };
  const { faults, actions, telling } = await page.evaluate(
    (given) => run(Object.assign(bar, { suggest: null }), given),
    settings,
  );
  expect(faults).toEqual([]);
  // A query that matches all rows, or none, proves little.
  expect(telling).toBeGreaterThan(actions / 2);
});
