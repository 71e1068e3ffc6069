import { chromium } from '@playwright/test';
import { launchOptions } from '../tests/support/chromium.js';
import { bundle } from './lib/bundle.js';
import { loadQueries } from './lib/queries.js';
import { report } from './lib/report.js';

const queries = loadQueries(process.argv[2]);
const content = bundle("export * from './benches/lib/races.js';", { format: 'iife', globalName: 'races' });
const browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage();
  page.on('pageerror', console.error);
  await page.addScriptTag({ content: `globalThis.process = { env: {} };${content}` });
  const races = await page.evaluate(`races.runRaces(${JSON.stringify(queries)})`);
  report(`Chromium ${browser.version()}, for each of ${queries.length} queries`, /** @type {never} */ (races));
} finally {
  await browser.close();
}
