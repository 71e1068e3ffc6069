import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { where } from 'jql-wasm/builder';
import { collect, keysUpTo, makeIssue, startJira } from './jira.js';

const QUERY = 'project = OAK';

const walk = async (jira, options) => (await collect(jira.client().issues(QUERY, options))).map(({ key }) => key);

/** The keys that came before the walk failed with `code`. */
async function walkUntil(code, jira, options) {
  const keys = [];
  await assert.rejects(
    async () => {
      for await (const { key } of jira.client().issues(QUERY, options)) keys.push(key);
    },
    { name: 'JiraError', code },
  );
  return keys;
}

const changing = (change) => (request, usual) => ({ body: { ...usual.body, ...change(usual.body, request) } });

for (const deployment of ['cloud', 'datacenter']) {
  describe(deployment, () => {
    test('gives every issue when the server lowers the page size', async (t) => {
      for (const count of [0, 1, 3, 9, 10]) {
        const jira = await startJira(t, deployment, { count, pageCap: 3 });
        assert.deepEqual(await walk(jira, { maxResults: 50 }), keysUpTo(count));
        assert.equal(jira.requests.length, Math.max(1, Math.ceil(count / 3)));
      }
    });

    test('fetches only the pages that the loop reaches', async (t) => {
      const jira = await startJira(t, deployment, { pageCap: 2 });
      for await (const { key } of jira.client().issues(QUERY)) if (key === 'OAK-2') break;
      assert.equal(jira.requests.length, 1);
    });

    test('limit ends the walk, and fetches no more than it needs', async (t) => {
      const cases = [
        [0, []],
        [2, [2]],
        [3, [3]],
        [5, [3, 2]],
        [99, [3, 3, 3]],
      ];
      for (const [limit, sizes] of cases) {
        const jira = await startJira(t, deployment);
        assert.deepEqual(await walk(jira, { limit, maxResults: 3 }), keysUpTo(Math.min(limit, 7)));
        assert.deepEqual(
          jira.requests.map(({ body }) => body.maxResults),
          sizes,
        );
      }
      const jira = await startJira(t, deployment);
      jira.intercept = changing(() => ({ issues: jira.issues }));
      assert.deepEqual(await walk(jira, { limit: 2 }), keysUpTo(2));
      await assert.rejects(walk(jira, { limit: -1 }), RangeError);
    });

    test('drops an issue that an edit pushed onto the next page', async (t) => {
      const jira = await startJira(t, deployment, { pageCap: 3 });
      jira.intercept = () => {
        if (jira.requests.length === 1) jira.issues.unshift(makeIssue(99));
      };
      assert.deepEqual(await walk(jira), keysUpTo(7));
    });

    test('an abort stops the walk within a page', async (t) => {
      const jira = await startJira(t, deployment);
      const controller = new AbortController();
      const issues = jira.client().issues(QUERY, { signal: controller.signal });
      await issues.next();
      controller.abort();
      await assert.rejects(issues.next(), { name: 'AbortError' });
    });

    test('maxPages is an error, never a quiet end', async (t) => {
      const jira = await startJira(t, deployment, { pageCap: 3 });
      assert.deepEqual(await walkUntil('too-many-pages', jira, { maxPages: 2 }), keysUpTo(6));
      assert.deepEqual(await walk(jira, { maxPages: 3 }), keysUpTo(7));
    });

    test('credentials that expire during a walk are an error', async (t) => {
      const jira = await startJira(t, deployment, { pageCap: 3 });
      jira.replyWith(undefined, { headers: { 'X-Seraph-LoginReason': 'AUTHENTICATED_FAILED' }, body: { issues: [] } });
      assert.deepEqual(await walkUntil('unauthorized', jira), keysUpTo(3));
    });

    test('pages marks the last page', async (t) => {
      const jira = await startJira(t, deployment, { pageCap: 4 });
      const pages = await collect(jira.client().pages(QUERY));
      assert.deepEqual(
        pages.map(({ issues, isLast }) => `${issues.length} ${isLast}`),
        ['4 false', '3 true'],
      );
    });
  });
}

test('a walk uses a builder as it was at the call', async (t) => {
  const jira = await startJira(t, 'cloud');
  const builder = where().project('OAK');
  const issues = jira.client().issues(builder);
  builder.clear();
  await collect(issues);
  assert.equal(jira.requests[0].body.jql, 'project = "OAK"');
});

test('stableOrder ends the sort with the key where that adds something', async (t) => {
  const jira = await startJira(t, 'cloud');
  const cases = [
    ['x = 1', 'x = 1 ORDER BY key ASC'],
    ['x ~ "order by" order by updated desc', 'x ~ "order by" order by updated desc, key ASC'],
    ['x = 1 ORDER BY issuekey DESC', 'x = 1 ORDER BY issuekey DESC'],
    ['x = 1 ORDER BY "workItem"', 'x = 1 ORDER BY "workItem"'],
    ['x = 1 ORDER BY issue[a].b', 'x = 1 ORDER BY issue[a].b, key ASC'],
    ['x = 1 ORDER BY b, c, d, e, f, g, h', 'x = 1 ORDER BY b, c, d, e, f, g, h'],
  ];
  for (const [given, sent] of cases) {
    await collect(jira.client().issues(given, { stableOrder: true }));
    assert.equal(jira.requests.at(-1).body.jql, sent);
  }
});

describe('tokens', () => {
  test('the end is a missing, null or empty token, or isLast', async (t) => {
    const jira = await startJira(t, 'cloud');
    const ends = [
      {},
      { nextPageToken: null },
      { nextPageToken: '', isLast: false },
      { nextPageToken: 'x', isLast: true },
    ];
    for (const end of ends) {
      jira.replyWith({ body: { issues: [makeIssue(1)], ...end } });
      assert.deepEqual(await walk(jira), ['OAK-1']);
    }
    assert.equal(jira.requests.length, ends.length);
  });

  test('an answer with a total and no token goes on by offset, or fails', async (t) => {
    const jira = await startJira(t, 'cloud', { count: 120 });
    const from = (startAt = 0) => ({ body: { startAt, total: 120, issues: jira.issues.slice(startAt, startAt + 50) } });
    jira.intercept = ({ body }) => from(body.startAt);
    assert.deepEqual(await walk(jira), keysUpTo(120));
    jira.intercept = () => from(0);
    assert.deepEqual(await walkUntil('paging-loop', jira), keysUpTo(50));
    jira.replyWith(from(0));
    assert.deepEqual(await walkUntil('bad-request', jira), keysUpTo(50));
  });

  test('a total beside tokens changes nothing', async (t) => {
    const jira = await startJira(t, 'cloud', { pageCap: 3 });
    jira.intercept = changing(() => ({ total: 7, isLast: undefined }));
    assert.deepEqual(await walk(jira), keysUpTo(7));
  });

  test('an empty page with a token is not the end', async (t) => {
    const jira = await startJira(t, 'cloud');
    jira.tokens.set('next', { jql: QUERY, start: 0 });
    jira.replyWith({ body: { issues: [], nextPageToken: 'next' } });
    assert.deepEqual(await walk(jira), keysUpTo(7));
  });

  test('a token that comes back is a loop', async (t) => {
    const jira = await startJira(t, 'cloud');
    jira.replyWith(
      ...['a', 'b', 'a'].map((token, n) => ({ body: { issues: [makeIssue(n + 1)], nextPageToken: token } })),
    );
    assert.deepEqual(await walkUntil('paging-loop', jira), keysUpTo(3));
  });

  test('so are fresh tokens that bring nothing new', async (t) => {
    const jira = await startJira(t, 'cloud');
    jira.intercept = () => ({ body: { issues: [makeIssue(1)], nextPageToken: `${jira.requests.length}` } });
    assert.deepEqual(await walkUntil('paging-loop', jira), ['OAK-1']);
  });

  test('an expired token is told apart from bad JQL', async (t) => {
    const jira = await startJira(t, 'cloud', { pageCap: 3 });
    jira.intercept = () => jira.tokens.clear();
    assert.deepEqual(await walkUntil('invalid-page-token', jira), keysUpTo(3));
  });

  test('every page repeats the request as it was at the start', async (t) => {
    const jira = await startJira(t, 'cloud', { pageCap: 3 });
    const reconcileIssues = [1001];
    for await (const _ of jira.client().issues(QUERY, { reconcileIssues })) reconcileIssues.push(5);
    assert.deepEqual(
      jira.requests.map(({ body }) => body.reconcileIssues),
      [[1001], [1001], [1001]],
    );
  });
});

describe('offsets', () => {
  test('starts at startAt', async (t) => {
    assert.deepEqual(await walk(await startJira(t, 'datacenter', { pageCap: 1 }), { startAt: 5 }), ['OAK-6', 'OAK-7']);
  });

  test('without a total, an empty page is the end', async (t) => {
    const jira = await startJira(t, 'datacenter', { count: 6, pageCap: 3 });
    jira.intercept = changing(() => ({ total: undefined }));
    assert.deepEqual(await walk(jira), keysUpTo(6));
  });

  test('a total that is too high ends at the empty page', async (t) => {
    const jira = await startJira(t, 'datacenter', { pageCap: 3 });
    jira.intercept = changing(() => ({ total: 50 }));
    assert.deepEqual(await walk(jira), keysUpTo(7));
  });

  test('follows a total that grows', async (t) => {
    const jira = await startJira(t, 'datacenter', { count: 4, pageCap: 2 });
    jira.intercept = () => {
      if (jira.requests.length === 1) jira.issues.push(makeIssue(5));
    };
    assert.deepEqual(await walk(jira), keysUpTo(5));
  });

  test('misses nothing when the loop takes issues out of the result', async (t) => {
    for (const every of [1, 2, 5]) {
      const jira = await startJira(t, 'datacenter', { count: 23, pageCap: 4 });
      const keys = [];
      for await (const { key } of jira.client().issues(QUERY)) {
        if (keys.push(key) % every === 0) jira.issues = jira.issues.filter((issue) => issue.key !== key);
      }
      assert.deepEqual(keys, keysUpTo(23), `closing one in ${every}`);
    }
  });

  test('misses nothing, and ends, when an issue leaves between any two requests', async (t) => {
    const jira = await startJira(t, 'datacenter', { count: 100, pageCap: 10 });
    jira.intercept = () => void jira.issues.shift();
    assert.deepEqual(await walk(jira), keysUpTo(100));
    assert.ok(jira.requests.length < 30, `${jira.requests.length} requests`);
  });

  test('a server that ignores startAt is a loop', async (t) => {
    const jira = await startJira(t, 'datacenter', { pageCap: 3 });
    jira.intercept = changing(() => ({ startAt: 0, issues: jira.issues.slice(0, 3) }));
    assert.deepEqual(await walkUntil('paging-loop', jira), keysUpTo(3));
  });

  test('no page reaches past the usual window while there are issues before it', async (t) => {
    const jira = await startJira(t, 'datacenter', { count: 9950, pageCap: 1000 });
    assert.deepEqual(await walk(jira, { maxResults: 900 }), keysUpTo(9950));
  });

  test('the result window is an error, whether it shows as a 500 or as an empty page', async (t) => {
    const jira = await startJira(t, 'datacenter', { count: 10, pageCap: 3, window: 6 });
    assert.deepEqual(await walkUntil('result-window', jira), keysUpTo(6));
    assert.equal(jira.requests.length, 3);
    jira.intercept = (_, usual) => (usual.status === 500 ? { body: { issues: [], total: 10 } } : usual);
    assert.deepEqual(await walkUntil('result-window', jira), keysUpTo(6));
  });
});
