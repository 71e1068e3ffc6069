// What the engine says reaches each editor in the language that the editor was given.
import { openEditor } from './editors.js';
import { expect, test } from './support.js';

const locale = {
  'unknown-operator': 'Schreibe {operator} statt {text}',
  'fix.respell': 'Ändern in {spelling}',
  'field.assignee': 'Wer daran arbeitet.',
  'editor.error': 'Fehler',
};
const text = 'assignee == kim';

for (const kind of ['element', 'codemirror']) {
  test(`${kind}: diagnostics, fixes and hover`, async ({ page }) => {
    await openEditor(page, kind, { text, locale });
    await page.locator('.cm-lintRange').hover();
    await expect(page.locator('.cm-diagnosticText')).toHaveText('Schreibe = statt ==');
    await expect(page.locator('.cm-diagnosticAction')).toHaveText('Ändern in =');
    await page.locator('.jql-field').hover();
    await expect(page.locator('.jql-hover')).toContainText('Wer daran arbeitet.');
  });
}

test('monaco: diagnostics, fixes and hover', async ({ page }) => {
  await openEditor(page, 'monaco', { text, locale });
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
  const runAt = (column, action) =>
    page.evaluate(
      ([at, id]) => {
        editor.setPosition({ lineNumber: 1, column: at });
        editor.trigger('test', id);
      },
      [column, action],
    );
  for (const [column, said] of [
    [2, 'Wer daran arbeitet.'],
    [11, 'Schreibe = statt =='],
  ]) {
    await runAt(column, 'editor.action.showHover');
    await expect(page.locator('.monaco-hover:visible')).toContainText(said);
    await page.keyboard.press('Escape');
    await expect(page.locator('.monaco-hover:visible')).toHaveCount(0);
  }
  await runAt(11, 'editor.action.quickFix');
  await expect(page.locator('.action-widget').first()).toContainText('Ändern in =');
});

test('a new locale rewrites what the element is already showing', async ({ page }) => {
  await openEditor(page, 'element', { text });
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('Write = instead of ==');
  const element = page.locator('jql-editor');
  await element.evaluate((editor, given) => void Object.assign(editor, given), { locale });
  await expect(page.getByRole('alert')).toHaveText('Schreibe = statt ==Ändern in =');
  await expect(page.getByRole('img', { name: 'Fehler' })).toBeVisible();
  expect(await element.evaluate((editor) => editor.validationMessage)).toBe('Schreibe = statt ==');
});
