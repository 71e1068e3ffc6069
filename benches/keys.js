// The main thread's time for one key in <jql-editor>, beside a bare CodeMirror that wraps the same text.
import { chromium } from '@playwright/test';
import { parse } from 'jql-wasm';
import { launchOptions } from '../tests/support/chromium.js';
import { bundle } from './lib/bundle.js';
import { queryOfLength } from './lib/long-query.js';
import { loadQueries } from './lib/queries.js';

const GOAL = 2;
const ROUNDS = 5;
const TYPED = ' AND status = Open';
/** A quick typist's pause, in milliseconds. */
const PAUSE = 100;

const EDITORS = {
  ours: `import 'jql-wasm/element';
    const editor = document.body.appendChild(document.createElement('jql-editor'));
    editor.value = text;
    editor.focus();`,
  bare: `import { EditorView } from '@codemirror/view';
    const extensions = [EditorView.lineWrapping, EditorView.theme({ '.cm-scroller': { maxHeight: '16em' } })];
    const view = new EditorView({ doc: text, selection: { anchor: text.length }, extensions, parent: document.body });
    view.dispatch({ scrollIntoView: true });
    view.focus();`,
};

const browser = await chromium.launch(launchOptions);

/**
 * Opens an editor, and gives a function that types at its end and returns the milliseconds for each key.
 * @param {string} source
 * @param {string} text
 */
async function open(source, text) {
  const page = await browser.newPage();
  page.on('pageerror', console.error);
  await page.addScriptTag({ content: `const text = ${JSON.stringify(text)};${bundle(source, { format: 'iife' })}` });
  await page.keyboard.press('Control+End');
  const session = await page.context().newCDPSession(page);
  // The thread's own clock leaves out the pauses, and other processes.
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? Number.NaN);
  };
  return async () => {
    const start = await busy();
    await page.keyboard.type(TYPED, { delay: PAUSE });
    await page.waitForTimeout(5 * PAUSE);
    return ((await busy()) - start) / TYPED.length;
  };
}

const valid = loadQueries(process.argv[2]).filter((text) => parse(text).errors.length === 0);
console.log(`\nMain-thread time for a key in Chromium ${browser.version()}`);
for (const length of [10_000, 200_000]) {
  const text = queryOfLength(valid, length);
  const [typeInOurs, typeInBare] = [await open(EDITORS.ours, text), await open(EDITORS.bare, text)];
  /** @type {{ ours: number, bare: number }[]} */
  const rounds = [];
  for (let round = 0; round <= ROUNDS; round++) rounds.push({ ours: await typeInOurs(), bare: await typeInBare() });
  /** @type {(side: 'ours' | 'bare') => number} */
  const median = (side) =>
    rounds
      .slice(1)
      .map((round) => round[side])
      .sort((a, b) => a - b)[ROUNDS >> 1];
  const [ours, bare] = [median('ours'), median('bare')];
  const verdict = length > 10_000 ? '' : `(goal at most ${GOAL}×${ours / bare > GOAL ? ', MISSED' : ''})`;
  console.log(
    `  ${length / 1000} KB  ${ours.toFixed(1)} ms  bare ${bare.toFixed(1)} ms  ${(ours / bare).toFixed(1)}× as long  ${verdict}`,
  );
}
await browser.close();
