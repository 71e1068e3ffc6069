// The chips and pickers of <jql-filters>.
import {
  addFilter,
  chips,
  eventsOf,
  expectValue,
  openBar,
  openChip,
  option,
  options,
  press,
  set,
  value,
} from './filters-page.js';
import { expect, test } from './support.js';

const dialog = (page) => page.getByRole('dialog');
const search = (page) => page.getByRole('searchbox');

test('each condition is a chip, in words', async ({ page }) => {
  await openBar(page);
  for (const [query, ...expected] of [
    ['status in (Open, "In Progress") and updated >= -7d', 'Status: Open, In Progress', 'Updated: last 7 days'],
    ['(assignee = currentUser() AND (sprint IN openSprints()))', 'Assignee: Me', 'Sprint: Open sprints'],
    ['assignee NOT IN (u1, EMPTY) AND labels IS NOT EMPTY', 'Assignee is not: Aiko Tanaka, Empty', 'Labels: not empty'],
    ['labels IN (a, b, c, d, e)', 'Labels: a, b, c +2'],
    ['votes >= 3 AND votes <= 8 AND timeSpent > 2h', 'Votes: between 3 and 8', 'Time spent: more than 2h'],
    ['created >= 2026-01-05 AND created < 2026-02-01', /^Created: Jan 5\s–\s31, 2026$/],
    ['due <= 2026-01-31', 'Due: up to Jan 31, 2026'],
    // Neither is what it seems to be.
    ['created <= 2026-01-31', 'Created is no later than the start of 2026-01-31'],
    ['due >= -7d', 'Due is no earlier than 7 days ago'],
    [
      'summary ~ "\\\\[draft\\\\]" AND summary ~ "dr*"',
      'Summary: contains [draft]',
      'Summary contains a match for the search “dr*”',
    ],
    ['assignee = u2 OR votes > 1', 'Any of these: Assignee is Jonas Berg; Votes is more than 1'],
    ['status WAS Done AND NOT labels = ui', 'Status is or was Done', 'Labels is set and does not include ui'],
    ['issue IN subtasksOf("a = 1")', 'Issue key is one of what subtasksOf("a = 1") gives'],
    ['"<b>x</b>" = "<img src=x>"', '<b>x</b>: <img src=x>'],
  ]) {
    await set(page, { value: query });
    await expect(chips(page)).toHaveText(expected);
  }
  await expect(page.locator('jql-filters :is(b, img)')).toHaveCount(0);
  expect(await eventsOf(page, 'input')).toEqual([]);
});

test('ticks change only their own condition, and taking them back gives the same text', async ({ page }) => {
  const query = "type=Bug and STATUS in (\n  'open'\n)   and votes>1 order by rank";
  await openBar(page, query);
  await openChip(page, 1);
  await expect(options(page)).toHaveText(['Open', 'In Progress', 'Done']);
  await option(page, 'In Progress').click();
  await expectValue(page, query.replace("'open'", `'open', "In Progress"`));
  await press(page, 'Is not');
  await expectValue(page, query.replace("in (\n  'open'", `not in (\n  'open', "In Progress"`));
  await press(page, 'Is');
  await option(page, 'In Progress').click();
  await option(page, 'Open').click();
  await expectValue(page, 'type=Bug   and votes>1 order by rank');
  await option(page, 'Open').click();
  await expectValue(page, query);
  expect(await eventsOf(page, 'change')).toEqual(await eventsOf(page, 'input'));
  expect(await eventsOf(page, 'input')).toHaveLength(6);
});

test('a filter that is added to an OR gets parentheses, and one that is abandoned leaves nothing', async ({ page }) => {
  await openBar(page, 'a = 1 or b = 2');
  await addFilter(page, 'Labels');
  await page.keyboard.press('Escape');
  await expectValue(page, 'a = 1 or b = 2');
  await expect(page.locator('[part~=unset]')).toHaveCount(0);

  await addFilter(page, 'Sprint');
  await expect(options(page)).toHaveText(['Open sprints', 'Completed sprints', 'Future sprints', 'Empty', /23/, /24/]);
  await option(page, 'Open sprints').click();
  await expectValue(page, '(a = 1 or b = 2) and Sprint in openSprints()');
  // One click both closes the picker and removes another chip.
  await page.locator('[part=remove]').first().click();
  await expectValue(page, 'Sprint in openSprints()');
});

test('loading, no results and failure each show', async ({ page }) => {
  await openBar(page, 'assignee = u3');
  await page.evaluate(() => {
    bar.describe = undefined;
    bar.suggest = (request) => new Promise((resolve, reject) => (window.asked = { ...request, resolve, reject }));
  });
  const answer = async (how, given) => {
    await page.waitForFunction(() => window.asked);
    await page.evaluate(
      ([name, what]) => {
        asked[name](name === 'reject' ? new Error(what) : what);
        window.asked = undefined;
      },
      [how, given],
    );
  };
  const status = dialog(page).getByRole('status');
  await openChip(page);
  await expect(status).toHaveText('Loading…');
  await answer('reject', 'down');
  await expect(status).toHaveText('The values could not be loaded.');
  expect(await eventsOf(page, 'suggesterror')).toEqual(['down']);
  await press(page, 'Try again');
  await answer('resolve', [{ value: 'u9', label: '<i>Kim</i>', detail: 'Design' }]);
  await option(page, '<i>Kim</i> Design').click();
  await expect(chips(page)).toHaveText(['Assignee: u3, <i>Kim</i>']);
  await page.getByRole('combobox').fill('zz');
  await answer('resolve', []);
  await expect(status).toHaveText('No results');
  await expect(options(page)).toHaveCount(0);
});

test('without suggest a value can be typed, unless the schema lists all there are', async ({ page }) => {
  await openBar(page);
  await page.evaluate(() => {
    const fields = { tag: {}, state: { values: ['Draft'], closed: true, operators: ['='] } };
    Object.assign(bar, { suggest: null, schema: jql.createSchema({ fields }) });
  });
  await expect(search(page)).toHaveCount(0);
  await addFilter(page, 'Tag');
  await page.getByRole('combobox').fill('x") OR (y');
  await page.keyboard.press('Enter');
  await expectValue(page, 'tag = "x\\") OR (y"');
  await page.keyboard.press('Escape');
  await addFilter(page, 'State');
  await expect(options(page)).toHaveText(['Draft']);
  await expect(dialog(page).getByRole('button')).toHaveCount(0);
  await page.getByRole('combobox').fill('zz');
  await expect(options(page)).toHaveCount(0);
});

test('dates, numbers, durations and words', async ({ page }) => {
  await openBar(page);
  await addFilter(page, 'Created');
  await option(page, 'Date range').click();
  await page.getByLabel('From').fill('2026-02-28');
  await page.getByLabel('To', { exact: true }).fill('2026-02-01');
  await press(page, 'Apply');
  await expectValue(page, '');
  await page.getByLabel('To', { exact: true }).fill('2026-02-28');
  await press(page, 'Apply');
  await expectValue(page, 'created >= "2026-02-28" AND created < "2026-03-01"');
  await openChip(page);
  await option(page, 'Last 30 days').click();
  await expectValue(page, 'created >= -30d');

  await set(page, { value: 'due="2026/1/5"' });
  await openChip(page);
  await option(page, 'Date range').click();
  await press(page, 'Apply');
  await expectValue(page, 'due="2026/1/5"');

  await set(page, { value: 'timeSpent>1h' });
  await openChip(page);
  await page.getByLabel('Value').fill('soon');
  await page.keyboard.press('Enter');
  await expectValue(page, 'timeSpent>1h');
  await page.getByLabel('Value').fill('2h 30m');
  await page.keyboard.press('Enter');
  await expectValue(page, 'timeSpent>"2h 30m"');

  await set(page, { value: '' });
  await addFilter(page, 'Votes');
  await page.getByLabel('Value').fill('1e3');
  await page.keyboard.press('Enter');
  await addFilter(page, 'Summary');
  await page.getByLabel('Words').fill('[a] OR b*');
  await page.keyboard.press('Enter');
  await expectValue(page, 'votes = 1000 AND summary ~ "\\\\[a\\\\] or b\\\\*"');
});

test('a number with an exponent keeps its value', async ({ page }) => {
  await openBar(page, 'votes > 1');
  await openChip(page);
  // In Firefox, `fill` appends to what a number input holds.
  await page.getByLabel('Value').press('ControlOrMeta+a');
  await page.keyboard.type('1.1e-22');
  await page.keyboard.press('Enter');
  await expectValue(page, `votes > 0.${'0'.repeat(21)}11`);
});

test('the German words for a length of time suit one unit and many', async ({ page }) => {
  const query = 'updated >= -1d AND created >= -7d AND due >= now() AND due <= 1w';
  await openBar(page, query, { code: "\nimport { de } from 'jql-wasm/locales'; bar.locale = de;" });
  await expect(chips(page)).toHaveText([
    /: bis zu 1 Tag zurück$/,
    /: bis zu 7 Tage zurück$/,
    /: bis zu 1 Woche voraus$/,
  ]);
});

test('a field is found without its accents', async ({ page }) => {
  await openBar(page, '', { code: "\nimport { fr } from 'jql-wasm/locales'; bar.locale = fr;" });
  await press(page, 'Ajouter un filtre');
  await page.keyboard.type('echeance');
  await expect(page.getByRole('option')).toHaveText([/échéance/]);
});

test('the search box, pinned fields and the sort', async ({ page }) => {
  const body = '<jql-filters pinned="assignee, type"></jql-filters>';
  await openBar(page, 'votes > 1 and issuetype = Bug and text ~ tea order by key, created', { body });
  await expect(page.locator('[part~=pinned]')).toHaveText(['Assignee', 'Issue type: Bug']);
  await expect(chips(page)).toHaveText(['Issue type: Bug', 'Votes: more than 1']);
  await expect(search(page)).toHaveValue('tea');
  await search(page).fill('c++ AND ');
  await expectValue(page, 'votes > 1 and issuetype = Bug and text ~ "c\\\\+\\\\+ and" order by key, created');
  await expect(search(page)).toHaveValue('c++ AND ');
  await search(page).fill('');
  await search(page).press('Enter');
  expect(await eventsOf(page, 'submit')).toEqual(['votes > 1 and issuetype = Bug order by key, created']);

  await press(page, 'Remove Issue type: Bug');
  await expect(page.locator('[part~=pinned]')).toHaveText(['Assignee', 'Issue type']);
  await press(page, 'Assignee');
  await option(page, 'Me').click();
  await page.keyboard.press('Escape');
  await press(page, 'Sort: Issue key, Created');
  await option(page, 'Created').click();
  await expectValue(page, 'votes > 1 and assignee = currentUser() order by created desc');
  await press(page, 'Ascending');
  await page.keyboard.press('Escape');
  await press(page, 'Remove Sort: Created (Ascending)');
  await expectValue(page, 'votes > 1 and assignee = currentUser()');
});

test('what has no picker is edited as text, and must stay one condition', async ({ page }) => {
  await openBar(page, 'a=1 and status WAS Done and b=2');
  await openChip(page, 1);
  const text = dialog(page).getByRole('textbox');
  await expect(text).toHaveValue('status WAS Done');
  for (const [typed, note] of [
    ['x = 1) OR (y = 2', /\)/],
    ['x = 1 ORDER BY y', 'Write a condition here, without ORDER BY.'],
  ]) {
    await text.fill(typed);
    await text.press('Enter');
    await expect(dialog(page).getByRole('alert')).toHaveText(note);
  }
  await text.fill('x = 1 OR y = 2');
  await text.press('Enter');
  await expectValue(page, 'a=1 and (x = 1 OR y = 2) and b=2');
});

test('a placeholder is kept, and no picker takes it for a value', async ({ page }) => {
  const query = 'status = Open AND assignee = "{{user}}" AND due > {{day}} AND {{more}} ORDER BY {{sort}}';
  await openBar(page, query, { body: '<jql-filters placeholders></jql-filters>' });
  await expect(chips(page)).toHaveText(['Status: Open', /^Assignee is.*user/, /^Due is.*day/, /more/]);
  await openChip(page, 1);
  await expect(dialog(page).getByRole('textbox')).toHaveValue('assignee = "{{user}}"');
  await page.keyboard.press('Escape');
  await openChip(page);
  await option(page, 'Done').click();
  await expectValue(page, query.replace('= Open', 'IN (Open, Done)'));
});

test('a broken query shows its problem, and is mended only by choice', async ({ page }) => {
  await openBar(page, 'votes > 1 AND status == Open AND type =');
  await expect(chips(page)).toHaveText(['Votes: more than 1', 'status == Open', 'type =']);
  await expect(page.locator('[part=problem]')).toContainText('Write = instead of ==');
  await expect(page.locator('[part=remove]')).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'Add filter' })).toBeDisabled();
  expect(await page.evaluate(() => bar.validity.customError)).toBe(true);
  await press(page, 'Change to =');
  await press(page, 'Edit as text');
  await page.keyboard.type(' Bug\n');
  await expectValue(page, 'votes > 1 AND status = Open AND type = Bug');
  await expect(page.locator('[part=problem]')).toHaveText('');
});

test('a picker closes when something else changes the query', async ({ page }) => {
  await openBar(page, 'status = Open');
  await openChip(page);
  await option(page, 'Done').click();
  // An app that refuses an edit sets the last value again.
  await set(page, { value: 'status = Open' });
  await expect(option(page, 'Done')).toHaveAttribute('aria-selected', 'false');
  await set(page, { value: 'votes = 1' });
  await expect(dialog(page)).toBeHidden();
  await expect(chips(page)).toHaveText(['Votes: exactly 1']);
});

test('5,000 fields and 5,000 conditions make few elements', async ({ page }) => {
  await openBar(page);
  await page.evaluate(() => {
    const fields = Array.from({ length: 5000 }, (_, n) => ({
      name: `Field ${n % 4999}`,
      id: `cf[${n}]`,
      type: 'number',
    }));
    bar.schema = jql.createSchema({ kind: 'jira', fields: [...fields, { name: 'fixVersion' }] });
  });
  await press(page, 'Add filter');
  await expect(options(page)).toHaveCount(100);
  for (const [typed, expected] of [
    ['4321', ['Field 4321']],
    ['fix ver', ['Fix version']],
    ['field 0', ['Field 0 cf[0]', 'Field 0 cf[4999]']],
  ]) {
    await page.getByRole('combobox').fill(typed);
    await expect(options(page)).toHaveText(expected);
  }
  await options(page).last().click();
  await page.keyboard.type('7\n');
  expect(await value(page)).toBe('cf[4999] = 7');

  await set(page, { value: Array.from({ length: 5000 }, (_, n) => `cf[${n}] = 1`).join(' AND ') });
  await expect(chips(page)).toHaveCount(200);
  await expect(page.locator('[part=rest]')).toHaveText('4800 more');
});

test('chips, pickers and the search for a field follow the locale', async ({ page }) => {
  await openBar(page, 'updated >= -7d AND due <= 2026-01-31 AND (a = 1 OR b = 2)');
  const locale = {
    'filters.language': 'de',
    'filters.add': 'Filter hinzufügen',
    'filters.date.last': 'letzte {length}',
    'filters.date.until': 'bis {day}',
    'label.updated': 'Aktualisiert',
    'explain.any': 'Eines davon:',
  };
  await set(page, { locale });
  await expect(chips(page)).toHaveText(['Aktualisiert: letzte 7 Tage', 'Due: bis 31.01.2026', /^Eines davon: /]);
  await press(page, 'Filter hinzufügen');
  await page.getByRole('combobox').fill('aktuali');
  await expect(options(page)).toHaveText(['Aktualisiert']);
});

test('the focus returns to a chip that was edited as text', async ({ page }) => {
  await openBar(page, 'a = 1 AND NOT b = 2 AND c = 3');
  for (const typed of ['NOT b = 5', 'votes > 5']) {
    await openChip(page, 1);
    await dialog(page).getByRole('textbox').fill(typed);
    await page.keyboard.press('Enter');
    await expectValue(page, `a = 1 AND ${typed} AND c = 3`);
    await expect(chips(page).nth(1).getByRole('button').first()).toBeFocused();
  }
});

test('a click that also closes a picker removes the chip that it began on', async ({ page }) => {
  await openBar(page, 'labels = ui AND labels = b AND labels = c');
  await openChip(page);
  await option(page, 'ui').click();
  const remover = await page.getByRole('button', { name: 'Remove Labels: b' }).elementHandle();
  await remover.dispatchEvent('pointerdown');
  await remover.dispatchEvent('click');
  await expectValue(page, 'labels = c');
});

test('an emptied search box does not take the words of another chip', async ({ page }) => {
  await openBar(page, 'text ~ tea AND text ~ milk');
  await search(page).fill('');
  await expectValue(page, 'text ~ milk');
  await expect(search(page)).toHaveValue('');
  await expect(chips(page)).toHaveText(['Text: contains milk']);
  await page.keyboard.type('rum');
  await expectValue(page, 'text ~ "rum" AND text ~ milk');
});

test('adding a field that holds one value opens the chip that it has', async ({ page }) => {
  await openBar(page);
  for (const [query, field, ticked, expected] of [
    ['status = Open', 'Status', 'Done', 'status IN (Open, Done)'],
    // Neither of these can contradict itself.
    ['status != Open', 'Status', 'Done', 'status != Open AND status = Done'],
    ['labels = ui', 'Labels', 'api', 'labels = ui AND labels = api'],
  ]) {
    await set(page, { value: query });
    await addFilter(page, field);
    await option(page, ticked).click();
    await expectValue(page, expected);
    await page.keyboard.press('Escape');
  }
});

test('"is not" writes only operators that the field has', async ({ page }) => {
  await openBar(page, 'one IN (x, y) AND two IS EMPTY');
  await page.evaluate(() => {
    const values = ['x', 'y'];
    const fields = { one: { values, operators: ['=', '!=', 'in'] }, two: { values, operators: ['=', 'is', 'is not'] } };
    bar.schema = jql.createSchema({ fields });
  });
  await openChip(page);
  await expect(page.getByRole('button', { name: 'Is not', exact: true })).toBeDisabled();
  await option(page, 'y').click();
  await press(page, 'Is not');
  await option(page, 'y').click();
  await expectValue(page, 'one != y AND two IS EMPTY');
  await page.keyboard.press('Escape');
  await openChip(page, 1);
  await press(page, 'Is not');
  await expect(options(page)).toHaveText(['Empty']);
});

test('a value is quoted on a chip where it would read as something else', async ({ page }) => {
  await openBar(page, 'labels = "empty" AND labels IS EMPTY AND status IN ("Done, at last", Open)');
  await expect(chips(page)).toHaveText(['Labels: "empty"', 'Labels: empty', 'Status: "Done, at last", Open']);
});

test('without describe, a chip takes the names that its picker has loaded', async ({ page }) => {
  await openBar(page, 'assignee = u2');
  await set(page, { describe: null });
  await expect(chips(page)).toHaveText(['Assignee: u2']);
  await openChip(page);
  await expect(chips(page)).toHaveText(['Assignee: Jonas Berg']);
});

test('a hidden input can hold the query', async ({ page }) => {
  const body = '<jql-filters for="q"></jql-filters><input id="q" type="hidden" value="a = 1 AND b = 2">';
  await openBar(page, '', { body });
  await press(page, 'Remove A: 1');
  await expect(page.locator('#q')).toHaveValue('b = 2');
});

test('the search box looks disabled while the query is broken', async ({ page }) => {
  await openBar(page, 'status =');
  await expect(search(page)).toBeDisabled();
  await expect(page.locator('[part=search]')).toHaveCSS('opacity', '0.6');
});

test('unticking keeps the layout of a list, and ticking again gives the same text', async ({ page }) => {
  const query = "labels in(\n  'a',\n  b,\n  null,\n  c\n) and x=1";
  await openBar(page, query);
  await openChip(page);
  for (const [label, list] of [
    ['b', "'a',\n  null,\n  c"],
    ['a', 'null,\n  c'],
    ['ui', 'null,\n  c, ui'],
    ['c', 'null, ui'],
    ['a', "'a',\n  null, ui"],
    ['ui', "'a',\n  null"],
    ['c', "'a',\n  null,\n  c"],
  ]) {
    await option(page, label).click();
    await expectValue(page, `labels in(\n  ${list}\n) and x=1`);
  }
  await option(page, 'b').click();
  await expectValue(page, query);
});

test('one end of a range keeps its value as written while the other comes or goes', async ({ page }) => {
  await openBar(page);
  for (const [query, end, day, expected] of [
    ['due > "2026/1/1"', 'To', '2026-03-05', 'due > "2026/1/1" AND due <= "2026-03-05"'],
    ['due < "2026/2/1"', 'From', '2026-01-05', 'due >= "2026-01-05" AND due < "2026/2/1"'],
    ['due>"2026/1/1" and due<"2026/2/1"', 'From', '', 'due<"2026/2/1"'],
    ['due>"2026/1/1" and due<"2026/2/1"', 'To', '', 'due>"2026/1/1"'],
  ]) {
    await set(page, { value: query });
    await openChip(page);
    await option(page, 'Date range').click();
    await page.getByLabel(end, { exact: true }).fill(day);
    await press(page, 'Apply');
    await expectValue(page, expected);
  }
});

test('a duration shows its unit, and its range cannot end before it starts', async ({ page }) => {
  await openBar(page, 'timeSpent >= 90 AND timeSpent <= 3h');
  await expect(chips(page)).toHaveText(['Time spent: between 90 minutes and 3h']);
  await openChip(page);
  await page.getByLabel('From').fill('5h');
  await expect(page.getByLabel('To', { exact: true })).toHaveJSProperty(
    'validationMessage',
    'The range ends before it starts.',
  );
  await page.getByLabel('From').fill('2h');
  await press(page, 'Apply');
  await expectValue(page, 'timeSpent >= 2h AND timeSpent <= 3h');
});
