// Runs in the page. Uses the bar at random, and keeps beside it a plain function for what each action asked for.
import { matcher, schemaFromConfig } from 'jql-wasm/adapter';
import { random } from '../support/generate.js';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
/** A Wednesday, at noon. */
const NOW = Date.UTC(2026, 2, 11, 12);
const TODAY = Date.UTC(2026, 2, 11);
const dayOf = (time) => new Date(time).toISOString().slice(0, 10);

const NAMES = {
  status: ['Open', 'In Progress', 'and', '12', 'say "hi" \\'],
  assignee: ['kim', 'lee@example.com', 'EMPTY'],
  labels: ['ui', 'api', 'a,b'],
};
const WORDS = ['crash', 'login', 'OR', 'not'];

const config = {
  fields: {
    status: { values: NAMES.status },
    assignee: { values: NAMES.assignee },
    labels: { values: NAMES.labels, many: true },
    'Story points': { type: 'number' },
    updated: { type: 'datetime' },
    due: { type: 'date' },
    summary: { type: 'text' },
    text: { type: 'text' },
    team: {},
  },
  functions: { currentUser: () => 'kim' },
  now: NOW,
  timeZone: 'UTC',
  weekStart: 1,
};

/** Queries to start from, each with what its chips mean, and a part that no action on another chip may touch. */
const STARTS = [
  { query: '', tests: [] },
  { query: 'team=a  or\n team=b', tests: [({ team }) => team !== 'c'], kept: 'team=a  or\n team=b' },
  { query: 'NOT(team=a)order by due', tests: [({ team }) => team !== 'a'], kept: 'NOT(team=a)' },
  { query: '((team!=a) And (team = b Or team = c))', tests: [({ team }) => team !== 'a', ({ team }) => team !== 'a'] },
];

export function run(bar, { seed, sequences, steps }) {
  const rng = random(seed);
  const root = bar.shadowRoot;
  const all = (selector) => [...root.querySelectorAll(selector)];
  const click = (selector, text) =>
    all(selector)
      .find((one) => one.textContent.trim() === text)
      .click();
  const choose = (text) => click('[role=option]', text);
  const close = () => root.querySelector('[aria-haspopup][aria-expanded=true]')?.click();
  const fill = (input, value) => Object.assign(input, { value }).dispatchEvent(new Event('input', { bubbles: true }));
  const submit = (values, comparison) => {
    if (comparison) fill(root.querySelector('form select'), comparison);
    for (const [index, input] of all('form input').entries()) fill(input, values[index]);
    root.querySelector('form').requestSubmit();
  };
  const orEmpty = (value) => (rng.int(5) === 0 ? null : value);
  const some = (list) => list.filter(() => rng.int(2) === 0);

  const rows = Array.from({ length: 300 }, () => ({
    status: orEmpty(rng.pick(NAMES.status)),
    assignee: orEmpty(rng.pick(NAMES.assignee)),
    labels: some(NAMES.labels),
    'Story points': orEmpty(rng.int(12) / 2 - 1),
    updated: orEmpty(NOW - rng.int(rng.pick([12, 160])) * 6 * HOUR),
    due: orEmpty(dayOf(TODAY + (rng.int(24) - 12) * DAY)),
    summary: some(WORDS).join(' '),
    text: some(WORDS).join(' '),
    team: rng.pick(['a', 'b', 'c']),
  }));
  const holds = (text, words) => words.every((word) => text.split(' ').includes(word));

  // Each of these works the picker that is open, and gives the test for a row, or nothing if no filter is left.
  function tick(filter) {
    const { field } = filter;
    filter.ticked ??= new Set();
    for (let count = 1 + rng.int(3); count > 0; count--) {
      const name = rng.pick([...NAMES[field], 'Empty', ...(field === 'assignee' ? ['Me'] : [])]);
      if (!filter.ticked.delete(name)) filter.ticked.add(name);
      choose(name);
      if (rng.int(3) > 0) continue;
      filter.negated = !filter.negated;
      click('.modes button', filter.negated ? 'Is not' : 'Is');
    }
    const { ticked, negated } = filter;
    if (ticked.size === 0) return undefined;
    return (row) => {
      const values = [row[field] ?? []].flat();
      const isTicked = values.some((value) => ticked.has(value) || (value === 'kim' && ticked.has('Me')));
      return values.length === 0 ? !negated && ticked.has('Empty') : isTicked !== Boolean(negated);
    };
  }

  function compare({ field }) {
    const a = rng.int(8) / 2 - 1;
    const b = a + rng.int(4);
    const [name, test] = rng.pick(
      Object.entries({
        equal: (n) => n === a,
        other: (n) => n !== a,
        more: (n) => n > a,
        'at-least': (n) => n >= a,
        less: (n) => n < a,
        'at-most': (n) => n <= a,
        between: (n) => n >= a && n <= b,
        empty: () => false,
        filled: () => true,
      }),
    );
    submit([a, b], name);
    return (row) => (row[field] === null ? name === 'empty' : test(row[field]));
  }

  function date({ field }) {
    const isDue = field === 'due';
    // A field of days is compared by days.
    const now = isDue ? TODAY : NOW;
    const count = 1 + rng.int(9);
    const first = TODAY - rng.int(10) * DAY;
    const last = first + rng.int(5) * DAY;
    const days = (from, to) => (time) => time >= from && time < to + DAY;
    const ago = (length) => (time) => time >= now - length && time <= now;
    const ahead = (length) => (time) => time >= now && time <= now + length;
    const [label, test, values, unit] = rng.pick([
      ['Today', days(TODAY, TODAY)],
      isDue ? ['Before today', (time) => time < TODAY] : ['Yesterday', days(TODAY - DAY, TODAY - DAY)],
      ['This week', days(TODAY - 2 * DAY, TODAY + 4 * DAY)],
      ['This month', days(Date.UTC(2026, 2, 1), Date.UTC(2026, 2, 31))],
      ['Last 7 days', ago(7 * DAY)],
      isDue ? ['Next 7 days', ahead(7 * DAY)] : ['Last 30 days', ago(30 * DAY)],
      ['Empty', () => false],
      ['Not empty', () => true],
      ['Within the last', ago(count * DAY), [count], 'day'],
      isDue
        ? ['Within the next', ahead(7 * DAY), [1], 'week']
        : ['Within the last', ago(count * 6 * HOUR), [count * 6], 'hour'],
      ['Date range', days(first, last), [dayOf(first), dayOf(last)]],
      ['Date range', days(first, Infinity), [dayOf(first), '']],
      ['Date range', days(0, last), ['', dayOf(last)]],
    ]);
    choose(label);
    if (values) submit(values, unit);
    return (row) => (row[field] === null ? label === 'Empty' : test(new Date(row[field]).getTime()));
  }

  function words({ field }) {
    const typed = [rng.pick(WORDS), rng.pick(WORDS)];
    const name = rng.pick(['contains', 'omits']);
    submit([typed.join(' ')], name);
    return (row) => row[field] !== '' && holds(row[field], typed) === (name === 'contains');
  }

  const PICKERS = {
    status: tick,
    assignee: tick,
    labels: tick,
    'Story points': compare,
    updated: date,
    due: date,
    summary: words,
  };
  const result = { actions: 0, telling: 0, faults: [] };
  bar.schema = schemaFromConfig(config);

  for (let sequence = 0; sequence < sequences; sequence++) {
    const start = rng.pick(STARTS);
    let filters = start.tests.map((test) => ({ test, isFirst: true }));
    let searched = [];
    bar.value = start.query;

    for (let step = 0; step < steps; step++) {
      const before = bar.value;
      const index = rng.int(filters.length || 1);
      const chip = all('[part~=filter]')[index];
      const action = rng.pick(['add', 'add', 'change', 'change', 'remove', 'remove', 'search', 'sort']);
      let filter;
      if (action === 'remove' && chip) {
        chip.querySelector('[part=remove]').click();
        filters.splice(index, 1);
      } else if (action === 'search') {
        searched = some(WORDS).slice(0, 2);
        fill(root.querySelector('[type=search]'), searched.join(' '));
        root.querySelector('[type=search]').dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
      } else if (action === 'sort') {
        root.querySelector('[part=sort] button').click();
        choose(rng.pick(['Due', 'Story points', 'Status']));
      } else if (action === 'change' && filters[index]?.field) {
        filter = filters[index];
        chip.querySelector('button').click();
      } else {
        // Two bounds on one field would become one chip.
        const isFree = (name) => PICKERS[name] === tick || !filters.some(({ field }) => field === name);
        const name = rng.pick(Object.keys(PICKERS).filter(isFree));
        // A field of one value goes on with the choice that it has.
        filter = filters.find(({ field, negated }) => field === name && name !== 'labels' && !negated);
        if (!filter) {
          filter = { field: name };
          filters.push(filter);
        }
        root.querySelector('[part=add]').click();
        choose(filter.field[0].toUpperCase() + filter.field.slice(1));
      }
      if (filter) filter.test = PICKERS[filter.field](filter);
      close();
      filters = filters.filter(({ test }) => test);

      const fault = (what) => result.faults.push(`${what} after ${action}: ${before} → ${bar.value}`);
      const matches = matcher(bar.value, config);
      const isWanted = (row) => holds(row.text, searched) && filters.every(({ test }) => test(row));
      if (rows.some((row) => matches(row) !== isWanted(row))) fault('other rows');
      if (all('[part~=filter]').length !== filters.length) fault('other chips');
      if (start.kept && filters[0]?.isFirst && !bar.value.includes(start.kept)) fault('other text');
      if (result.faults.length > 0) return result;
      result.actions++;
      result.telling += rows.some(isWanted) && !rows.every(isWanted);
    }
  }
  return result;
}
