import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { parse } from 'jql-wasm';
import { EMPTY, fn, jql, Operator, query, where } from 'jql-wasm/builder';

const DATE = new Date('2026-02-03T23:15:30.250Z');
const TIME = DATE.getTime();

/** Each case is a function of a new builder, and the JQL that it must give. */
function check(name, cases) {
  test(name, () => {
    for (const [build, expected] of cases) assert.equal(String(build(where())), expected, `${build}`);
  });
}

describe('connectives', () => {
  check('follow the standard precedence', [
    [(b) => b, ''],
    [(b) => b.votes(1).or().votes(2).and().votes(3), 'votes = 1 OR (votes = 2 AND votes = 3)'],
    [(b) => b.not().votes(1).and().votes(2), 'NOT votes = 1 AND votes = 2'],
    [(b) => b.not().not().votes(1), 'NOT NOT votes = 1'],
    [(b) => b.sub().votes(1).or().votes(2).endsub().and().votes(3), '(votes = 1 OR votes = 2) AND votes = 3'],
    [(b) => b.not().sub().votes(1).and().votes(2).endsub(), 'NOT (votes = 1 AND votes = 2)'],
    [(b) => b.sub().sub().votes(1).endsub().endsub(), 'votes = 1'],
  ]);

  check('have defaults', [
    [(b) => b.defaultAnd().votes(1).not().votes(2).votes(3), 'votes = 1 AND NOT votes = 2 AND votes = 3'],
    [(b) => b.defaultAnd().votes(1).sub().votes(2).or().votes(3).endsub(), 'votes = 1 AND (votes = 2 OR votes = 3)'],
    [
      (b) => b.votes(1).or().defaultAnd().votes(2).votes(3).defaultOr().votes(4),
      'votes = 1 OR (votes = 2 AND votes = 3) OR votes = 4',
    ],
    [(b) => b.defaultOr().votes(1).not().sub().clear().votes(2), 'votes = 2'],
  ]);

  check('treat a range and an added clause as one unit', [
    [(b) => b.not().votes().range(1, 5), 'NOT (votes >= 1 AND votes <= 5)'],
    [(b) => b.not().createdBetween('-2w', '-1w'), 'NOT (created >= "-2w" AND created <= "-1w")'],
    [(b) => b.not().addClause('x = 1 or y = 2'), 'NOT (x = 1 OR y = 2)'],
    [(b) => b.votes(1).and().addClause(jql`x = ${1} OR y = 2`), 'votes = 1 AND (x = 1 OR y = 2)'],
    [(b) => b.addClause(where().votes(1).or().votes(2)).and().votes(3), '(votes = 1 OR votes = 2) AND votes = 3'],
    [(b) => b.addClause(parse('x in (1, "2")').query.where), 'x IN (1, "2")'],
  ]);
});

describe('shortcuts', () => {
  const same = `affectedVersion assignee category component created fixVersion issueType labels lastViewed level
    originalEstimate priority project reporter resolution resolutionDate status statusCategory timeSpent updated voter
    votes watcher workRatio`.split(/\s+/);
  const renamed = {
    currentEstimate: 'remainingEstimate',
    due: 'dueDate',
    issue: 'key',
    issueParent: 'parent',
    savedFilter: 'filter',
    watches: 'watchers',
  };
  const fields = [...same.map((name) => [name, name]), ...Object.entries(renamed)];

  check(
    'a field takes one value, several, a list, or an operator',
    fields.flatMap(([name, field]) => [
      [(b) => b[name]('x'), `${field} = "x"`],
      [(b) => b[name]('x', 2), `${field} IN ("x", 2)`],
      [(b) => b[name](['x']), `${field} IN ("x")`],
      [(b) => b[name](new Set(['x', 'y'])), `${field} IN ("x", "y")`],
      [(b) => b[name](runInNewContext('new Set([1])')), `${field} IN (1)`],
      [(b) => b[name]().notEq('x'), `${field} != "x"`],
    ]),
  );

  check(
    'text fields search',
    ['comment', 'description', 'environment', 'summary'].flatMap((name) => [
      [(b) => b[name]('hot tap*'), `${name} ~ "hot tap*"`],
      [(b) => b[name]().notLike('x'), `${name} !~ "x"`],
    ]),
  );

  check(
    'date fields have After and Between',
    ['created', 'due', 'lastViewed', 'resolutionDate', 'updated'].flatMap((name) => {
      const field = renamed[name] ?? name;
      return [
        [(b) => b[`${name}After`](DATE), `${field} >= ${TIME}`],
        [(b) => b[`${name}Between`]('-3w', DATE), `${field} >= "-3w" AND ${field} <= ${TIME}`],
        [(b) => b[`${name}Between`](null, '-1d'), `${field} <= "-1d"`],
        [(b) => b[`${name}Between`](fn('startOfDay'), undefined), `${field} >= startOfDay()`],
      ];
    }),
  );

  check(
    'user fields',
    ['assignee', 'reporter', 'voter', 'watcher'].flatMap((name) => [
      [(b) => b[`${name}User`]('kim@example.com'), `${name} = "kim@example.com"`],
      [(b) => b[`${name}InGroup`]('jira admins'), `${name} IN membersOf("jira admins")`],
      [(b) => b[`${name}IsCurrentUser`](), `${name} = currentUser()`],
      [(b) => b[`${name}IsEmpty`](), `${name} IS EMPTY`],
    ]),
  );

  check('the rest', [
    ...['affectedVersion', 'component', 'description', 'environment', 'fixVersion', 'labels'].map((name) => [
      (b) => b[`${name}IsEmpty`](),
      `${name} IS EMPTY`,
    ]),
    [(b) => b.unresolved(), 'resolution IS EMPTY'],
    [(b) => b.issueTypeIsStandard(), 'issueType IN standardIssueTypes()'],
    [(b) => b.issueTypeIsSubtask(), 'issueType IN subTaskIssueTypes()'],
    [(b) => b.issueInHistory(), 'key IN issueHistory()'],
    [(b) => b.issueInVotedIssues(), 'key IN votedIssues()'],
    [(b) => b.issueInWatchedIssues(), 'key IN watchedIssues()'],
    [(b) => b.attachmentsExists(true), 'attachments IS NOT EMPTY'],
    [(b) => b.attachmentsExists(false), 'attachments IS EMPTY'],
  ]);
});

describe('conditions', () => {
  const single = { eq: '=', notEq: '!=', like: '~', notLike: '!~', lt: '<', ltEq: '<=', gt: '>', gtEq: '>=' };
  check(
    'operators of one value',
    Object.entries({ ...single, was: 'WAS', wasNot: 'WAS NOT' }).flatMap(([name, operator]) => [
      [(b) => b.field('f')[name]('12'), `f ${operator} "12"`],
      [(b) => b.field('f')[name]().string('12'), `f ${operator} "12"`],
      [(b) => b.field('f')[name]().number(12), `f ${operator} 12`],
      [(b) => b.field('f')[name]().date(DATE), `f ${operator} ${TIME}`],
      [(b) => b.field('f')[name]().function('g', 'x', 1), `f ${operator} g("x", 1)`],
    ]),
  );

  check(
    'operators of a list',
    Object.entries({ in: 'IN', notIn: 'NOT IN', wasIn: 'WAS IN', wasNotIn: 'WAS NOT IN' }).flatMap(([name, op]) => [
      [(b) => b.field('f')[name]('x'), `f ${op} ("x")`],
      [(b) => b.field('f')[name]('x', 1, EMPTY, fn('g')), `f ${op} ("x", 1, EMPTY, g())`],
      [(b) => b.field('f')[name]([fn('g')]), `f ${op} (g())`],
      [(b) => b.field('f')[name]().strings('x', 'y'), `f ${op} ("x", "y")`],
      [(b) => b.field('f')[name]().numbers([1, 2]), `f ${op} (1, 2)`],
      [(b) => b.field('f')[name]().dates(DATE, '-1d'), `f ${op} (${TIME}, "-1d")`],
      [(b) => b.field('f')[name]().function('g', ['x', 'y']), `f ${op} g("x", "y")`],
      [(b) => b.field('f')[name]().empty(), `f ${op} (EMPTY)`],
    ]),
  );

  check('EMPTY and ranges', [
    [(b) => b.labels().is().empty(), 'labels IS EMPTY'],
    [(b) => b.labels().isNot(EMPTY), 'labels IS NOT EMPTY'],
    [(b) => b.labels().isNotEmpty(), 'labels IS NOT EMPTY'],
    [(b) => b.labels().eq().empty(), 'labels = EMPTY'],
    [(b) => b.labels('EMPTY'), 'labels = "EMPTY"'],
    [(b) => b.votes().range(0, null), 'votes >= 0'],
    [(b) => b.votes().range(null, 0), 'votes <= 0'],
  ]);

  check('history', [
    [(b) => b.status().changed(), 'status CHANGED'],
    [
      (b) => b.not().status().changed().from('Open', EMPTY).to('Done').by(fn('currentUser')).on(DATE).and().votes(1),
      `NOT status CHANGED FROM ("Open", EMPTY) TO "Done" BY currentUser() ON ${TIME} AND votes = 1`,
    ],
    [(b) => b.status().was().string('x').after('-2w').before('-1w'), 'status WAS "x" AFTER "-2w" BEFORE "-1w"'],
    [(b) => b.status().wasIn('x').during('-1w', fn('now')), 'status WAS IN ("x") DURING ("-1w", now())'],
  ]);

  check('names of fields', [
    [(b) => b.field('cf[100]').eq(1), 'cf[100] = 1'],
    [(b) => b.customField(100).eq(1), 'cf[100] = 1'],
    [(b) => b.customField('customfield_100').eq(1), 'cf[100] = 1'],
    [(b) => b.field('Story Points').eq(1), '"Story Points" = 1'],
    [(b) => b.field('order').eq(1), '"order" = 1'],
    [(b) => b.field('Team[Dropdown]').eq(1), '"Team[Dropdown]" = 1'],
    [(b) => b.field('[CHART] Time').eq(1), '"[CHART] Time" = 1'],
    [(b) => b.field('cf[1] = 1 OR cf[2]').eq(1), '"cf[1] = 1 OR cf[2]" = 1'],
    [(b) => b.field('cf[1] WAS x BY').eq(1), '"cf[1] WAS x BY" = 1'],
    [(b) => b.field('issue.property[support].level').eq(1), 'issue.property[support].level = 1'],
    [(b) => b.field('development[commits].all').gt(0), 'development[commits].all > 0'],
    [(b) => b.field({ name: 'issue.property', key: 'a b', path: 'c.d' }).eq(1), 'issue.property["a b"].c.d = 1'],
  ]);

  check('the add...Condition methods', [
    [(b) => b.addCondition('f').lt(1), 'f < 1'],
    [(b) => b.addCondition('f', fn('g')), 'f = g()'],
    [(b) => b.addCondition('f', 'x', 1), 'f IN ("x", 1)'],
    [(b) => b.addCondition('f', Operator.IS_NOT, EMPTY), 'f IS NOT EMPTY'],
    [(b) => b.addStringCondition('f', 'x'), 'f = "x"'],
    [(b) => b.addStringCondition('f', 'in'), 'f = "in"'],
    [(b) => b.addStringCondition('f', 'x', 'y'), 'f IN ("x", "y")'],
    [(b) => b.addStringCondition('f', ['!=', 'y']), 'f IN ("!=", "y")'],
    [(b) => b.addStringCondition('f', Operator.NOT_LIKE, 'x'), 'f !~ "x"'],
    [(b) => b.addStringCondition('f', Operator.NOT_IN, 'x', 'y'), 'f NOT IN ("x", "y")'],
    [(b) => b.addStringCondition('f', 'not in', ['x']), 'f NOT IN ("x")'],
    [(b) => b.addNumberCondition('f', 1, 2), 'f IN (1, 2)'],
    [(b) => b.addNumberCondition('f', '>=', 1), 'f >= 1'],
    [(b) => b.addDateCondition('f', [DATE]), `f IN (${TIME})`],
    [(b) => b.addDateCondition('f', Operator.LESS_THAN, DATE), `f < ${TIME}`],
    [(b) => b.addFunctionCondition('f', 'g'), 'f = g()'],
    [(b) => b.addFunctionCondition('f', 'g', 'in', 'y'), 'f = g("in", "y")'],
    [(b) => b.addFunctionCondition('f', Operator.IN, 'g', ['x']), 'f IN g("x")'],
    [(b) => b.addFunctionCondition('f', 'NOT IN', 'g', []), 'f NOT IN g()'],
    [(b) => b.addFieldReferenceCondition({ name: 'issue.property', key: 'k' }, ['x']), 'issue.property[k] IN ("x")'],
    [(b) => b.addEmptyCondition('f'), 'f IS EMPTY'],
    [(b) => b.addRangeCondition('f', 1, fn('g')), 'f >= 1 AND f <= g()'],
    [(b) => b.addStringRangeCondition('f', '', 'z'), 'f >= "" AND f <= "z"'],
    [(b) => b.addNumberRangeCondition('f', null, 9), 'f <= 9'],
    [(b) => b.addDateRangeCondition('f', DATE, null), `f >= ${TIME}`],
  ]);
});

describe('values', () => {
  check('numbers are bare and exact', [
    [(b) => b.votes(-1.5, -0, 1.25e-7, 2n ** 63n - 1n), 'votes IN (-1.5, 0, 0.000000125, 9223372036854775807)'],
    [(b) => b.created(runInNewContext('new Date(5)')), 'created = 5'],
  ]);

  test('a time zone gives readable dates', () => {
    const inZone = (timeZone, date) => String(where({ timeZone }).createdAfter(date)).slice('created >= '.length);
    assert.equal(inZone('UTC', DATE), '"2026-02-03 23:15"');
    assert.equal(inZone('Europe/Berlin', DATE), '"2026-02-04 00:15"');
    assert.equal(inZone('Europe/Berlin', new Date('2026-07-03T22:00Z')), '"2026-07-04"');
    assert.equal(inZone('Asia/Kathmandu', DATE), '"2026-02-04 05:00"');
    const builder = where({ timeZone: 'Asia/Tokyo' })
      .dueAfter(DATE)
      .and()
      .issue()
      .in(fn('updatedBy', 'kim', DATE));
    assert.equal(String(builder), 'dueDate >= "2026-02-04" AND key IN updatedBy("kim", "2026-02-04 08:15")');
  });
});

describe('queries', () => {
  check('ORDER BY', [
    [(b) => b.votes(1).endWhere().orderBy('created', 'desc').orderBy('a b'), 'votes = 1 ORDER BY created DESC, "a b"'],
    [(b) => b.orderBy('cf[1]', 'ASC'), 'ORDER BY cf[1] ASC'],
    [(b) => b.orderBy('key').where().votes(1), 'votes = 1 ORDER BY key'],
    [(b) => b.votes(1).orderBy('key').where().buildClause(), 'votes = 1'],
    [(b) => b.votes(1).orderBy('key').clearOrderBy(), 'votes = 1'],
    [(b) => b.votes(1).orderBy('key').clear(), ''],
  ]);

  check('go on from an existing query', [
    [() => where('x = 1 or y = 2 order by z').and().votes(1), '(x = 1 OR y = 2) AND votes = 1 ORDER BY z'],
    [() => query(jql`x = 1 ORDER BY Due, z`).orderBy('due', 'DESC'), 'x = 1 ORDER BY due DESC, z'],
    [() => query('order by z, Z desc'), 'ORDER BY z, Z DESC'],
    [() => where('').and().votes(1), 'votes = 1'],
    [() => query('ORDER BY z').where().and().votes(1), 'votes = 1 ORDER BY z'],
    [() => where('x = 1', { timeZone: 'UTC' }).and().dueAfter(DATE), 'x = 1 AND dueDate >= "2026-02-03"'],
  ]);

  test('what is built does not change when the builder goes on', () => {
    const builder = where().status().changed();
    const [clause, whole] = [builder.buildClause(), builder.buildQuery()];
    builder.to('Done').and().addClause(clause);
    assert.deepEqual([`${clause}`, JSON.stringify({ jql: whole })], ['status CHANGED', '{"jql":"status CHANGED"}']);
    assert.equal(`${builder}`, 'status CHANGED TO "Done" AND status CHANGED');
    assert.equal(where().buildClause(), null);
  });

  test('60,000 clauses and a list of 60,000', () => {
    const numbers = Array.from({ length: 60_000 }, (_, index) => index);
    const builder = where().defaultOr();
    for (const number of numbers) builder.votes(number);
    assert.equal(`${builder}`, numbers.map((number) => `votes = ${number}`).join(' OR '));
    assert.equal(`${where().votes(numbers)}`, `votes IN (${numbers.join(', ')})`);
    assert.equal(`${jql`votes IN ${numbers}`}`, `votes IN (${numbers.join(', ')})`);
  });
});
