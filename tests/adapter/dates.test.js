import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { matcher } from 'jql-wasm/adapter';

function instantOf(value, settings) {
  let instant;
  const resolve = (_, date) => {
    instant = date;
    return () => true;
  };
  matcher(`at = ${value}`, { fields: { at: { type: 'datetime', resolve } }, ...settings });
  return instant;
}

function check(timeZone, now, cases, settings) {
  for (const [value, expected] of cases) {
    assert.deepEqual(instantOf(value, { timeZone, now, ...settings }), new Date(expected), value);
  }
}

test('boundaries and increments', () => {
  // A Saturday.
  check('UTC', '2026-01-31T10:30Z', [
    ['NOW()', '2026-01-31T10:30Z'],
    ['"-4w 2d"', '2026-01-01T10:30Z'],
    ['1.5d', '2026-02-01T22:30Z'],
    ['startOfWeek()', '2026-01-25T00:00Z'],
    ['endOfWeek(-1)', '2026-01-24T23:59:59.999Z'],
    ['endOfMonth("+1")', '2026-02-28T23:59:59.999Z'],
    ['startOfMonth("+14d")', '2026-01-15T00:00Z'],
    ['endOfMonth("+15d")', '2026-02-15T23:59:59.999Z'],
    ['startOfDay(1M)', '2026-02-28T00:00Z'],
    ['endOfDay(1M)', '2026-02-28T23:59:59.999Z'],
    ['startOfDay(1m)', '2026-01-31T00:01Z'],
    ['startofyear(-1)', '2025-01-01T00:00Z'],
    ['endOfYear(-1M)', '2026-11-30T23:59:59.999Z'],
    ['"0050-03-01"', '0050-03-01T00:00Z'],
  ]);
  check('UTC', '2026-01-31T10:30Z', [['endOfMonth(1M)', '2026-02-28T23:59:59.999Z']]);
  check('UTC', '2026-02-01T10:30Z', [['startOfWeek()', '2026-01-26T00:00Z']], { weekStart: 1 });
});

test('the day is that of the time zone', () => {
  check('Asia/Kathmandu', '2026-12-31T20:00Z', [['startOfYear()', '2027-01-01T00:00+05:45']]);
  check('America/St_Johns', '2026-01-01T02:00Z', [['endOfYear()', '2025-12-31T23:59:59.999-03:30']]);
});

test('a day of 23 hours', () => {
  check('Europe/Oslo', '2026-03-29T12:00+02:00', [
    ['startOfDay()', '2026-03-29T00:00+01:00'],
    ['endOfDay()', '2026-03-29T23:59:59.999+02:00'],
    ['startOfDay(1)', '2026-03-30T00:00+02:00'],
    ['startOfMonth("+29d")', '2026-03-30T00:00+02:00'],
    ['-1d', '2026-03-28T12:00+01:00'],
    ['-24h', '2026-03-28T11:00+01:00'],
    ['"2026-03-29 02:30"', '2026-03-29T03:30+02:00'],
  ]);
});

test('a day of 25 hours', () => {
  check('America/New_York', '2026-11-01T01:30-05:00', [
    ['startOfDay()', '2026-11-01T00:00-04:00'],
    ['endOfDay()', '2026-11-01T23:59:59.999-05:00'],
    ['"2026-11-01 01:30"', '2026-11-01T01:30-04:00'],
    ['-10m', '2026-11-01T01:20-05:00'],
  ]);
});

test('clocks that change at midnight', () => {
  check('America/Sao_Paulo', '2017-10-15T12:00-02:00', [
    ['startOfDay()', '2017-10-15T01:00-02:00'],
    ['endOfDay(-1)', '2017-10-14T23:59:59.999-03:00'],
  ]);
  check('America/Sao_Paulo', '2018-02-17T12:00-02:00', [['endOfDay()', '2018-02-17T23:59:59.999-03:00']]);
});

test('what is not a date, or beyond every calendar, is refused', () => {
  const values = ['2026-02-30', '"2026-02-03T09:00"', '-1y', 'today', '9999999999999999', '999999999999w'];
  for (const value of [...values, 'startOfYear(999999999)', 'startOfDay(x)', 'endOfDay(1, 2)', 'now(1)']) {
    assert.throws(() => instantOf(value, { timeZone: 'Europe/Oslo' }), { code: 'invalid-value' }, value);
  }
});

test('functions may give a Date, ISO text, milliseconds or a JQL date, and may replace now()', () => {
  for (const result of [new Date(60_000), '1970-01-01T01:01:00+0100', 60_000, '1970-01-01 00:01']) {
    assert.deepEqual(instantOf('now()', { functions: { Now: () => result } }), new Date(60_000));
  }
});

test("ISO text in a row is UTC unless it has an offset, whatever the machine's zone", () => {
  const matches = matcher('at = "2026-02-03 09:15"', { fields: { at: { type: 'datetime' } } });
  for (const at of [
    '2026-02-03T09:15',
    '2026-02-03 09:15:00',
    '2026-02-03 10:15:00+01',
    '2026-02-03T09:15:00.000999Z',
  ]) {
    assert.ok(matches({ at }), at);
  }
  for (const at of ['', 'soon', '2026-02-03T09:15 PM', new Date(Number.NaN)]) assert.ok(!matches({ at }), String(at));
});

test("a Date of another realm, such as a frame or Jest's sandbox, is a date", () => {
  const noon = runInNewContext('new Date("2026-02-03T12:00Z")');
  const localMidnight = runInNewContext('new Date(2026, 1, 3)');
  const config = { fields: { at: { type: 'datetime' }, day: { type: 'date' } }, functions: { noon: () => noon } };
  const matches = matcher('at = now() AND at = noon() AND day = 2026-02-03', { ...config, now: noon });
  assert.equal(matches({ at: noon, day: localMidnight }), true);
});
