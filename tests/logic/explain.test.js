import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createSchema, explain, parse, walk } from 'jql-wasm';
import { matcher } from 'jql-wasm/adapter';
import { damagedQuery, junk, random, sample, validQuery } from '../support/generate.js';
import { allRows, config, randomQuery, schema } from './table.js';

const leaves = (line) => line.children?.flatMap(leaves) ?? [line];

/** Each line is `query => its one line of the outline`. */
function check(lines, options) {
  for (const line of lines.trim().split(/\s*\n\s*/)) {
    const [query, words] = line.split(' => ');
    assert.equal(explain(query, options).children[0].text, words, query);
  }
}

test('gives a paragraph, and an outline with ranges', () => {
  const query = 'assignee = currentUser() AND updated >= -14d AND labels != ui ORDER BY priority DESC';
  const condition = (text, from, to) => ({ kind: 'condition', text, from, to });
  assert.deepEqual(explain(query), {
    kind: 'query',
    text: 'All of these: Assignee is me; Updated in the last 14 days; Labels is set and does not include ui. Sorted by priority, highest first.',
    from: 0,
    to: 84,
    children: [
      {
        kind: 'all',
        text: 'All of these:',
        from: 0,
        to: 61,
        children: [
          condition('Assignee is me', 0, 24),
          condition('Updated in the last 14 days', 29, 44),
          condition('Labels is set and does not include ui', 49, 61),
        ],
      },
      { kind: 'sort', text: 'Sorted by priority, highest first', from: 62, to: 84 },
    ],
  });
  assert.deepEqual(explain(''), { kind: 'query', text: 'Everything.', from: 0, to: 0 });
});

test('shows the real grouping, and what NOT does', () => {
  assert.equal(explain('a = 1 OR b = 2 AND c = 3').text, 'Any of these: A is 1; (All of these: B is 2; C is 3).');
  assert.equal(explain('NOT (a = 1 OR votes > 2)').text, 'All of these: A is set and is not 1; Votes is at most 2.');
  const query = '"😀" = 1 AND (NOT b = 2)';
  assert.deepEqual(
    leaves(explain(query)).map(({ from, to }) => query.slice(from, to)),
    ['"😀" = 1', '(NOT b = 2)'],
  );
});

test('its groups, read with the text of their lines, find the same rows', () => {
  const rng = random(3);
  const rows = allRows(['state', 'votes']);
  const meanings = new Map();
  const holds = ({ kind, text, children }, row) =>
    children ? children[kind === 'any' ? 'some' : 'every']((child) => holds(child, row)) : meanings.get(text)(row);
  for (let round = 0; round < 200; round++) {
    const query = randomQuery(rng, ['state', 'votes'], 3);
    const terminal = ({ position }) => {
      const text = query.slice(...position);
      for (const one of [text, `NOT ${text}`])
        meanings.set(explain(one, { schema }).children[0].text, matcher(one, config));
    };
    walk(parse(query), { enterTerminalClause: terminal });
    const outline = explain(query, { schema });
    assert.deepEqual(
      rows.map((row) => holds(outline, row)),
      rows.map(matcher(query, config)),
      query,
    );
  }
});

test('covers every operator', () => {
  check(`
    type = Bug => Issue type is Bug
    status != Done => Status is not Done
    assignee != kim => Assignee is set and is not kim
    assignee = me => Assignee is “me”
    status IN (a, ("b, c")) => Status is one of a, “b, c”
    status NOT IN (a, b) => Status is none of a, b
    assignee NOT IN (a, b, EMPTY) => Assignee is set and is none of a, b
    assignee IN (a, EMPTY) => Assignee is a, or Assignee is empty
    fixVersion = 1.0 => Fix version includes 1.0
    labels IN (a, b) => Labels includes any of a, b
    labels NOT IN (a, b) => Labels is set and includes none of a, b
    due IS EMPTY => Due is empty
    NOT due = null => Due is set
    resolution = Unresolved => Resolution is empty
    resolution > Unresolved => Resolution is more than Unresolved
    resolution ~ Unresolved => Resolution contains “Unresolved”
    "my app"[a].b = 1 => "my app"[a].b is 1
    summary ~ tap => Summary contains “tap”
    summary !~ "hot tap" => Summary is set and does not contain all the words “hot tap”
    summary ~ "\\"hot tap\\"" => Summary contains the phrase “hot tap”
    summary ~ "hot OR tap" => Summary contains a match for the search “hot OR tap”
    votes < 1 => Votes is less than 1
    cf[1] <= 1 => cf[1] is at most 1
    "Story Points" > 1 => Story Points is more than 1
    timeSpent >= "1d 4.5h" => Time spent is at least 1 day 4.5 hours
    priority > Low => Priority is higher than Low
    status WAS Open => Status is or was Open
    assignee WAS NOT EMPTY => Assignee was never empty
    status WAS IN (a, b) => Status is or was one of a, b
    status WAS NOT IN (a, b) => Status was never one of a, b
    NOT status CHANGED => Status was never changed
  `);
});

test('covers every predicate', () => {
  check(`
    status CHANGED FROM a TO (b, c) BY currentUser() => Status was changed from a to b or c by me
    status WAS a AFTER -1w BEFORE 2026-02-03 => Status was a in the last 7 days before 2026-02-03
    status CHANGED AFTER -1d => Status was changed in the last day
    status CHANGED BEFORE -1d => Status was changed more than 1 day ago
    status CHANGED ON startOfWeek() => Status was changed on the same day as the start of this week
    status CHANGED ON 2026-02-03 => Status was changed on 2026-02-03
    status WAS NOT a DURING (-2d, now()) => Status was never a between 2 days ago and now
  `);
});

test('says what a date really means', () => {
  check(`
    created <= 2026-01-31 => Created is no later than the start of 2026-01-31
    due <= 2026-01-31 => Due is no later than 2026-01-31
    updated > 7d => Updated is later than 7 days from now
    updated < "-4w 2d" => Updated is more than 4 weeks 2 days ago
    updated > "-90" => Updated in the last 90 minutes
    updated > -1d => Updated in the last day
    updated > -1H => Updated in the last hour
    updated > "-1" => Updated in the last minute
    updated > "-1d 1h" => Updated in the last 1 day 1 hour
    timeSpent < -1d => Time spent is less than -1d
    due > -7d => Due is later than 7 days ago
    due <= -7d => Due is at least 7 days ago
    due = startOfDay(-1d) => Due is the start of yesterday
    due = endOfMonth(2) => Due is the end of the month 2 months from now
    due = endOfDay(1, 2) => Due is what endOfDay(1, 2) gives
    due >= -7d => Due is no earlier than 7 days ago
    Launch < -1d => Launch is more than 1 day ago
    due < endOfMonth(1) => Due is earlier than the end of next month
    due < startOfMonth("+14d") => Due is earlier than 14 days after the start of this month
    due < startOfDay(0) => Due is earlier than the start of today
  `);
});

test('has words for every function of the catalogue', () => {
  const catalogue = readFileSync(new URL('../../src/schema/functions.txt', import.meta.url), 'utf8');
  for (const row of catalogue.trim().split('\n')) {
    const [names, , list] = row.split('|');
    const parameters = list ? list.split(';') : [];
    const fewest = parameters.filter((name) => !name.includes('?')).length;
    for (let count = fewest; count <= parameters.length + list.endsWith('...'); count++) {
      const given = ['71', '72', '73', '74'].slice(0, count);
      for (const name of names.replaceAll('+', '').split(';')) {
        const { text } = explain(`x = ${name}(${given})`);
        assert.ok(!/[({]/.test(text) && given.every((argument) => text.includes(argument)), text);
      }
    }
  }
  check(`
    assignee IN membersOf(ops) => Assignee is one of the members of ops
    key IN linkedIssues(A-1, blocks, clones) => Issue key is one of the issues linked to A-1 by blocks or clones
    a = mine(1) => A is what mine(1) gives
    assignee = currentUser(kim) => Assignee is what currentUser(kim) gives
  `);
});

test('names the period before and the period after this one', () => {
  for (const end of ['start', 'end']) {
    check(`x = ${end}OfDay(-1) => X is the ${end} of yesterday
           x = ${end}OfDay("+1") => X is the ${end} of tomorrow`);
    for (const period of ['Week', 'Month', 'Year']) {
      check(`x = ${end}Of${period}(-1) => X is the ${end} of last ${period.toLowerCase()}
             x = ${end}Of${period}(1) => X is the ${end} of next ${period.toLowerCase()}`);
    }
  }
});

test('names sorts, and the fields of a schema', () => {
  check(
    'ORDER BY created ASC, rank, key DESC => Sorted by created, earliest first, then by Rank, then by issue key, descending',
  );
  const fields = { page_count: { type: 'number', aliases: ['pages'] }, tags: { many: true }, resolution: {} };
  check(
    `pages > 3 => Page count is more than 3
     tags = a => Tags includes a
     resolution = Unresolved => Resolution is Unresolved`,
    { schema: createSchema({ fields }) },
  );
});

test('explains what it can of a broken query, and says so', () => {
  const { text, children } = explain('status == Open AND votes > AND due IS EMPTY');
  assert.match(text, /^The query has mistakes/);
  assert.deepEqual(
    children[0].children.map(({ kind, text }) => [kind, text]),
    [
      ['condition', 'Status is Open'],
      ['unreadable', 'Not understood: votes >'],
      ['condition', 'Due is empty'],
    ],
  );
  assert.equal(explain('('.repeat(300)).children[0].kind, 'unreadable');
});

test('trusts nothing past the last mistake that is listed', () => {
  const lines = leaves(explain(`${'a == 1 AND '.repeat(120)}b > EMPTY`));
  assert.deepEqual([lines[0].kind, lines.at(-1).kind], ['condition', 'unreadable']);
});

test('takes every word from the locale', () => {
  const locale = {
    'explain.query.sorted': '{sort}: {condition}。',
    'explain.is': '{value} ist {field}',
    'explain.sort': 'Nach {key}',
    'call.currentUser': 'Ich',
    'label.assignee': 'Bearbeiter',
  };
  const { text } = explain('assignee = currentUser() ORDER BY assignee', { locale });
  assert.equal(text, 'Nach Bearbeiter: Ich ist Bearbeiter。');
});

test('takes what joins the words from the locale too', () => {
  const locale = {
    'explain.group': '{heading}[{parts}]',
    'explain.group.inner': '<{parts}|{heading}>',
    'explain.limits': '{first}+{second}',
    'explain.lengths': '{first}&{second}',
  };
  assert.equal(
    explain('status CHANGED FROM a TO b BY c AND (timeSpent = "1w 2d 3h" OR x = "{parts}")', { locale }).text,
    'All of these:[Status was changed from a+to b+by c; <Time spent is 1 week&2 days&3 hours; X is {parts}|Any of these:>].',
  );
});

test('ranges nest in any text, and a valid query has a leaf for each condition', () => {
  function checkRanges({ from, to, text, children = [] }) {
    assert.ok(text && from <= to);
    for (const [index, child] of children.entries()) {
      assert.ok((children[index - 1]?.to ?? from) <= child.from && child.to <= to);
      checkRanges(child);
    }
  }
  for (const query of [...sample(damagedQuery, 500), ...sample(junk, 500)]) checkRanges(explain(query));
  for (const query of sample(validQuery, 500)) {
    const outline = explain(query);
    checkRanges(outline);
    let conditions = 0;
    walk(parse(query), { enterTerminalClause: () => void conditions++ });
    assert.equal(leaves(outline).filter(({ kind }) => kind !== 'sort' && kind !== 'query').length, conditions, query);
  }
});

test('leaves nothing out of a long list', () => {
  assert.match(explain(`key IN (${Array.from({ length: 5000 }, (_, n) => `A-${n}`)})`).text, /A-4998, A-4999\.$/);
});
