// Completion never changes what was typed unless the user chooses a row.
import { grammar, random, spaced } from '../support/generate.js';
import { EDITORS, openEditor } from './editors.js';
import { expect, test } from './support.js';

const SEED = Number(process.env.JQL_TEST_SEED ?? 1);
const QUERIES = Number(process.env.JQL_TEST_QUERIES ?? 6);

/** Longer than the values that the generator writes, so that each of those looks half-typed. */
const TEMPTING = ['Opened', 'WEB-421', '-5d 2h', '100', '-70', 'In Progress Again', 'on holding', 'kimberly', 'Bug'];

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

for (const kind of EDITORS) {
  test.describe(kind, () => {
    test('whole queries, typed with pauses and slow suggestions, stay exactly as typed', async ({ page }) => {
      test.setTimeout(QUERIES * 30_000);
      const rng = random(SEED);
      const editor = await openEditor(page, kind, { values: TEMPTING, argumentValues: TEMPTING, delay: 0 });
      for (let count = 0; count < QUERIES; count++) {
        const { terminal, connective, orderBy } = grammar(rng, { plain: count % 2 === 0 });
        const tokens = [...terminal(), ...(rng.chance(0.5) ? [connective(), ...terminal()] : [])];
        // A line break in a string would be an Enter of its own.
        const query = spaced([...tokens, ...(rng.chance(0.2) ? orderBy() : [])]).replaceAll('\n', ' ');
        await page.evaluate((delay) => Object.assign(window, { delay }).delay, rng.pick([0, 100, 400]));
        await editor.write('');
        for (const character of query) {
          await page.keyboard.type(character);
          if (rng.chance(0.06)) await page.waitForTimeout(rng.int(450));
        }
        await page.waitForTimeout(rng.int(800));
        await editor.expectEnterToFinish(query);
      }
    });

    test('Enter finishes a query that parses, and Tab completes its last word', async ({ page }) => {
      const editor = await openEditor(page, kind, { values: ['ui-polish'], delay: 0 });
      for (const [typed, row, completed] of [
        ['labels = ui', 'ui-polish', 'labels = ui-polish'],
        ['assignee = curr', 'currentUser()', 'assignee = currentUser()'],
        ['a == 1 OR labels = ui', 'ui-polish', 'a == 1 OR labels = ui-polish'],
      ]) {
        for (const finish of [
          () => editor.expectEnterToFinish(typed),
          () => press(page, 'Tab').then(() => editor.expectText(completed)),
        ]) {
          await editor.write(typed.slice(0, -2));
          await page.keyboard.type(typed.slice(-2));
          await editor.listed(row);
          await finish();
        }
      }
    });

    test('Enter takes a row that the user moved to, and no other of a list they asked for', async ({ page }) => {
      const editor = await openEditor(page, kind, { text: 'labels = u', values: ['ui-polish', 'uint'], delay: 0 });
      await page.keyboard.type('i');
      await editor.listed('uint');
      await press(page, 'ArrowDown', 'Enter');
      await editor.expectText('labels = ui-polish');

      await editor.write('labels = ui');
      await press(page, 'Control+Space');
      await editor.listed('uint');
      await editor.expectEnterToFinish('labels = ui');
    });

    test('values that arrive late do not take the place of the row that the user moved to', async ({ page }) => {
      const editor = await openEditor(page, kind, { text: 'assignee = cu', values: ['curie'] });
      await page.keyboard.type('r');
      await editor.listed('currentUser()');
      await press(page, 'ArrowDown');
      await editor.answer('cur');
      await page.waitForTimeout(200);
      await press(page, 'Enter');
      await editor.expectText('assignee = currentUser()');
    });

    test('a row for earlier text, or one that does not match, is taken by neither key', async ({ page }) => {
      const editor = await openEditor(page, kind, { text: 'type =', values: ['Bug'] });
      await page.keyboard.type(' ');
      await editor.answer('');
      await editor.listed('Bug');
      await page.keyboard.type('Story');
      await editor.expectEnterToFinish('type = Story');

      await editor.write('type = Tas');
      await page.keyboard.type('k');
      await editor.answer('Task');
      await editor.listed('Bug');
      await press(page, 'Tab');
      expect((await editor.read()).trim()).toBe('type = Task');
    });

    test('a list closed with Escape stays closed when the values come', async ({ page }) => {
      const editor = await openEditor(page, kind, { values: ['curie'] });
      for (const field of ['assignee', 'labels']) {
        await editor.write(`${field} = cu`);
        await page.evaluate(() => window.requests.splice(0).length);
        await page.keyboard.type('r');
        await editor.requested('cur');
        await press(page, 'Escape');
        await editor.answer('cur');
        await page.waitForTimeout(400);
        await expect(editor.rows).toHaveCount(0);
        await expect(page.getByText('Loading…').and(page.locator('.jql-list-status'))).toHaveCount(0);
      }
    });

    test('accepting keeps the text that was typed in front of, and replaces a word that was edited', async ({
      page,
    }) => {
      const editor = await openEditor(page, kind, { values: ['In Progress', 'ui-polish'], delay: 0 });
      for (const [before, after, typed, row, expected] of [
        ['', 'status = Open', 'pri', 'priority', 'priority status = Open'],
        ['', 'mine = 1', 'prio', 'priority', 'priority mine = 1'],
        ['labels IN (', 'api)', 'ui', 'ui-polish', 'labels IN (ui-polish api)'],
        ['status = ', ' OR text ~ "x"', '"In P', 'In Progress', 'status = "In Progress" OR text ~ "x"'],
        ['ass', 'nee = x', 'ig', 'assignee', 'assignee = x'],
        ['', 'ssignee = x', 'a', 'assignee', 'assignee = x'],
        ['assignee = c', '()', 'urr', 'currentUser()', 'assignee = currentUser()'],
      ]) {
        await editor.write(before + after);
        await press(page, ...Array.from(after, () => 'ArrowLeft'));
        await page.keyboard.type(typed);
        if (before === 'ass') await press(page, 'Control+Space');
        await editor.listed(row);
        await press(page, 'Tab');
        await editor.expectText(expected);
      }
    });

    test('the quote and parenthesis that completion inserted are typed over, once', async ({ page }) => {
      const editor = await openEditor(page, kind);
      for (const rest of ['ops")', 'a\\"b)") OR x = y', 'a\\\\"))']) {
        await editor.write('assignee IN ');
        await page.keyboard.type('mem');
        await editor.listed('membersOf()');
        await press(page, 'Tab');
        await page.keyboard.type(rest);
        await editor.expectText(`assignee IN membersOf("${rest}`);
      }
    });

    test('Backspace opens the list again', async ({ page }) => {
      const editor = await openEditor(page, kind, { text: 'assignee = currx' });
      await press(page, 'Backspace');
      await editor.listed('currentUser()');
      await editor.expectEnterToFinish('assignee = curr');
    });

    test('the loading row gives way to the values, and nothing makes it text', async ({ page }) => {
      const editor = await openEditor(page, kind, { values: ['ui-polish'] });
      const loading = page.locator('.jql-list-status, .suggest-widget.visible .label-name').getByText('Loading…');
      for (const accept of [() => loading.click(), () => press(page, 'ArrowDown', 'Enter'), () => press(page, 'Tab')]) {
        await editor.write('labels = u');
        await page.keyboard.type('i');
        await expect(loading).toBeVisible();
        await accept();
        expect((await editor.read()).trim()).toBe('labels = ui');
      }
      await editor.write('labels = ');
      await page.keyboard.type('u');
      await expect(loading).toBeVisible();
      await editor.answer('u');
      await expect(editor.rows).toHaveText(['ui-polish']);
      await expect(loading).toHaveCount(0);
    });
  });
}

for (const kind of EDITORS) {
  test(`${kind}: a name is found without its accents`, async ({ page }) => {
    const values = [
      { value: 'u1', label: 'Mira Okafor' },
      { value: 'u2', label: 'José Álvarez' },
    ];
    const editor = await openEditor(page, kind, { text: 'assignee = ', values, delay: 0 });
    await page.keyboard.type('jose');
    await editor.requested('jose');
    await editor.listed('Mira Okafor');
    await page.keyboard.press('Tab');
    await editor.expectText('assignee = u2');
  });

  for (const [typed, values, meant] of [
    ['año', ['ano', 'años'], '"años"'],
    ['an', ['año', 'ano'], 'ano'],
    ['luk', ['Mira', 'Łukasz'], '"Łukasz"'],
  ]) {
    test(`${kind}: Tab takes ${meant} for ${typed}`, async ({ page }) => {
      const editor = await openEditor(page, kind, { text: 'labels = ', values, delay: 0 });
      await page.keyboard.type(typed);
      await editor.requested(typed);
      await editor.listed(values[0]);
      await page.keyboard.press('Tab');
      await editor.expectText(`labels = ${meant}`);
    });
  }

  test(`${kind}: the values that a list has already come last`, async ({ page }) => {
    const text = 'type IN (Done) AND status IN ("open", "Do ne", a(), b(Done)';
    const editor = await openEditor(page, kind, { text, values: ['Open', 'Done'], delay: 0 });
    await page.keyboard.type(', ');
    await page.keyboard.press('Control+Space');
    await editor.listed('Done');
    await expect(editor.rows.first()).toHaveText('Done');
  });
}
