// Runs the examples of docs/editor-messages.md as they are written.
import { join } from 'node:path';
import { codeBlocks } from '../support/docs.js';
import { content } from './element-page.js';
import { expect, openPage, root, test } from './support.js';

const [names, messages, language, ...untested] = codeBlocks(join(root, 'docs/editor-messages.md'));

test('every example has a test here', () => {
  expect(untested).toEqual([]);
});

test('names for ids', async ({ page }) => {
  await openPage(page, names.code);
  await expect(content(page)).toHaveText('assignee = Mira Okafor');
});

test("Jira's refusal stands under the box, and the value that it names is underlined", async ({ page }) => {
  const refusal = "The value 'NOPE' does not exist for the field 'project'.";
  await page.route('**/rest/api/**', (route) => route.fulfill({ status: 400, json: { errorMessages: [refusal] } }));
  await openPage(page, messages.code);
  await content(page).fill('project = NOPE');
  await page.getByRole('button', { name: 'Search' }).click();
  await expect(page.getByRole('alert')).toHaveText(refusal);
  await expect(page.locator('.cm-lintRange-error')).toHaveText('NOPE');
  await expect(page.getByRole('button')).toHaveAttribute('aria-busy', 'false');
});

test('a locale gives the labels and their arguments, and English stands in for what it lacks', async ({ page }) => {
  await openPage(page, language.code);
  await content(page).fill('a == 1 AND b == 2 AND c == 3 AND d == 4');
  await page.getByRole('button', { name: 'Zoeken' }).click();
  await expect(page.getByRole('alert')).toContainText('Meer problemen: 1');
  await expect(content(page)).toHaveAttribute('aria-label', 'JQL query');
});
