import { chromium } from '@playwright/test';
import { launchOptions } from '../../tests/support/chromium.js';
import { bundle } from './bundle.js';

/**
 * Runs the races in Chromium.
 * @param {string[]} queries
 * @param {string} [prelude] Code to run first.
 * @returns {Promise<{ host: string, races: import('./report.js').Race[] }>}
 */
export async function raceInChromium(queries, prelude = '') {
  const content = bundle(`${prelude} export * from './benches/lib/races.js';`, { format: 'iife', globalName: 'races' });
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage();
    page.on('pageerror', console.error);
    await page.addScriptTag({ content: `globalThis.process = { env: {} };${content}` });
    const races = await page.evaluate(`races.runRaces(${JSON.stringify(queries)})`);
    return { host: `Chromium ${browser.version()}`, races };
  } finally {
    await browser.close();
  }
}
