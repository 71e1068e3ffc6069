// How the completion list looks, where it stands, and what it tells assistive technology.
import { EDITORS, openEditor } from './editors.js';
import { expect, expectAccessible, test } from './support.js';

const FIELDS = {
  owner: 'user',
  opened: 'date',
  order_total: 'number',
  old_owner: { type: 'user', deprecated: true },
};

const ROW = '[role=option], .suggest-widget .monaco-list-row';

for (const kind of EDITORS) {
  test.describe(kind, () => {
    test('a completed call goes on to the arguments that the host suggests', async ({ page }) => {
      const editor = await openEditor(page, kind, { text: 'assignee IN ', argumentValues: ['night ops'], delay: 0 });
      await page.keyboard.type('mem');
      await editor.listed('membersOf()');
      await page.keyboard.press('Tab');
      await editor.listed('night ops');
      await page.keyboard.type('ni');
      await editor.requested('ni');
      const request = await page.evaluate(() => ({ ...requests.at(-1), signal: 0, answer: 0 }));
      expect(request).toMatchObject({ function: 'membersOf', index: 0, prefix: 'ni' });
      await editor.listed('night ops');
      await page.keyboard.press('Tab');
      await page.keyboard.type(') OR a = b');
      await editor.expectText('assignee IN membersOf("night ops") OR a = b');
    });

    test('each type of field has its icon, and a deprecated field is struck out', async ({ page }) => {
      const editor = await openEditor(page, kind, { fields: FIELDS });
      await page.keyboard.type('o');
      await editor.listed('old_owner');
      const rowOf = (label) => page.locator(ROW).filter({ has: page.getByText(label, { exact: true }) });
      const iconOf = (label) =>
        rowOf(label)
          .locator('.cm-completionIcon, .suggest-icon')
          .evaluate((icon) => getComputedStyle(icon, ':after').clipPath + getComputedStyle(icon, ':before').content);
      const icons = await Promise.all(['owner', 'old_owner', 'opened', 'order_total'].map(iconOf));
      expect(icons.map((icon) => icons.indexOf(icon))).toEqual([0, 0, 2, 3]);

      const labelOf = (label) => rowOf(label).locator('.cm-completionLabel, .monaco-icon-name-container');
      await expect(labelOf('old_owner')).toHaveCSS('text-decoration-line', 'line-through');
      await expect(labelOf('owner')).toHaveCSS('text-decoration-line', 'none');
      await expect(rowOf('old_owner')).toContainText('Deprecated');
    });
  });
}

/** Ancestors that clip a fixed popup, or paint over it. */
const TRAPS = {
  'a transformed modal': 'position: fixed; top: 30%; left: 50%; transform: translate(-50%, -50%); overflow: hidden',
  'a filtered card': 'margin: 900px 40px; filter: drop-shadow(0 0 2px gray); overflow: hidden',
  'a sticky bar': 'position: sticky; top: 0; z-index: 1; backdrop-filter: blur(2px); overflow: auto',
};

/** Whether a click near each corner would reach the popup. */
const isUncovered = (popup) =>
  popup.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const reaches = (x, y) => element.contains(element.getRootNode().elementFromPoint(x, y));
    return [left + 8, right - 8].every((x) => reaches(x, top + 8) && reaches(x, bottom - 8));
  });

for (const kind of ['element', 'codemirror']) {
  test.describe(kind, () => {
    for (const [name, style] of Object.entries(TRAPS)) {
      test(`popups in ${name} are whole, and stand at the text`, async ({ page }) => {
        const body = `<div style="width: 400px; ${style}"><div id="parent"></div></div>
          <div style="position: relative; z-index: 2; height: 40px; background: Canvas"></div>`;
        const editor = await openEditor(page, kind, { body, text: 'status == Open AND ' });
        const line = page.locator('.cm-line');
        async function expectInPlace(popup) {
          await expect.poll(() => isUncovered(popup)).toBe(true);
          const [text, box] = [await line.boundingBox(), await popup.boundingBox()];
          expect(Math.min(Math.abs(box.y - text.y - text.height), Math.abs(text.y - box.y - box.height))).toBeLessThan(
            12,
          );
          expect(Math.abs(box.x - text.x)).toBeLessThan(200);
        }
        await line.scrollIntoViewIfNeeded();
        await page.keyboard.type('a');
        await editor.listed('assignee');
        await expectInPlace(page.locator('.cm-tooltip-autocomplete'));
        await editor.rows.getByText('assignee', { exact: true }).click();
        await editor.expectText('status == Open AND assignee');

        await page.keyboard.press('Escape');
        await page.locator('.cm-lintRange-error').first().hover();
        await expectInPlace(page.locator('.cm-tooltip-hover'));
      });
    }

    for (const side of ['top', 'bottom']) {
      test(`at the ${side} of a short window the list fits, and shrinks with its rows`, async ({ page }) => {
        await page.setViewportSize({ width: 600, height: 160 });
        const body = `<div id="parent" style="position: fixed; ${side}: 0; width: 400px"></div>`;
        const editor = await openEditor(page, kind, { body });
        const measure = async () => {
          const parts = ['.cm-line', '.cm-tooltip-autocomplete', '[role=listbox]'];
          const [line, popup, list] = await Promise.all(parts.map((part) => page.locator(part).boundingBox()));
          const gap = side === 'top' ? popup.y - line.y - line.height : line.y - popup.y - popup.height;
          return {
            isInWindow: popup.y >= 0 && popup.y + popup.height <= 160,
            isAtText: Math.abs(gap) < 6,
            spare: Math.round(popup.height - list.height),
          };
        };
        const fitting = { isInWindow: true, isAtText: true, spare: 2 };
        await page.keyboard.type('a');
        await editor.listed('assignee');
        await expect.poll(measure).toEqual(fitting);
        await page.keyboard.type('ssig');
        await expect(editor.rows).toHaveText(['assignee', 'assignee.property']);
        await expect.poll(measure).toEqual(fitting);
      });
    }

    test('a string that completion has finished is not closed twice', async ({ page }) => {
      const values = ['In Progress', 'Open'];
      const editor = await openEditor(page, kind, { values, argumentValues: values, delay: 0 });
      for (const [start, typed, row, rest, expected] of [
        ['status = ', '"In', 'In Progress', '" OR a = "b"', '"In Progress" OR a = "b"'],
        ['status = ', "'In", 'In Progress', "'", '"In Progress"'],
        ['status = ', '"Op', 'Open', '"', 'Open'],
        ['status = ', '"In', 'In Progress', '""', '"In Progress""'],
        ['status = ', 'Op', 'Open', '"', 'Open"'],
        ['status IN (', '"In', 'In Progress', ',"x")', '"In Progress","x")'],
        ['assignee IN membersOf(', '"In', 'In Progress', '")', '"In Progress")'],
      ]) {
        await editor.write(start);
        await page.keyboard.type(typed);
        await editor.listed(row);
        await page.keyboard.press('Tab');
        await page.keyboard.type(rest);
        await editor.expectText(start + expected);
        await expect(page.locator('.cm-line')).toHaveText(start + expected);
      }
    });

    test('the selected row stands out in forced colours', async ({ page }) => {
      await page.emulateMedia({ forcedColors: 'active' });
      const editor = await openEditor(page, kind);
      await page.keyboard.type('a');
      await editor.listed('assignee');
      const backgroundOf = (locator) => locator.evaluate((element) => getComputedStyle(element).backgroundColor);
      const highlight = await page.evaluate(() => {
        const probe = document.body.appendChild(document.createElement('div'));
        probe.style.cssText = 'forced-color-adjust: none; background: Highlight';
        return getComputedStyle(probe).backgroundColor;
      });
      expect(await backgroundOf(page.getByRole('option', { selected: true }))).toBe(highlight);
      expect(await backgroundOf(page.getByRole('option').nth(1))).not.toBe(highlight);
    });

    test('it is a combobox that points at its list and at the selected row', async ({ page }) => {
      const editor = await openEditor(page, kind, { text: 'labels = u', values: ['ui-polish', 'uint'], delay: 0 });
      const box = page.getByRole('combobox');
      await expect(box).toHaveAttribute('aria-expanded', 'false');
      await page.keyboard.type('i');
      await editor.listed('uint');
      await expect(box).toHaveAttribute('aria-expanded', 'true');
      await expect(box).toHaveAttribute('aria-controls', await page.getByRole('listbox').getAttribute('id'));
      await expect(box).not.toHaveAttribute('aria-activedescendant');
      await page.keyboard.press('ArrowUp');
      const selected = page.getByRole('option', { name: 'uint', exact: true, selected: true });
      await expect(box).toHaveAttribute('aria-activedescendant', await selected.getAttribute('id'));
      await page.keyboard.press('Escape');
      await expect(box).toHaveAttribute('aria-expanded', 'false');
      await expect(box).not.toHaveAttribute('aria-activedescendant');
      await page.keyboard.press('Alt+ArrowDown');
      await editor.listed('uint');
      await expect(box).toBeFocused();
    });

    test('it announces loading and results in the words of the locale', async ({ page }) => {
      const locale = {
        'editor.loading': 'Lädt',
        'editor.completion-count': '{count} Treffer',
        'editor.completions': 'Treffer',
      };
      const editor = await openEditor(page, kind, { text: 'labels = u', values: ['ui-polish', 'uint'], locale });
      // CodeMirror takes an announcement out of the page after a moment.
      await page.locator('.cm-announced').evaluate((region) => {
        window.announced = [];
        const note = ({ addedNodes }) => window.announced.push(...Array.from(addedNodes, (node) => node.textContent));
        new MutationObserver((records) => records.forEach(note)).observe(region, { childList: true });
      });
      const announced = () => page.evaluate(() => window.announced.filter((text) => text.trim()));
      await page.keyboard.type('i');
      await expect.poll(announced).toEqual(['Lädt']);
      await editor.answer('ui');
      await expect.poll(announced).toEqual(['Lädt', '2 Treffer']);
      await expect(page.getByRole('listbox', { name: 'Treffer' })).toBeVisible();
    });

    for (const colorScheme of ['light', 'dark']) {
      test(`every state of the list passes axe, in ${colorScheme}`, async ({ page }) => {
        const editor = await openEditor(page, kind, { fields: FIELDS, values: ['curie'] });
        await page.addStyleTag({ content: `html { color-scheme: ${colorScheme} }` });
        const status = page.locator('.jql-list-status');
        for (const [text, key, shown] of [
          ['', 'o', page.getByRole('option', { selected: true })],
          ['owner = EM', 'P', page.locator('ul + .jql-list-status')],
          ['owner = z', 'z', status.getByText('Loading…')],
          ['zzzz', 'Control+Space', status.getByText('No suggestions')],
        ]) {
          await editor.write(text);
          await page.keyboard.press(key);
          await expect(shown).toBeVisible();
          await expectAccessible(page);
        }
      });
    }
  });
}

test('the list and the loading row close when the element moves', async ({ page }) => {
  const editor = await openEditor(page, 'element', {
    values: ['ui'],
    body: '<div id="parent"></div><p id="other"></p>',
  });
  for (const [text, target] of [
    ['', '#other'],
    ['labels = z', '#parent'],
  ]) {
    await editor.write(text);
    await page.keyboard.type('a');
    await expect(page.locator('.cm-tooltip')).toBeVisible();
    await page.locator(target).evaluate((place) => place.append(document.querySelector('jql-editor')));
    await expect(page.locator('.cm-tooltip')).toHaveCount(0);
    await expect(page.getByRole('combobox')).toHaveAttribute('aria-expanded', 'false');
  }
});

test('the list follows an editor that the page moves', async ({ page }) => {
  const editor = await openEditor(page, 'element', { fields: FIELDS });
  await page.keyboard.type('o');
  await editor.listed('owner');
  const gap = async () => {
    const [line, list] = await Promise.all(['.cm-line', '[role=listbox]'].map((it) => page.locator(it).boundingBox()));
    return Math.round(list.y - line.y);
  };
  await expect.poll(gap).toBeGreaterThan(0);
  const before = await gap();
  await page.evaluate(() => document.body.prepend(document.createElement('br'), document.createElement('br')));
  await expect.poll(gap).toBe(before);
});
