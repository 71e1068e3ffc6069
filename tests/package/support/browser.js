import { after } from 'node:test';
import { chromium } from '@playwright/test';
import { launchOptions } from '../../support/chromium.js';

let browser;
after(async () => (await browser)?.close());

/** A page that runs one module. */
export const pageWith = (script, head = '') =>
  `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${head}<body><script type="module" src="${script}"></script>`;

async function newPage() {
  browser ??= chromium.launch(launchOptions);
  return (await browser).newPage();
}

/** A page for the test `t` to drive, and the `errors` that it throws or logs, a policy's refusals among them. */
export async function drivenPage(t) {
  const page = await newPage();
  t.after(() => page.close());
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.stack));
  page.on('console', (message) => {
    if (message.type() === 'error' && !message.location().url.endsWith('/favicon.ico')) errors.push(message.text());
  });
  return { page, errors };
}

/**
 * Opens a page and waits for it to log something. Gives that `result`, and the paths of the page's `requests`. An
 * uncaught error, or an error or warning in the console, fails at once.
 */
export async function visit(url, { allowedErrors = /^$/ } = {}) {
  const page = await newPage();
  const requests = [];
  page.on('request', (request) => requests.push(new URL(request.url()).pathname));
  const failure = new Promise((_, reject) => {
    page.on('pageerror', reject);
    page.on('console', (message) => {
      const isTrouble = ['error', 'warning'].includes(message.type()) && !allowedErrors.test(message.text());
      if (isTrouble) reject(new Error(`${message.text()} (${message.location().url})`));
    });
  });
  const timeout = 120_000;
  const logged = page.waitForEvent('console', { predicate: (message) => message.type() === 'log', timeout });
  try {
    const [message] = await Promise.race([Promise.all([logged, page.goto(url, { timeout })]), failure]);
    return { result: await message.args()[0].jsonValue(), requests };
  } finally {
    await page.close();
  }
}
