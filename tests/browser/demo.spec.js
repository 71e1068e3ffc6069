import { combine, fix } from 'jql-wasm';
import { colourOf, expect, expectAccessible, paste, test } from './support.js';

const open = (page, query) => page.goto(query === undefined ? '/' : `/?q=${encodeURIComponent(query)}`);
const editor = (page) => page.getByRole('combobox', { name: 'JQL query' });
const press = (page, name) => page.getByRole('button', { name }).click();
const keys = (page) => page.locator('.issue-key');
const expectQuery = (page, query) => expect(page.locator('.cm-line')).toHaveText(query.split('\n'));

async function pane(page, name) {
  await page.getByRole('tab', { name }).click();
  return page.getByRole('tabpanel', { name });
}

test('typing gives colours and squiggles, also after an emoji', async ({ page }) => {
  await open(page, '');
  await editor(page).pressSequentially('summary ~ "🚀" AND status == Done AND key = ');
  await expect(editor(page).locator('.jql-field')).toHaveText(['summary', 'status', 'key']);
  await expect(editor(page).locator('.jql-string')).toHaveText('"🚀"');
  const kinds = ['field', 'operator', 'string', 'keyword', 'value'];
  const colours = await Promise.all(kinds.map((kind) => colourOf(editor(page).locator(`.jql-${kind}`).first())));
  expect(new Set(colours).size).toBe(kinds.length);

  const squiggles = page.locator('.cm-lintRange-error');
  await expect(squiggles).toHaveText(['==', '=']);
  await expect(squiggles.first()).toHaveCSS('text-decoration-style', 'wavy');
  await expect(page.locator('#diagnostics li')).toHaveCount(2);
});

test('every example is free of errors, but for those that show one', async ({ page }) => {
  await open(page, 'x');
  for (const chip of await page.locator('.chip').all()) {
    await editor(page).press('Control+a');
    await paste(page, '(');
    await expect(page.locator('#diagnostics .problem-error')).toHaveCount(1);
    await chip.click();
    await expect(chip).toHaveAttribute('aria-pressed', 'true');
    const title = await chip.textContent();
    if (title === 'Needs fixing') await expect(page.locator('#diagnostics .problem-error').nth(2)).toBeVisible();
    else if (title === 'Refused by the server') await expect(page.getByRole('alert')).toContainText("'MOBILE'");
    else await expect(page.locator('#diagnostics :is(.problem-error, .problem-warning)')).toHaveCount(0);
    if (!['Needs fixing', 'History'].includes(title)) await expect(page.locator('#issue-count')).toHaveText(/^[1-9]/);
  }
});

test('people show by name', async ({ page }) => {
  await open(page);
  await press(page, 'People');
  await expect(editor(page)).toHaveText('assignee IN (Mira Okafor, Jonas Berg) AND reporter != Aiko Tanaka');
});

test('fix buttons, Fix and Format change the query', async ({ page }) => {
  await open(page, 'type==Bug AND priorty=High');
  await press(page, /^Format$/);
  await expect(page.getByRole('status')).toHaveText('Fix the syntax errors first.');
  await press(page, /^Fix$/);
  // Until the query has been checked again, the pane still has the buttons of the text before the fix.
  await expect(page.locator('#diagnostics li')).toHaveCount(1);
  await page
    .locator('#diagnostics')
    .getByRole('button', { name: /priority/ })
    .click();
  await press(page, /^Format$/);
  await expectQuery(page, 'type = Bug AND priority = High');
});

test('the filter bar and the buttons keep the text, and each is one step of undo', async ({ page }) => {
  const steps = [
    'project=APP  or  labels = maps',
    '(project=APP  or  labels = maps) and issuetype = Bug',
    '(project=APP  or  labels = maps) and issuetype = Bug order by created DESC',
  ];
  const text = async () => (await editor(page).textContent()).toLowerCase();
  await open(page, steps[0]);
  await press(page, 'Add filter');
  await page.getByRole('option', { name: 'Issue type' }).click();
  await page.getByRole('option', { name: 'Bug' }).click();
  expect(await text()).toBe(steps[1].toLowerCase());
  await page.keyboard.press('Escape');
  await press(page, 'Sort');
  await page.getByRole('option', { name: 'Created' }).click();
  await page.keyboard.press('Escape');
  expect(await text()).toBe(steps[2].toLowerCase());
  await editor(page).getByText('labels').click();
  await press(page, 'Remove clause');
  expect(await text()).toMatch(/^\(?project=app\)? and issuetype = bug order by created desc$/);

  for (const step of steps.toReversed()) {
    await press(page, 'Undo');
    expect(await text()).toBe(step.toLowerCase());
  }
  await expect(page.locator('[part~=filter]')).toHaveText(['Any of these: Project is APP; Labels includes maps']);
});

for (const [name, row, marked] of [
  ['Words', (panel) => panel.getByText('Status is Done'), 'status = Done'],
  ['Tokens', (panel) => panel.getByText('Done'), 'Done'],
  ['Tree', (panel) => panel.locator('[data-from="19"][data-to="32"]').first(), 'status = Done'],
  ['Jast', (panel) => panel.getByText('"status"').first(), 'status'],
]) {
  test(`pointing in the ${name} pane marks the text`, async ({ page }) => {
    await open(page, 'summary ~ "🚀" AND status = Done');
    await row(await pane(page, name)).hover();
    await expect(page.locator('.pointed-text')).toHaveText(marked);
    await page.getByRole('heading', { level: 1 }).hover();
    await expect(page.locator('.pointed-text')).toHaveCount(0);
  });
}

test('the panes work by keyboard, and the Jast pane holds JSON', async ({ page }) => {
  await open(page, 'status = "<img>"');
  await page.getByRole('tab', { name: 'Diagnostics' }).press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowDown');
  await expect(page.locator('.pointed-text')).toHaveText('status');
  const jast = JSON.parse(await (await pane(page, 'Jast')).textContent());
  expect(jast.query.where.operand.value).toBe('<img>');
});

test('the table filters as you type, and keeps its rows while the query is broken', async ({ page }) => {
  await open(page, '');
  await expect(keys(page)).toHaveCount(24);
  await editor(page).pressSequentially('labels = crash');
  await expect(keys(page)).toHaveText(['APP-214', 'APP-190']);
  await page.keyboard.type(' ORDER BY');
  await expect(page.locator('#issues .note')).toContainText('syntax errors');
  await expect(keys(page)).toHaveCount(2);
  await page.keyboard.type(' priority ASC');
  await expect(keys(page)).toHaveText(['APP-190', 'APP-214']);
});

test('the SQL pane binds values as parameters', async ({ page }) => {
  await open(page, '"Story Points" > 4321');
  const sql = await pane(page, 'SQL');
  await expect(sql.locator('.sql')).toContainText(/select \* from "issues"\s+where .*"points".* > .*\$1/s);
  await expect(sql.locator('.parameters')).toContainText('4321');
  await press(page, 'History');
  await expect(sql).toContainText('cannot answer');
});

test('the results that the front page quotes are true', async ({ page }) => {
  await open(page);
  const samples = await page.locator('.features pre:has(small)').allTextContents();
  expect(samples).toHaveLength(2);
  for (const sample of samples) {
    const [, name, call, result] = sample.match(/import \{ (\w+) .*\n\n(.*);\n\/\/ '(.*)'/);
    expect(new Function(name, `return ${call}`)({ combine, fix }[name])).toBe(result);
  }
});

test('completion knows the made-up site', async ({ page }) => {
  await open(page, '');
  await editor(page).pressSequentially('stor');
  await page.getByRole('option', { name: 'Story Points' }).click();
  await page.keyboard.type(' > 3 AND status = rev');
  await page.getByRole('option', { name: 'In Review' }).click();
  await expectQuery(page, '"Story Points" > 3 AND status = "In Review"');
});

for (const [name, query] of [
  ['a query', 'summary ~ "a+b & #c 100% 🚀"'],
  ['a query too long for a request', `key IN (${'APP-1, '.repeat(3000)}APP-214)`],
]) {
  test(`the address restores ${name}`, async ({ page }) => {
    await open(page, '');
    await editor(page).click();
    await paste(page, query);
    await expect(page).toHaveURL(/q=./);
    await page.reload();
    await editor(page).press('Control+End');
    await expect(editor(page)).toContainText(query.slice(-40));
    await expect((await pane(page, 'Tree')).locator('.row-range').first()).toHaveText(`0–${query.length}`);
  });
}

for (const colorScheme of ['light', 'dark']) {
  for (const width of [1280, 340]) {
    test(`fits and passes axe at ${width} px in ${colorScheme}`, async ({ page }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      const check = async () => {
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
        await expectAccessible(page);
      };
      await open(page);
      await press(page, 'Needs fixing');
      await expect(page.locator('#diagnostics li').first()).toBeVisible();
      await check();
      await press(page, 'This sprint');
      await pane(page, 'Tree');
      await check();
      await page.goto('/rendered.html');
      await check();
    });
  }
}

test('the language switch changes messages, fixes and words, and leaves the query', async ({ page }) => {
  await open(page, 'assignee == currentUser()');
  const choose = (label) => page.getByRole('combobox', { name: 'Language of messages' }).selectOption({ label });
  const problems = page.locator('#diagnostics');
  await choose('Deutsch');
  await expect(problems.getByText('Schreiben Sie = statt ==')).toHaveAttribute('lang', 'de');
  await expect(page.getByRole('combobox', { name: 'JQL-Abfrage' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Filter hinzufügen' })).toBeVisible();
  await expectQuery(page, 'assignee == currentUser()');
  await expectAccessible(page);
  await problems.getByRole('button', { name: 'Durch = ersetzen' }).click();
  await expectQuery(page, 'assignee = currentUser()');

  const words = await pane(page, 'Words');
  await choose('日本語');
  await expect(words).toHaveText('担当者が自分');
  await choose('English');
  await expect(words).toHaveText('Assignee is me');
});
