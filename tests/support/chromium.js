// The Chromium for tests: the CHROMIUM_PATH setting, else one on PATH, else Playwright's own.
import { findProgram } from './programs.js';

/** Options for Playwright's `chromium.launch`. The flags keep the browser from making connections of its own. */
export const launchOptions = {
  executablePath: findProgram('CHROMIUM_PATH', ['chromium', 'chromium-browser']),
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ],
};
