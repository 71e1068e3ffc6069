// <jql-filters> among other things: forms, linked controls, React, a modal, and every way to reach it.
import { join } from 'node:path';
import { codeBlocks } from '../support/docs.js';
import { chips, eventsOf, expectValue, openBar, openChip, option, press, set } from './filters-page.js';
import { mount, VERSIONS } from './react-page.js';
import { expect, expectAccessible, openPage, resolve, root, test } from './support.js';

const EVERY_KIND = 'assignee != u1 AND updated >= -7d AND votes > 1 AND (a = 1 OR b = 2) ORDER BY created DESC';
const dialog = (page) => page.locator('[part=popup]');

test('it is a form control', async ({ page }) => {
  const body = `<form><fieldset><label for="bar">Issues</label>
    <jql-filters id="bar" name="jql" value="status = Open" required></jql-filters></fieldset></form>`;
  await openBar(page, '', { body });
  const state = () => page.evaluate(() => [new FormData(bar.form).get('jql'), bar.form.checkValidity()]);
  await expect(page.getByRole('group', { name: 'Issues' })).toBeVisible();
  await press(page, 'Remove Status: Open');
  expect(await state()).toEqual(['', false]);
  await page.evaluate(() => bar.form.reset());
  expect(await state()).toEqual(['status = Open', true]);
  await expect(set(page, { pinned: [1] })).rejects.toThrow('pinned must be an array');
  await expect(set(page, { suggest: 1 })).rejects.toThrow('suggest must be a function');

  const enabled = page.locator('jql-filters button:enabled');
  await set(page, { readOnly: true });
  await expect(enabled).toHaveCount(0);
  await set(page, { readOnly: false });
  await page.evaluate(() => (document.querySelector('fieldset').disabled = true));
  await expect(enabled).toHaveCount(0);
  await page.evaluate(() => (document.querySelector('fieldset').disabled = false));
  await page.getByRole('searchbox').fill('tea');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/\?jql=status\+%3D\+Open\+AND\+text\+%7E\+%22tea%22$/);
});

test('the example of the docs: in step with an editor, whose undo takes a change back', async ({ page }) => {
  const html = codeBlocks(join(root, 'docs/filters.md')).find(({ language }) => language === 'html').code;
  const [script, code] = html.match(/<script type="module">(.*)<\/script>/s);
  await openPage(page, code, html.replace(script, ''));
  const text = page.locator('.cm-content');
  await expect(chips(page)).toHaveText(['State: Draft']);
  await openChip(page);
  await option(page, 'Published').click();
  await expect(text).toHaveText('state IN (Draft, Published)');
  await page.keyboard.press('Escape');
  await text.press('ControlOrMeta+z');
  await expect(chips(page)).toHaveText(['State: Draft']);
  await text.press('End');
  await text.pressSequentially(' AND pages > 9');
  await expect(chips(page)).toHaveText(['State: Draft', 'Pages: more than 9']);
  await page.evaluate(() =>
    Object.assign(document.querySelector('jql-editor'), { value: 'pages = 1', readOnly: true }),
  );
  await expect(chips(page)).toHaveText(['Pages: exactly 1']);
  await expect(page.locator('[part=remove]')).toHaveCount(0);
});

test('it is in step with an input', async ({ page }) => {
  const body = '<jql-filters for="q" value="a = 1\nAND b = 2"></jql-filters><input id="q" aria-label="JQL">';
  await openBar(page, '', { body });
  const input = page.getByLabel('JQL');
  await expect(input).toHaveValue('a = 1 AND b = 2');
  await input.evaluate((element) => element.addEventListener('input', () => events.push(['linked', element.value])));
  await press(page, 'Remove A: 1');
  expect(await eventsOf(page, 'linked')).toEqual(['b = 2']);
  await input.fill('votes =');
  await expect(page.locator('[part=problem]')).toContainText('value');
  await set(page, { value: 'c = 3' });
  await expect(input).toHaveValue('c = 3');
  expect(await eventsOf(page, 'input')).toEqual(['b = 2']);
});

test('an empty bar leaves a linked control to take its first value later', async ({ page }) => {
  await openBar(page, '', { body: '<jql-filters for="q"></jql-filters><input id="q">' });
  await page.evaluate(() => q.setAttribute('value', 'votes = 1'));
  await expect(chips(page)).toHaveText(['Votes: exactly 1']);
});

test('it keeps properties that were set before it was defined, in any of their forms', async ({ page }) => {
  const body = `<jql-filters id="early" value="a = 1"></jql-filters><script>
    Object.assign(early, { value: 'votes = 1', pinned: 'status, labels', placeholder: undefined });
  </script>`;
  await openBar(page, '', { body });
  await expect(page.locator('[part~=pinned], [part~=filter]')).toHaveText(['Status', 'Labels', 'Votes: exactly 1']);
});

test('the page of the README runs as it is written', async ({ page }) => {
  const { code } = codeBlocks(join(root, 'README.md')).find(({ language }) => language === 'html');
  const path = resolve('jql-wasm/jql-editor.js');
  await page.route('**/node_modules/jql-wasm/dist/jql-editor.js', (route) => route.fulfill({ path }));
  await page.route('**/readme.html', (route) => route.fulfill({ contentType: 'text/html', body: code }));
  await page.goto('/readme.html');
  await expect(chips(page)).toHaveText(['Assignee: Me', 'Updated: last 7 days']);
  await press(page, 'Remove Assignee: Me');
  await expect(page.locator('.cm-content')).toHaveText('updated >= -7d');
});

test('it works by keyboard alone, in a modal that clips', async ({ page }) => {
  const body = '<dialog style="overflow: hidden; scale: 1"><jql-filters search-field=""></jql-filters></dialog>';
  await openBar(page, '', { body });
  await page.evaluate(() => document.querySelector('dialog').showModal());
  const keys = async (...all) => {
    for (const key of all) await page.keyboard.press(key);
  };
  await keys('Enter', 's', 't', 'a', 'Enter');
  // A click lands only on what is not clipped or covered.
  await option(page, 'Done').click({ trial: true });
  await page.mouse.move(0, 0);
  await keys('d', 'Enter', 'Tab', 'Tab', 'Space', 'Escape');
  await expectValue(page, 'status != Done');
  await expect(page.getByRole('button', { name: 'Status is not: Done', exact: true })).toBeFocused();
  await keys('Tab', 'Tab', 'Enter', 'u', 'p', 'Enter', 'End', 'ArrowUp', 'Enter', '3', 'Enter');
  await expectValue(page, 'status != Done AND updated >= -3d');
  await keys('Delete');
  await expectValue(page, 'status != Done');
  await expect(page.getByRole('button', { name: 'Add filter' })).toBeFocused();
});

for (const [name, media, dir] of [
  ['light', { colorScheme: 'light' }, 'ltr'],
  ['dark and right to left', { colorScheme: 'dark' }, 'rtl'],
]) {
  test(`every picker passes axe and fits 320 px, ${name}`, async ({ page }) => {
    test.slow();
    await page.emulateMedia(media);
    await page.setViewportSize({ width: 320, height: 560 });
    await openBar(page, EVERY_KIND, { body: `<jql-filters dir="${dir}" pinned="status"></jql-filters>` });
    const openers = page.locator(':is([part~=filter], [part=sort]) > :first-child, [part=add]');
    await expect(openers).toHaveCount(6);
    for (const [index, opener] of (await openers.all()).entries()) {
      await opener.click();
      await expect(dialog(page).getByText('Loading…')).toHaveCount(0);
      await expect(dialog(page)).toBeInViewport({ ratio: 1 });
      // A list and a form have all the colours there are.
      if (name === 'light' || index === 0 || index === 3) await expectAccessible(page);
      await page.keyboard.press('Escape');
    }
    await set(page, { value: `labels == ${'x'.repeat(300)}` });
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
}

test('forced colours still show the active row and what is pressed', async ({ page }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await openBar(page, 'status = Open');
  await openChip(page);
  await expect(option(page, 'Open')).toHaveCSS('outline-style', 'solid');
  await expect(option(page, 'Done')).toHaveCSS('outline-style', 'none');
  await expect(page.getByRole('button', { pressed: true })).toHaveCSS('outline-style', 'solid');
});

test.describe('by touch', () => {
  test.use({ hasTouch: true, viewport: { width: 320, height: 560 } });
  test.skip(({ browserName }) => browserName !== 'chromium', 'Touch cannot be emulated');

  test('targets are large, and no keyboard covers a list', async ({ page }) => {
    await openBar(page, 'status = Open');
    await chips(page).getByText('Open').tap();
    await option(page, 'Done').tap();
    await expect(page.getByRole('combobox')).not.toBeFocused();
    expect((await option(page, 'Done').boundingBox()).height).toBeGreaterThanOrEqual(40);
    await expectValue(page, 'status IN (Open, Done)');
    await page.getByRole('heading').tap();
    await page.locator('[part=remove]').tap();
    await expectValue(page, '');
  });
});

test('the slim entry shows the text until the engine has come', async ({ page }) => {
  await page.route('**/jql.wasm', (route) => route.fulfill({ path: resolve('jql-wasm/jql.wasm') }));
  const code = "import { init } from 'jql-wasm/slim'; import 'jql-wasm/slim/filters'; window.init = init;";
  await openPage(page, code, '<jql-filters value="votes > 1" pinned="status"></jql-filters>');
  await press(page, 'votes > 1');
  await page.keyboard.type('0\n');
  await page.evaluate(() => init('/jql.wasm'));
  await expect(chips(page)).toHaveText(['Votes: more than 10']);
});

for (const version of Object.keys(VERSIONS)) {
  test(`React ${version}: controlled, and linked`, async ({ page }) => {
    const app = `import { JqlFilters } from 'jql-wasm/react';
      function App({ refuse, linked }) {
        const [query, setQuery] = React.useState('state = draft');
        const shared = { schema: createSchema({ fields }), suggest: () => ['draft', 'done'], pinned: ['pages'] };
        return <>
          {linked
            ? <JqlFilters key="linked" htmlFor="q" {...shared} />
            : <JqlFilters value={query} onChange={(text) => refuse || setQuery(text)} {...shared} />}
          <input id="q" value={query} onChange={({ target }) => setQuery(target.value)} /><output>{query}</output>
        </>;
      }`;
    await mount(page, version, app);
    await openChip(page);
    await option(page, 'done').click();
    await expect(page.locator('output')).toHaveText('state IN (draft, done)');
    await page.evaluate(() => render({ refuse: true }));
    await option(page, 'draft').click();
    await expect(option(page, 'draft')).toHaveAttribute('aria-selected', 'true');
    await page.evaluate(() => render({ linked: true }));
    await expect(page.locator('[part~=pinned]')).toHaveText('Pages');
    await press(page, 'Remove State: draft, done');
    await expect(page.locator('output')).toHaveText('');
  });
}
