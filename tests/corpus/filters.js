// Usage: node tests/corpus/filters.js <folder>. Shows every public query in <jql-filters>, in Chromium.
import { chromium } from '@playwright/test';
import { bundle } from '../../benches/lib/bundle.js';
import { launchOptions } from '../support/chromium.js';
import { rowsOf } from '../support/corpus.js';
import { showAll } from '../support/show-filters.js';

const queries = [...rowsOf('queries').map(({ jql }) => jql), ...rowsOf('mistakes').map(({ input }) => input)];

const browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', ({ stack }) => errors.push(stack));
  // Hidden, since laying out thousands of popups would take most of the time.
  await page.setContent('<jql-filters search-field="" hidden></jql-filters>');
  const code =
    "import * as jql from 'jql-wasm'; import 'jql-wasm/filters'; Object.assign(window, { jql, bar: document.body.firstChild });";
  await page.addScriptTag({ content: bundle(code, { format: 'iife' }) });
  const { faults, ...counts } = await page.evaluate(showAll, queries);
  console.log(`filters: ${counts.queries} queries, ${counts.broken} of them broken, with ${faults.length} faults`);
  console.log(`filters: ${counts.withPicker} of the ${counts.chips} chips of valid queries have a picker`);
  for (const fault of [...faults, ...errors]) console.log(fault);
  if (faults.length + errors.length > 0) process.exitCode = 1;
} finally {
  await browser.close();
}
