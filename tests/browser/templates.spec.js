// Templates in each editor, in React and in the demo.
import { EDITORS, openEditor } from './editors.js';
import { mount, prerender } from './react-page.js';
import { colourOf, expect, expectAccessible, openPage, test } from './support.js';

const text = 'key = {{issue.get("a b")}} AND {{filter}} AND type == Bug';

for (const kind of EDITORS) {
  test(`${kind}: placeholders are coloured, and the rest is checked`, async ({ page }) => {
    await openEditor(page, kind, { text, placeholders: true });
    await expect(page.locator('.cm-lintRange-error, .squiggly-error')).toHaveCount(1);
    const colours = ['{{filter}}', 'key', 'Bug'].map((token) => colourOf(page.getByText(token, { exact: true })));
    expect(new Set(await Promise.all(colours)).size).toBe(3);
  });

  test(`${kind}: names are completed, and formatting keeps them`, async ({ page }) => {
    const editor = await openEditor(page, kind, { text: 'project=', placeholders: ['team', 'project'] });
    await page.keyboard.type('{{');
    await editor.listed('team');
    await page.keyboard.type('pr');
    await expect(editor.rows).toHaveText(['project']);
    await editor.listed('project');
    await page.keyboard.press('Tab');
    await editor.expectText('project={{project}}');

    await page.keyboard.type(' and stat');
    await editor.listed('status');
    await editor.write('a={{ f("x  y") }}&&{{b}}');
    if (kind === 'monaco') await page.evaluate(() => window.editor.getAction('editor.action.formatDocument').run());
    else await page.keyboard.press('Shift+Alt+f');
    await editor.expectText('a = {{ f("x  y") }} AND {{b}}');
  });
}

test('the element takes an attribute, and follows a change', async ({ page }) => {
  await openPage(page, "import 'jql-wasm/element';", '<jql-editor placeholders value="a = {{x}}"></jql-editor>');
  const element = page.locator('jql-editor');
  const state = () => element.evaluate((editor) => [editor.placeholders, editor.checkValidity()]);
  await expect(page.locator('.jql-placeholder')).toHaveText('{{x}}');
  expect(await state()).toEqual([true, true]);
  await element.evaluate((editor) => editor.setAttribute('placeholders', 'x y'));
  expect(await state()).toEqual([['x', 'y'], true]);
  await element.evaluate((editor) => editor.removeAttribute('placeholders'));
  expect(await state()).toEqual([false, false]);
  await expect(page.locator('.jql-placeholder')).toHaveCount(0);
});

const APP = `const App = () => <JqlEditor aria-label="Query" placeholders={['x']} defaultValue="a = {{x}}" />;`;

test('React passes the option on, and colours placeholders on a server', async ({ page }) => {
  await prerender(page, 19, APP);
  const colour = await colourOf(page.locator('[data-jql=placeholder]'));
  await mount(page, 19, APP);
  await expect(page.locator('.jql-placeholder')).toHaveCSS('color', colour);
  expect(await page.locator('jql-editor').evaluate((editor) => editor.checkValidity())).toBe(true);
});

for (const colorScheme of ['light', 'dark']) {
  test(`the demo fills its template and runs it, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto('/');
    await page.getByRole('button', { name: 'Template' }).click();
    await expect(page.locator('#editor .jql-placeholder')).toHaveCount(3);
    await expect(page.locator('#issues .note')).toHaveText(
      'Filled in: project = "APP" AND status IN ("In Progress", "In Review") AND created >= "-30d"',
    );
    await expect(page.locator('.issue-key').first()).toContainText('APP-');
    await expectAccessible(page);

    await page.goto('/?q=project = {{other}}');
    await expect(page.locator('#issues .note')).toContainText('{{other}} has no value');
  });
}
