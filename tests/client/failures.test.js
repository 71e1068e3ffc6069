import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import { describe, test } from 'node:test';
import { inspect } from 'node:util';
import { JqlError } from 'jql-wasm';
import { JiraError, JqlClient } from 'jql-wasm/client';
import { AUTH, collect, headerOf, startJira } from './jira.js';

const QUERY = 'project = OAK';

const failure = (promise) =>
  promise.then(
    () => assert.fail('The call succeeded'),
    (error) => error,
  );

describe('errors', () => {
  test('every form of body gives a typed error that keeps it', async (t) => {
    const jira = await startJira(t, 'cloud');
    const cases = [
      [400, '{"errorMessages":["One.","Two."],"errors":{"jql":"bad"}}', 'bad-request', /: One\. Two\. jql: bad$/],
      [400, '{"errorMessages":["No such field."],"warningMessages":[]}', 'bad-request', /No such field/],
      [400, 'null', 'bad-request', /\(HTTP 400\)$/],
      [401, 'Client must be authenticated', 'unauthorized', /must be authenticated/],
      [401, '<html><h1>Log in</h1><p>Tom &amp; Kim</p></html>', 'unauthorized', /: Log in Tom & Kim$/],
      [401, '{"code":401,"message":"Scope does not match"}', 'unauthorized', /Scope does not match/],
      [401, '{"error":"invalid_token","error_description":"Expired"}', 'unauthorized', /: invalid_token Expired$/],
      [403, '{"error":"Blocked by policy"}', 'forbidden', /: Blocked by policy$/],
      [403, '{"error":{"message":"No route"}}', 'forbidden', /: No route$/],
      [200, '{"error":"Upstream is down"}', 'bad-response', /: Upstream is down$/],
      [403, 'XSRF check failed', 'forbidden', /XSRF/],
      [410, '{"errorMessages":["Gone."]}', 'not-found', /Gone/],
      [500, '<?xml version="1.0"?><status><message>Broke</message></status>', 'server-error', /: Broke$/],
      [500, '', 'server-error', /\(HTTP 500\)$/],
      [200, '<html>Single sign-on</html>', 'bad-response', /Single sign-on/],
      [200, '{"issues":[', 'bad-response', /JSON/],
      [200, '{}', 'bad-response', /JSON/],
      [200, '{"issues":[null]}', 'bad-response', /JSON/],
    ];
    for (const [status, body, code, message] of cases) {
      jira.replyWith({ status, body });
      const error = await failure(jira.client().query(QUERY));
      assert.ok(error instanceof JiraError && error instanceof JqlError);
      assert.deepEqual([error.code, error.status, error.body], [code, status, body]);
      assert.match(error.message, message);
    }
    assert.equal(jira.requests.length, cases.length, 'none of these is retried');
  });

  test('Cloud refuses a query with no condition', async (t) => {
    const client = (await startJira(t, 'cloud')).client();
    await assert.rejects(client.query('ORDER BY key'), { code: 'unbounded-query', status: 400 });
    await assert.rejects(client.count(''), { code: 'unbounded-query' });
  });

  test('an expired token is an error on every call, although Cloud answers 200', async (t) => {
    const client = (await startJira(t, 'cloud')).client({ auth: { email: 'kim@example.com', token: 'expired-token' } });
    const calls = [
      () => client.query(QUERY),
      () => collect(client.issues(QUERY)),
      () => client.count(QUERY),
      () => client.schema(),
      () => client.suggest({ field: 'status', prefix: '' }),
    ];
    for (const call of calls) await assert.rejects(call, { code: 'unauthorized', status: 200 });
  });

  test('a token that Data Center takes for anonymous is an error, unless none was sent', async (t) => {
    const jira = await startJira(t, 'datacenter');
    const headers = { 'X-AUSERNAME': 'anonymous' };
    const empty = { headers, body: { issues: [], total: 0 } };
    for (const reply of [empty, { status: 400, headers, body: { errorMessages: ['No such project.'] } }]) {
      jira.replyWith(reply);
      await assert.rejects(jira.client({ auth: AUTH.bearer }).query(QUERY), { code: 'unauthorized' });
    }
    jira.replyWith(empty, { ...empty, headers: { 'X-AUSERNAME': 'kim' } }, { status: 503, headers, body: '' });
    assert.equal(await jira.client({ auth: undefined }).count(QUERY), 0);
    assert.equal(await jira.client().count(QUERY), 0);
    assert.equal(await jira.client().count(QUERY), 7);
  });

  test('a network error keeps its cause', async (t) => {
    const jira = await startJira(t, 'cloud');
    const thrown = new TypeError('fetch failed', { cause: new AggregateError([new Error('refused')]) });
    assert.equal((await failure(jira.client({ fetch: () => Promise.reject(thrown) }).query(QUERY))).cause, thrown);
    await jira.stop();
    assert.equal((await failure(jira.client().query(QUERY))).cause.cause.code, 'ECONNREFUSED');
  });

  test("an error becomes an editor's messages, which point at what Jira names", async (t) => {
    const jira = await startJira(t, 'cloud');
    const query = `labels IN (Elm, colour) AND summary ~ "😀" AND summary = x\nAND project = "Elm" AND colour = "it's" AND a IN f(1)`;
    const cases = [
      ["Field 'colour' does not exist or you do not have permission to view it.", 'colour', ' = "it'],
      ["The value 'Elm' does not exist for the field 'project'.", '"Elm"', ''],
      ["Der Wert „it's“ existiert nicht für das Feld „Colour“.", `"it's"`, ''],
      ["The operator '=' is not supported by the 'summary' field.", 'summary', ' = x'],
      ["Unable to find JQL function 'f(1)'.", 'f', '(1)'],
      ["Error in the JQL Query: Expecting 'a'. (line 2, character 5)", 'p', 'roject'],
      ["Something about 'nothing here'."],
    ];
    jira.replyWith({ status: 400, body: { errorMessages: cases.map(([message]) => message) } });
    const expected = cases.map(([message, text, after]) => {
      const from = query.indexOf(text + after);
      return { severity: 'error', message, ...(text && { from, to: from + text.length }) };
    });
    assert.deepEqual((await failure(jira.client().query(query))).toMessages(), expected);

    jira.replyWith({ status: 401, body: { errorMessages: ["Field 'colour' cannot be viewed by anonymous users."] } });
    const error = await failure(jira.client().query(query));
    assert.deepEqual(error.toMessages(), [{ severity: 'error', message: error.message }]);
  });

  test('a CAPTCHA lock is named', async (t) => {
    const jira = await startJira(t, 'datacenter');
    jira.replyWith({ status: 403, headers: { 'X-Seraph-LoginReason': 'OUT, AUTHENTICATION_DENIED' }, body: '' });
    await assert.rejects(jira.client().query(QUERY), { code: 'unauthorized', message: /CAPTCHA/ });
  });

  test('a server that is down is named with the reason', async (t) => {
    const jira = await startJira(t, 'cloud');
    await jira.stop();
    await assert.rejects(jira.client().query(QUERY), { code: 'network', message: /127\.0\.0\.1.*ECONNREFUSED/ });
  });
});

describe('credentials', () => {
  const everythingIn = (value) => `${inspect(value, { depth: null, showHidden: true })} ${JSON.stringify(value)}`;

  for (const [kind, auth] of Object.entries(AUTH)) {
    const secret = auth.token ?? auth.bearer ?? auth.password;
    const header = headerOf(auth);
    const spellings = [secret, encodeURIComponent(secret), secret.replaceAll('<', '&lt;'), header.split(' ')[1]];
    const assertClean = (value) => {
      const shown = everythingIn(value);
      for (const part of [...spellings, secret.slice(-8)]) assert.equal(shown.includes(part), false, shown);
    };

    test(`${kind}: not in an error that echoes them, nor in a logged client`, async (t) => {
      const jira = await startJira(t, 'cloud');
      const client = jira.client({ auth });
      const echo = `Got ${spellings.join(' and ')}.`;
      const replies = [
        { status: 401, body: echo },
        { status: 400, body: { errorMessages: [`${echo} (line 1, character 1)`], errors: { [secret]: echo } } },
        { status: 200, body: `${' '.repeat(16_384 - 10)}${secret}` },
        { status: 302, headers: { Location: `/${spellings[1]}/login?with=${spellings[1]}` }, body: '' },
      ];
      for (const reply of replies) {
        jira.replyWith(reply);
        const error = await failure(client.query(QUERY));
        assertClean(error);
        assert.match(`${error.message}${error.body}`, /\[redacted\]/);
      }
      assertClean(client);
    });

    test(`${kind}: not in the error of a fetch that attaches its request`, async (t) => {
      const fetch = (_, init) => {
        const inner = Object.assign(new Error(`Sent ${init.headers.Authorization}`), { init, code: 'ECONNRESET' });
        inner.cause = inner;
        throw new AggregateError([inner], 'Failed', { cause: inner });
      };
      const error = await failure((await startJira(t, 'cloud')).client({ auth, fetch }).query(QUERY));
      assert.deepEqual([error.code, error.cause.message, error.cause.cause.code], ['network', 'Failed', 'ECONNRESET']);
      assertClean(error);
    });
  }

  test('not in the error about bad options', () => {
    const cases = [
      { baseUrl: 'https://kim:hunter2@jira.example.com' },
      { baseUrl: 'https://kim:hunter2@' },
      { baseUrl: 'https://jira.example.com', auth: { bearer: 'hunter2\r\nX-Other: 1' } },
      { baseUrl: 'https://jira.example.com', auth: 'hunter2' },
    ];
    for (const options of cases) {
      assert.throws(
        () => new JqlClient(options),
        (error) => error instanceof TypeError && !everythingIn(error).includes('hunter2'),
      );
    }
  });

  test('a short password does not garble messages', async (t) => {
    const jira = await startJira(t, 'datacenter');
    jira.replyWith({ status: 400, body: { errorMessages: ['The value is not valid: a'] } });
    const error = await failure(jira.client({ auth: { username: 'kim', password: 'a' } }).query(QUERY));
    assert.deepEqual(error.messages, ['The value is not valid: [redacted]']);
  });

  test('a redirect to another origin is not followed', async (t) => {
    const [jira, other] = [await startJira(t, 'cloud'), await startJira(t, 'cloud')];
    for (const status of [301, 302, 303, 307, 308]) {
      jira.replyWith({ status, headers: { Location: `${other.url}/rest/api/3/search/jql` }, body: '' });
      await assert.rejects(jira.client().query(QUERY), { code: 'redirect', status });
    }
    assert.equal(other.requests.length, 0);
  });

  test('a 307 within the origin is followed, but not for ever', async (t) => {
    const jira = await startJira(t, 'cloud');
    const redirect = { status: 307, headers: { Location: '/rest/api/3/search/jql' }, body: '' };
    jira.replyWith(redirect);
    assert.equal((await jira.client().query(QUERY)).issues.length, 7);
    jira.intercept = () => redirect;
    await assert.rejects(jira.client().query(QUERY), { code: 'redirect' });
  });
});

describe('retries', () => {
  /** Records the waits between attempts and skips them. The HTTP client's own timers are left alone. */
  function recordWaits(t) {
    const waits = [];
    const { setTimeout } = globalThis;
    t.mock.method(globalThis, 'setTimeout', (callback, delay, ...args) => {
      if (new Error().stack.includes('node:internal/deps/undici')) return setTimeout(callback, delay, ...args);
      waits.push(delay);
      return setTimeout(callback, 0);
    });
    return waits;
  }
  const patient = { timeout: 0, retryDelay: undefined };
  const assertWithin = (value, low, high) => assert.ok(value >= low && value <= high, `${value} in ${low}..${high}`);

  test('waits at least as long as Jira asks', async (t) => {
    const jira = await startJira(t, 'cloud');
    const now = Date.parse('2026-02-03T09:59:20Z');
    t.mock.method(Date, 'now', () => now);
    const waits = recordWaits(t);
    jira.replyWith(
      { status: 429, headers: { 'Retry-After': '7', 'X-RateLimit-Reset': '2026-02-03T11:00Z' }, body: '' },
      { status: 503, headers: { 'Retry-After': new Date(now + 20_000).toUTCString() }, body: '' },
      { status: 429, headers: { 'X-RateLimit-Reset': '2026-02-03T10:00Z' }, body: '' },
    );
    assert.equal(await jira.client(patient).count(QUERY), 7);
    for (const [index, asked] of [7000, 20_000, 40_000].entries()) assertWithin(waits[index], asked, asked * 1.2);
  });

  for (const asked of ['soon', '0', '1'])
    test(`doubles its wait despite Retry-After: ${asked}, and gives up after four retries`, async (t) => {
      const jira = await startJira(t, 'cloud');
      const waits = recordWaits(t);
      jira.intercept = () => ({ status: 429, headers: { 'Retry-After': asked }, body: '' });
      await assert.rejects(jira.client(patient).count(QUERY), { code: 'rate-limited', status: 429 });
      assert.deepEqual([jira.requests.length, waits.length], [5, 4]);
      for (const [index, wait] of waits.entries()) assertWithin(wait / 2 ** index, 2000, 2600);
    });

  test('fails at once when the wait is longer than maxRetryWait', async (t) => {
    const jira = await startJira(t, 'cloud');
    jira.replyWith({ status: 429, headers: { 'Retry-After': '3600' }, body: '' });
    await assert.rejects(jira.client().count(QUERY), { code: 'rate-limited', retryAfter: 3_600_000 });
    assert.equal(jira.requests.length, 1);
  });

  test('gets over gateway errors and a lost connection, unless retries is 0', async (t) => {
    const jira = await startJira(t, 'datacenter');
    jira.replyWith({ status: 502, body: '' }, (response) => response.destroy(), { status: 504, body: '' });
    assert.equal(await jira.client().count(QUERY), 7);
    jira.replyWith({ status: 503, body: '' });
    await assert.rejects(jira.client({ retries: 0 }).count(QUERY), { code: 'server-error', status: 503 });
  });
});

describe('time-outs and aborts', () => {
  const never = () => {};

  test('the time-out covers the headers, the body, and a fetch that ignores signals', async (t) => {
    const jira = await startJira(t, 'cloud');
    for (const stall of [never, (response) => response.write('{"issues":')]) {
      jira.intercept = () => stall;
      await assert.rejects(jira.client({ timeout: 100 }).query(QUERY), { name: 'JiraError', code: 'timeout' });
    }
    await assert.rejects(jira.client({ fetch: () => new Promise(never) }).query(QUERY, { timeout: 1 }), {
      code: 'timeout',
    });
  });

  test('an abort rejects with its reason: before a call, during one, and between retries', async (t) => {
    const jira = await startJira(t, 'cloud');
    const reason = new Error('No longer needed');
    assert.equal(await failure(jira.client().query(QUERY, { signal: AbortSignal.abort(reason) })), reason);
    assert.equal(jira.requests.length, 0);

    for (const reply of [never, { status: 429, headers: { 'Retry-After': '50' }, body: '' }]) {
      const controller = new AbortController();
      jira.intercept = () => {
        setTimeout(() => controller.abort(reason), 50);
        return reply;
      };
      assert.equal(await failure(jira.client().query(QUERY, { signal: controller.signal })), reason);
    }
    assert.equal(jira.requests.length, 2);
  });

  test('a long-lived signal gathers no listeners', async (t) => {
    const jira = await startJira(t, 'cloud', { pageCap: 1 });
    const { signal } = new AbortController();
    jira.replyWith({ status: 503, body: '' });
    await collect(jira.client().issues(QUERY, { signal }));
    assert.deepEqual(getEventListeners(signal, 'abort'), []);
  });
});
