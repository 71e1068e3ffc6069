import assert from 'node:assert/strict';
import { test } from 'node:test';
import { complete, createSchema, parse } from 'jql-wasm';
import { app, completeAt, site } from './support.js';

function offers(cases, schema) {
  for (const [marked, labels] of cases) assert.deepEqual(completeAt(marked, schema).labels, labels, marked);
}

test('fields, wherever a clause can start', () => {
  for (const marked of [
    '$',
    'a = b AND $',
    'a = b ||$',
    '($',
    'NOT $',
    '!$',
    'a = b AND !$',
    'status = AND ($)',
    '= , OR $',
  ]) {
    const { items, wants } = completeAt(marked);
    const project = { label: 'project', insert: 'project', kind: 'field', detail: 'project', type: 'project' };
    assert.deepEqual(items[0], project, marked);
    assert.equal(wants, undefined);
  }
  assert.ok(completeAt('$').labels.includes('ORDER BY'));
  assert.ok(!completeAt('a = b AND $').labels.includes('ORDER BY'));
});

test('matches are ranked: exact, start, alias, start of a word, inside', () => {
  const schema = createSchema({
    fields: ['update', 'Due date', 'dateline', { name: 'when', aliases: ['dated'] }, 'date', 'other'],
  });
  offers([['DATE$', ['date', 'dateline', 'dated', 'Due date', 'update']]], schema);
});

test('the names of 2025 are offered only when typed, and insert the older name', () => {
  assert.ok(!completeAt('$').labels.includes('space'));
  assert.equal(completeAt('workT$').accept(), 'issueType');
  assert.equal(completeAt('key IN votedW$').accept(), 'key IN votedIssues()');
});

test("the field's operators, also word by word", () => {
  offers([
    ['summary $', ['~', '!~', 'IS', 'IS NOT']],
    ['labels $', ['=', '!=', 'IN', 'NOT IN', 'IS', 'IS NOT']],
    ['labels i$', ['IN', 'IS', 'IS NOT']],
    ['labels !$', ['!=']],
    ['labels NOT $', ['IN']],
    ['labels IS $', ['EMPTY', 'NOT']],
    ['labels is not $', ['EMPTY']],
    ['status WAS $', ['EMPTY', 'NOT', 'IN', 'NOT IN']],
    ['status WAS NOT i$', ['IN']],
    ['cf[10] w$', []],
  ]);
  offers([['cf[10052] $', ['~', '!~', 'IS', 'IS NOT']]], site);
  assert.equal(completeAt('unheard $').items.length, 17);
  assert.equal(completeAt('status $WAS NOT IN (a)').accept('IN'), 'status IN (a)');
  assert.equal(completeAt('votes >$= 1').accept('>'), 'votes > 1');
});

test('functions and values that fit the field and the operator', () => {
  offers([
    ['assignee = $', ['currentUser()', 'EMPTY']],
    ['assignee=$', ['currentUser()', 'EMPTY']],
    ['sprint IN $', ['(', 'openSprints()', 'closedSprints()', 'futureSprints()']],
    ['assignee IN (kim, m$', ['membersOf()']],
    ['assignee IN (kim, c$)', ['currentUser()', 'customerDetail()']],
    ['statusCategory = $', ['To Do', 'In Progress', 'Done']],
    ['created > endOf$', ['endOfDay()', 'endOfWeek()', 'endOfMonth()', 'endOfYear()']],
    ['summary ~ $', ['EMPTY']],
    ['assignee IN membersOf($', []],
    ['assignee = "cur$', []],
  ]);
  offers([['assignee = $', ['currentUser()', 'teamOf()', 'deputies()', 'EMPTY']]], site);
});

test("Jira's name for no resolution", () => {
  offers([
    ['resolution = Unres$', ['Unresolved']],
    ['resolution IN (Done, Unres$', ['Unresolved']],
    ['resolution > Unres$', []],
    ['resolution ~ Unres$', []],
    ['status = Unres$', []],
  ]);
});

test('predicates, connectives and sorting', () => {
  offers([
    ['a = b $', ['AND', 'OR', 'ORDER BY']],
    ['a = b o$', ['OR', 'ORDER BY']],
    ['(a = b $', ['AND', 'OR']],
    ['(a IN (b, c))$', ['AND', 'OR', 'ORDER BY']],
    ['a = f(b) $ ORDER BY c', ['AND', 'OR']],
    ['a IN (b $', []],
    ['ORDER BY cf [ $7 ]', []],
    ['status WAS Done $', ['AND', 'OR', 'AFTER', 'BEFORE', 'BY', 'DURING', 'ON', 'ORDER BY']],
    ['status CHANGED FROM (a, b) BY kim $', ['AND', 'OR', 'AFTER', 'BEFORE', 'DURING', 'ON', 'TO', 'ORDER BY']],
    ['(status CHANGED) $', ['AND', 'OR', 'ORDER BY']],
    ['status CHANGED AFTER n$', ['now()']],
    ['status CHANGED DURING $', ['(']],
    ['status CHANGED DURING (-1d, n$', ['now()']],
    ['status CHANGED BY cur$', ['currentUser()']],
    ['a = b ORDER $', ['BY']],
    ['ORDER BY com$', ['component']],
    ['ORDER BY key $', ['ASC', 'DESC']],
    ['ORDER BY key DESC $', []],
    ['ORDER BY key DESC, vote$', ['votes']],
  ]);
});

test('an item replaces the whole token, and is quoted as needed', () => {
  for (const [marked, result, schema] of [
    ['ass$ignxx = kim', 'assignee = kim'],
    ['"epic l$', '"Epic Link"'],
    ["'epic l$x' = 1", '"Epic Link" = 1'],
    ['"epic l$ AND type = Bug', '"Epic Link" AND type = Bug'],
    ['"epic l$ink IS EMPTY', '"Epic Link" IS EMPTY'],
    ['ORDER BY "epic l$ DESC, key', 'ORDER BY "Epic Link" DESC, key'],
    ['statusCategory = "I$n Progress', 'statusCategory = "In Progress"'],
    ['epic l$', '"Epic Link"'],
    ['boil $', '"Boil time"', site],
    ['ORDER BY boil t$', 'ORDER BY "Boil time"', site],
    ['cf[1004$9] = 1', 'cf[10041] = 1', site],
    ['issue.p$', 'issue.property', site],
    ["ORDER BY 'Epic Link'd$", "ORDER BY 'Epic Link'DESC"],
    ['ORDER BY fin$', 'ORDER BY cf[10052]', site],
    ['fin$', '"Finish[Short text]"', site],
    ['assignee = cur$rent() AND a = b', 'assignee = currentUser() AND a = b'],
    ['assignee IN mem$(ops)', 'assignee IN membersOf(ops)'],
    ['assignee IN mem$', 'assignee IN membersOf("")'],
    ['statusCategory = "In $', 'statusCategory = "In Progress"'],
    ['statusCategory = "In P$" OR a = b', 'statusCategory = "In Progress" OR a = b'],
    ['statusCategory = "In P$ AND type = "Bug"', 'statusCategory = "In Progress" AND type = "Bug"'],
    ['statusCategory IN ("T$, Done)', 'statusCategory IN ("To Do", Done)'],
    ['statusCategory = In Pro$', 'statusCategory = "In Progress"'],
    ['summary ~ "😀" AND statusCategory = $x', 'summary ~ "😀" AND statusCategory = "To Do"'],
    ['a = b ORD$ER BY c', 'a = b ORDER BY c'],
    ['ord$', '"order"', app],
  ]) {
    assert.equal(completeAt(marked, schema).accept(), result, marked);
  }
  for (const { label, insert, kind } of completeAt('state = $', app).items) {
    if (kind === 'value') assert.equal(parse(`state = ${insert}`).query.where.operand.value, label);
  }
});

test('fields that share a name are inserted by their id', () => {
  const inserts = (marked) => completeAt(marked, site).items.map(({ insert }) => insert);
  assert.deepEqual(inserts('"R&D$'), ['cf[10060]', 'cf[10061]']);
  assert.deepEqual(inserts('component$'), ['component', 'cf[10001]']);
  assert.deepEqual(inserts('e$').slice(0, 2), ['environment', '"Epic Link"']);
});

test('wants names the values that the host should fetch', () => {
  for (const [marked, field, prefix, replaced, schema] of [
    ['status = $', 'status', '', ''],
    ['status = In$voiced', 'status', 'In', 'Invoiced'],
    ['status NOT IN (Done, "In \\"P$rog")', 'status', 'In "P', '"In \\"Prog"'],
    ['status = "$"', 'status', '', '""'],
    ['status = Ready for Q$', 'status', 'Ready for Q', 'Ready for Q'],
    ['status WAS In Pro$', 'status', 'In Pro', 'In Pro'],
    ['status WAS "Do$ BY kim', 'status', 'Do', '"Do'],
    ['reporter = kim@ex$', 'reporter', 'kim@ex', 'kim@ex'],
    ['"My Team" = a$', 'My Team', 'a', 'a'],
    ['cf[10] IN ($', 'cf[10]', '', ''],
    ['space = $', 'project', '', ''],
    ['status CHANGED TO D$', 'status', 'D', 'D'],
    ['status CHANGED BY k$', 'assignee', 'k', 'k'],
    ['a = b labels = $', 'labels', '', ''],
    ['sprint = $', 'sprint', '', '', site],
    ['WRITER = k$', 'author', 'k', 'k', app],
  ]) {
    const result = completeAt(marked, schema);
    assert.deepEqual([result.wants, result.replaced], [{ field, prefix }, replaced], marked);
  }
  for (const [marked, schema] of [
    ['created > $'],
    ['votes = $'],
    ['Notes ~ $'],
    ['status IS $'],
    ['status IN $'],
    ['status CHANGED ON $'],
    ['status = Open A$'],
    ['Kettle = $', site],
    ['unheard = $', site],
    ['state = $', app],
  ]) {
    assert.ok(!('wants' in completeAt(marked, schema)), marked);
  }
});

test('a sign that a longer one starts with is unfinished', () => {
  assert.equal(completeAt('created >$').accept('>='), 'created >=');
  assert.equal(completeAt('votes<$ 3').accept('<='), 'votes<= 3');
  assert.equal(completeAt('created >$-1d').replaced, '-1d');
  offers([
    ['created >$', ['>', '>=']],
    ['a = b &$& c = d', []],
  ]);
});

test('what the parser recovers from completes as if it were right', () => {
  for (const [marked, right] of [
    ['assignee == cur$', 'assignee = cur$'],
    ['priority <> $', 'priority != $'],
    ['labels like ui $', 'labels ~ ui $'],
    ['sprint NOTIN (op$)', 'sprint NOT IN (op$)'],
    ['labels IN [ui, $]', 'labels IN (ui, $)'],
    ['type = Bug ANDD vot$es > 1', 'type = Bug AND vot$es > 1'],
    ['type = Bug vot$es > 1', 'type = Bug AND vot$es > 1'],
    ['status CHANGED AFTR start$ AND a = b', 'status CHANGED AFTER start$ AND a = b'],
    ['a = b SORT BY $', 'a = b ORDER BY $'],
    ['a = b Order $', 'a = b ORDER $'],
    ['ORDER BY key descending $', 'ORDER BY key DESC $'],
    ['SELECT * FROM issues WHERE $', '$'],
    ['“Epic Link” = $', '"Epic Link" = $'],
    ['statusCategory = “In P$', 'statusCategory = "In P$'],
    ['status = “On H$old” AND a = b', 'status = "On H$old" AND a = b'],
    ['status = &quot;On H$old&quot;', 'status = "On H$old"'],
    ['a\u00a0= b AND\u00a0assi$', 'a = b AND assi$'],
  ]) {
    const [found, expected] = [completeAt(marked), completeAt(right)];
    assert.deepEqual([found.labels, found.wants], [expected.labels, expected.wants], marked);
  }
});

test('fields say their type, and whether they are deprecated', () => {
  const first = (marked, schema) => completeAt(marked, schema).items[0];
  assert.equal(first('assi$').type, 'user');
  assert.equal(first('publ$', app).type, 'date');
  assert.equal(first('boil$', site).type, 'number');
  assert.ok(!('type' in first('issue.p$', site)));
  assert.equal(first('"epic l$', site).deprecated, true);
  assert.ok(!('deprecated' in first('assi$', site)));
});

test('wantsArgument names the argument that the host should fetch', () => {
  for (const [marked, name, index, prefix, replaced, schema] of [
    ['assignee IN membersOf($', 'membersOf', 0, '', ''],
    ['assignee IN MEMBERSOF("$")', 'membersOf', 0, '', '""'],
    ['assignee IN (kim, membersOf("jira-d$ev"))', 'membersOf', 0, 'jira-d', '"jira-dev"'],
    ['assignee IN membersOf(site ad$', 'membersOf', 0, 'site ad', 'site ad'],
    ['key IN linkedWorkItems(A-1, b$)', 'linkedIssues', 1, 'b', 'b'],
    ['key IN linkedIssues($, blocks)', 'linkedIssues', 0, '', ''],
    ['status CHANGED BY membersOf(o$)', 'membersOf', 0, 'o', 'o'],
    ['x IN fromAnApp(a, b, $)', 'fromAnApp', 2, '', ''],
    ['author IN team(a, $', 'team', 1, '', '', app],
  ]) {
    const result = completeAt(marked, schema);
    assert.deepEqual([result.wantsArgument, result.replaced], [{ function: name, index, prefix }, replaced], marked);
    assert.ok(!('wants' in result), marked);
  }
  for (const [marked, schema] of [
    ['assignee = currentUser($)'],
    ['assignee IN membersOf(a, $)'],
    ['assignee IN membersOf(a $)'],
    ['assignee IN membersOf(a)$'],
    ['assignee IN membersOf$(a)'],
    ['assignee IN unheard($)', site],
  ]) {
    assert.ok(!('wantsArgument' in completeAt(marked, schema)), marked);
  }
});

test('increments and other known arguments are built in', () => {
  for (const [marked, result, schema] of [
    ['created > startOfDay($)', 'created > startOfDay(-1)'],
    ['due < endOfWeek(+$)', 'due < endOfWeek("+1")'],
    ['due < startOfDay("+1w$")', 'due < startOfDay("+1w")', site],
    ['published > startOfDay($)', 'published > startOfDay(-1)', app],
    ['key IN linkedIssues(A-1, blocks, "is b$")', 'key IN linkedIssues(A-1, blocks, "is blocked by")'],
    ['project IN projectsWhereUserHasPermission(ed$)', 'project IN projectsWhereUserHasPermission("Edit Issues")'],
    ['"Time to resolution" < remaining(2$', '"Time to resolution" < remaining(2h'],
  ]) {
    assert.equal(completeAt(marked, schema).accept(), result, marked);
  }
  offers([['created > startOfDay(-1m$)', []]]);
  offers([['author IN team(a, $', []]], app);
});

test('a made-up function leads to the real one', () => {
  for (const [marked, result] of [
    ['sprint IN activeS$', 'sprint IN openSprints()'],
    ['sprint IN currentSprint$()', 'sprint IN openSprints()'],
    ['assignee = me$', 'assignee = currentUser()'],
    ['created > tod$', 'created > startOfDay()'],
    ['created > yesterday$', 'created > startOfDay(-1)'],
    ['assignee IN memberOf$(ops)', 'assignee IN membersOf(ops)'],
  ]) {
    assert.equal(completeAt(marked).accept(), result, marked);
  }
  offers([
    ['labels = today$', []],
    ['Squad = act$', []],
  ]);
  offers([['author = myself$', []]], app);
});

test('a long list is cut off after the best items', () => {
  const schema = createSchema({ fields: [...Array.from({ length: 5000 }, (_, index) => `size ${index}`), 'size'] });
  const { labels, truncated } = completeAt('size$', schema);
  assert.deepEqual([labels.length, labels[0], truncated], [300, 'size', true]);
  assert.ok(!('truncated' in completeAt('"size 499$', schema)));
});

test('odd arguments', () => {
  assert.equal(complete('sta', 99).to, 3);
  assert.deepEqual(complete('a'.repeat(4_000_001), 0).items, []);
  for (const offset of [undefined, '1', -1, 0.5, Number.NaN]) {
    assert.throws(() => complete('a', offset), { name: 'TypeError', message: /offset/ });
  }
  assert.throws(() => complete(1, 0), { name: 'TypeError', message: /text/ });
  assert.throws(() => complete('', 0, 'schema'), { name: 'TypeError', message: /options/ });
});
