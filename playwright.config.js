import { defineConfig } from '@playwright/test';
import { freePort, LOOPBACK } from './scripts/lib/free-port.js';
import { launchOptions } from './tests/support/chromium.js';
import { findProgram } from './tests/support/programs.js';

// The worker reads this file again, and finds the port in the environment that it inherits.
process.env.JQL_TEST_PORT ??= String(await freePort());
const port = process.env.JQL_TEST_PORT;
const baseURL = `http://${LOOPBACK}:${port}`;

// Playwright drives an ordinary Firefox over WebDriver BiDi. Without one, it uses its own build.
// Playwright stays at 1.64: later versions open each page with a command that Firefox ESR 153 does not know.
const executablePath = findProgram('FIREFOX_PATH', ['firefox-esr']);
const firefox = executablePath ? { channel: 'moz-firefox', launchOptions: { executablePath } } : {};

const WITHOUT_EDITORS = /(client|rendered)\.spec/;
/** The demo gets its editor from the dev server, and the React pages bundle their own. */
const WITHOUT_PEERS = /(client|demo|filters|filters-meaning|react|rendered)\.spec/;

const PROJECTS = [
  { name: 'chromium', use: { launchOptions } },
  { name: 'firefox', use: { browserName: 'firefox', ...firefox }, testIgnore: WITHOUT_EDITORS, grepInvert: /React 18/ },
  { name: 'lowest-peers', use: { launchOptions }, testIgnore: WITHOUT_PEERS },
];

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '*.spec.js',
  workers: 2,
  forbidOnly: true,
  reporter: 'dot',
  timeout: 120_000,
  expect: { timeout: 10_000 },
  use: { baseURL },
  projects: PROJECTS.filter(({ name }) => name === (process.env.JQL_TEST_PROJECT ?? 'chromium')),
  webServer: { command: `npx vite www --host ${LOOPBACK} --port ${port} --strictPort`, url: baseURL },
});
