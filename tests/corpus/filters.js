// Usage: node tests/corpus/filters.js <folder>. Shows every public query in <jql-filters>, in Chromium.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { bundle } from '../../benches/lib/bundle.js';
import { launchOptions } from '../support/chromium.js';
import { showAll } from '../support/show-filters.js';

const read = (name) =>
  readFileSync(join(process.argv[2], 'data', name), 'utf8')
    .trim()
    .split('\n')
    .map(JSON.parse);
const queries = [...read('queries.jsonl').map(({ jql }) => jql), ...read('mistakes.jsonl').map(({ input }) => input)];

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
