import assert from 'node:assert/strict';
import { test } from 'node:test';
import { diagnose, fix, parse } from 'jql-wasm';
import { applyFix } from '../support/edits.js';
import { damagedQuery, junk, sample, validQuery } from '../support/generate.js';

// Model-written: for each code, a clause as typed and as meant.
const CLAUSES = {
  'reserved-word': [
    ['project = INT', 'project = "INT"'],
    ['project = OR', 'project = "OR"'],
    ['project != in', 'project != "in"'],
    ['project = NOT', 'project = "NOT"'],
    ['project IN (AND, A1)', 'project IN ("AND", A1)'],
    ['project IN (A1, ON)', 'project IN (A1, "ON")'],
    ['labels = cf', 'labels = "cf"'],
    ['labels = order', 'labels = "order"'],
    ['user = kim', '"user" = kim'],
    ['status WAS to', 'status WAS "to"'],
    ['assignee IN membersOf(public)', 'assignee IN membersOf("public")'],
  ],
  'missing-quotes': [
    ['status = Ready for Release', 'status = "Ready for Release"'],
    ['status != To Do', 'status != "To Do"'],
    ['status = Not Started', 'status = "Not Started"'],
    ['status = in review', 'status = "in review"'],
    ['status = Work In Progress', 'status = "Work In Progress"'],
    ['status = Waiting on 3rd party', 'status = "Waiting on 3rd party"'],
    ['status WAS In Review', 'status WAS "In Review"'],
    ['status WAS On Hold BY kim', 'status WAS "On Hold" BY kim'],
    ['status NOT IN (On Hold, Done)', 'status NOT IN ("On Hold", Done)'],
    ['type = Purchase Order', 'type = "Purchase Order"'],
    ['Sprint = Sprint 12', 'Sprint = "Sprint 12"'],
    ['Epic Link IN (WEB-1)', '"Epic Link" IN (WEB-1)'],
    ['Start date IS EMPTY', '"Start date" IS EMPTY'],
    ['Last Changed Date > -1d', '"Last Changed Date" > -1d'],
    ['created < 2030/01/02 18:00', 'created < "2030/01/02 18:00"'],
    ["assignee = O'Brien", `assignee = "O'Brien"`],
    ['status = `In Review`', 'status = "In Review"'],
  ],
  'reserved-character': [
    ['assignee IN (a.b+c@example.com, kim)', 'assignee IN ("a.b+c@example.com", kim)'],
    ['due <= 2030/12/31', 'due <= "2030/12/31"'],
    ['due < endOfDay(+3d)', 'due < endOfDay("+3d")'],
    ['text ~ log?n*', 'text ~ "log?n*"'],
    ['labels = c#', 'labels = "c#"'],
  ],
  'unknown-operator': [
    ['votes === 3', 'votes = 3'],
    ['type !== Bug', 'type != Bug'],
    ['type<>Bug', 'type!=Bug'],
    ['votes =< 3', 'votes <= 3'],
    ['votes > = 3', 'votes >= 3'],
    ['type ! = Bug', 'type != Bug'],
    ['summary ~= x', 'summary ~ x'],
    ['summary NOT LIKE "x"', 'summary !~ "x"'],
    ['summary contains x', 'summary ~ x'],
    ['type equals Bug', 'type = Bug'],
    ['labels !IN (a1)', 'labels NOT IN (a1)'],
    ['labels INN (a1)', 'labels IN (a1)'],
    ['labels NTO IN (a1)', 'labels NOT IN (a1)'],
    ['due IS NTO EMPTY', 'due IS NOT EMPTY'],
    ['status CHANGD', 'status CHANGED'],
    ['status NOT CHANGED', 'NOT status CHANGED'],
  ],
  'list-expected': [
    ['type NOT IN "Sub-task"', 'type NOT IN ("Sub-task")'],
    ['type IN Bug, Task', 'type IN (Bug, Task)'],
    ['status WAS IN Done BY kim', 'status WAS IN (Done) BY kim'],
  ],
  'unexpected-list': [
    ['type != (Bug, Task)', 'type NOT IN (Bug, Task)'],
    ['type=(Bug)', 'type IN (Bug)'],
    ['status WAS (Open, Done)', 'status WAS IN (Open, Done)'],
  ],
  'square-brackets': [
    ['labels NOT IN ["x", "y"]', 'labels NOT IN ("x", "y")'],
    ['labels IN [x]', 'labels IN (x)'],
  ],
  'extra-comma': [
    ['labels IN (x, y, )', 'labels IN (x, y )'],
    ['labels IN (x,, y)', 'labels IN (x, y)'],
    ['labels IN (, x)', 'labels IN (x)'],
  ],
  'missing-comma': [['labels IN ("x" "y")', 'labels IN ("x", "y")']],
  'is-needs-empty': [
    ['type IS NOT Bug', 'type != Bug'],
    ['assignee IS currentUser()', 'assignee = currentUser()'],
  ],
  'missing-connective': [
    ['labels = x type IN (Bug)', 'labels = x AND type IN (Bug)'],
    ['labels = x NOT type = Bug', 'labels = x AND NOT type = Bug'],
    ['labels = x (type = Bug)', 'labels = x AND (type = Bug)'],
    ['labels = x cf[1] IS EMPTY', 'labels = x AND cf[1] IS EMPTY'],
  ],
  'dangling-connective': [
    ['labels = x AND AND type = Bug', 'labels = x AND type = Bug'],
    ['(labels = x OR)', '(labels = x)'],
    ['(AND labels = x)', '(labels = x)'],
  ],
  'misspelt-keyword': [
    ['labels = "x" ADN type = Bug', 'labels = "x" AND type = Bug'],
    ['(labels = x ORR type = Bug)', '(labels = x OR type = Bug)'],
    ['NTO labels = x', 'NOT labels = x'],
    ['due IS EMPY', 'due IS EMPTY'],
    ['status CHANGED AFTR -1d', 'status CHANGED AFTER -1d'],
  ],
  'unclosed-parenthesis': [
    ['labels IN (x, y', 'labels IN (x, y)'],
    ['assignee = currentUser(', 'assignee = currentUser()'],
  ],
  'unclosed-string': [
    ['summary ~ "two words', 'summary ~ "two words"'],
    ["summary ~ 'one", "summary ~ 'one'"],
    ['labels IN ("x, y)', 'labels IN ("x", y)'],
  ],
  'illegal-escape': [
    ['summary ~ "\\[a\\] \\\\ b"', 'summary ~ "\\\\[a\\\\] \\\\ b"'],
    ['labels = a\\-b', 'labels = "a\\\\-b"'],
  ],
  'bare-issue-key': [['OPS2-7', 'key = OPS2-7']],
  'curly-quotes': [
    ['summary ~ ‘don’t stop’', "summary ~ 'don’t stop'"],
    ['labels IN (“x”, „y z“)', 'labels IN ("x", "y z")'],
    ['labels = “x"', 'labels = "x"'],
    ['labels = "x y”', 'labels = "x y"'],
    ['labels = «x»', 'labels = "x"'],
    ['summary ~ “a "b c" d”', 'summary ~ "a \\"b c\\" d"'],
  ],
  'unusual-space': [
    ['labels\u202f=\u3000x', 'labels = x'],
    ['labels\u00a0IN\u00a0(x,\u00a0y)', 'labels IN (x, y)'],
  ],
  'invisible-character': [
    ['labels = x\u200b', 'labels = x'],
    ['la\u00adbels = \u200e"x"', 'labels = "x"'],
  ],
  'typographic-sign': [
    ['due > −2w', 'due > -2w'],
    ['key = WEB‑4', 'key = WEB-4'],
    ['votes ≥ 3', 'votes >= 3'],
    ['labels IN （x，y）', 'labels IN (x,y)'],
    ['labels ＝ x', 'labels = x'],
  ],
  'encoded-text': [
    ['votes &gt;= 3', 'votes >= 3'],
    ['labels = &#39;x y&#x27;', "labels = 'x y'"],
    ['labels = &amp;quot;x&amp;quot;', 'labels = "x"'],
    ['labels&nbsp;= x', 'labels = x'],
  ],
};

const CONTEXTS = [
  '#',
  '# AND summary ~ "😀 é"',
  'reporter = "😀" AND # ORDER BY created DESC',
  'votes > 1 AND # AND NOT (due IS EMPTY)',
  'votes > 1 AND (# AND watchers > 1)',
];

const QUERIES = {
  'misplaced-sort': [
    ['type = Bug AND (labels = x ORDER BY key DESC, rank)', 'type = Bug AND labels = x ORDER BY key DESC, rank'],
    ['ORDER BY key type = Bug', 'type = Bug ORDER BY key'],
  ],
  'duplicate-sort': [['order by key desc order by rank', 'order by key desc, rank']],
  'dangling-connective': [['type = Bug or order by key', 'type = Bug order by key']],
  'misspelt-keyword': [
    ['type = Bug ODER BY key', 'type = Bug ORDER BY key'],
    ['type = Bug orderby key', 'type = Bug order by key'],
    ['ORDER BY key DSC', 'ORDER BY key DESC'],
    ['type = Bug andd votes > 1', 'type = Bug and votes > 1'],
  ],
  'sql-syntax': [
    ['WHERE type = Bug', 'type = Bug'],
    ['type IN (Bug) ORDER BY key;', 'type IN (Bug) ORDER BY key'],
  ],
  'code-markup': [
    ['`type = Bug`', 'type = Bug'],
    ['```\ntype = Bug\n```', 'type = Bug'],
  ],
  'invisible-character': [['\ufefftype = Bug\r\nAND votes > 1', 'type = Bug\r\nAND votes > 1']],
};

const problems = (text) => diagnose(text).filter(({ severity }) => severity !== 'hint');

function check(code, typed, meant) {
  const found = problems(typed);
  assert.deepEqual(
    found.map((diagnostic) => diagnostic.code),
    [code],
    typed,
  );
  assert.equal(applyFix(typed, found[0].fixes[0]), meant);
  assert.equal(fix(typed).text, found[0].fixes[0].safe ? meant : typed);
}

for (const [code, pairs] of Object.entries(CLAUSES)) {
  test(`${code} is one diagnostic with the right fix, anywhere in a query`, () => {
    for (const [typed, meant] of pairs) {
      for (const context of CONTEXTS) check(code, context.split('#').join(typed), context.split('#').join(meant));
    }
  });
}

test('mistakes in the shape of the whole query', () => {
  for (const [code, pairs] of Object.entries(QUERIES)) for (const [typed, meant] of pairs) check(code, typed, meant);
});

test('what is between quotes, and the punctuation of other languages, is left alone', () => {
  const values = [
    '"“a” – &amp;"',
    `'say "a” b'`,
    '"a\\" b” c"',
    'O’Brien',
    '日本語（試験）',
    '👨‍👩‍👧',
    'می\u200cخواهم',
    '東京、大阪',
  ];
  for (const value of values) assert.deepEqual(problems(`labels = ${value}`), [], value);
});

test('a choice is never made for the user', () => {
  for (const text of ['a = 1 b = 2', '(a = 1 OR b = 2 AND c = 3', 'a = 1 AND OR b = 2', 'labels IN (ui api)']) {
    assert.deepEqual(fix(text), { text, edits: [] });
    assert.deepEqual(parse(fix(text, { unsafe: true }).text).errors, []);
  }
});

test('fixes that uncover one another come back as edits of the input', () => {
  const text = 'labels = 😀 AND status &lt;&gt; In\u00a0Progress AND type = [Bug, Task,];';
  const result = fix(text);
  assert.equal(result.text, 'labels = 😀 AND status != "In Progress" AND type IN (Bug, Task)');
  assert.equal(applyFix(text, result), result.text);
});

test('more mistakes than are reported are all fixed', () => {
  assert.equal(fix(Array(500).fill('a == 1').join(' OR ')).text, Array(500).fill('a = 1').join(' OR '));
});

test('on any text, all ranges are sound, and fixing ends with no safe fix left', () => {
  for (const text of [...sample(damagedQuery, 4000, 11), ...sample(junk, 3000, 12), ...sample(validQuery, 500, 13)]) {
    for (const { from, to, fixes } of diagnose(text)) {
      assert.ok(from < to && to <= text.length, JSON.stringify(text));
      for (const one of fixes) assert.notEqual(applyFix(text, one), text);
    }
    const result = fix(text);
    assert.equal(applyFix(text, result), result.text);
    assert.deepEqual(fix(result.text).edits, [], JSON.stringify(text));
  }
});

test('two guesses that undo each other end at the first text that comes again', () => {
  for (const word of ['a', 'aa', 'aaa', 'aaaa', 'aaaaa', 'aaaaaa']) {
    const before = `s = "${word}\0 &am ~ "!`;
    assert.equal(fix(`${before}\\tb"`, { unsafe: true }).text, `${before}\\tb"`);
  }
});
