// A small table with a row for every case that its queries can tell apart, and random queries over it.
import { matcher, schemaFromConfig } from 'jql-wasm/adapter';

const NOW = Date.parse('2026-06-15T12:00Z');
const HOUR = 3_600_000;
const EQUALITY = ['=', '=', '!=', 'IN', 'NOT IN', 'IS', 'IS NOT'];
const ORDERING = [...EQUALITY, '<', '<=', '>', '>=', '<', '>'];

const subsets = (items) => items.reduce((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]]);
const days = (first, count) =>
  Array.from({ length: count }, (_, day) => new Date(Date.parse(first) + day * 24 * HOUR).toISOString().slice(0, 10));
const around = (points, step) => [null, ...points.flatMap((point) => [point - step, point, point + step])];

/** For each field: its config, its operators, the values that queries name and the cells that rows hold. */
export const COLUMNS = {
  state: [{}, EQUALITY, ['a', 'A', 'b', '"c"'], [null, 'a', 'b', 'c', 'other']],
  tags: [{ many: true }, EQUALITY, ['x', 'y', 'z'], subsets(['x', 'y', 'z', 'other'])],
  stage: [{ values: ['Up', 'Down'], closed: true }, EQUALITY, ['up', 'Down'], [null, 'Up', 'Down']],
  rank: [{ order: ['Low', 'Mid', 'High'] }, ORDERING, ['Low', 'mid', 'High'], [null, 'Low', 'Mid', 'High', 'other']],
  votes: [{ type: 'number' }, ORDERING, ['-1', '0', '2', '2.0', '2.5'], around([-1, 0, 2, 2.5], 0.25)],
  sizes: [{ type: 'number', many: true }, ORDERING, ['1', '2'], subsets([0, 1, 1.5, 2, 3])],
  spent: [{ type: 'duration' }, ORDERING, ['30m', '1h', '60', '2h'], around([1800, 3600, 7200], 1)],
  due: [{ type: 'date' }, ORDERING, ['2026-02-27', '2026-02-28', '"2026/3/1"'], [null, ...days('2026-02-26', 5)]],
  review: [{ type: 'date' }, ORDERING, ['-1d', '0d', '1d', '-1w'], [null, ...days('2026-06-07', 11)]],
  opened: [
    { type: 'datetime' },
    ORDERING,
    ['2026-01-31', '"2026-01-31 00:00"', '"2026-01-31 09:30"', '2026-02-01'],
    around(['2026-01-31T00:00Z', '2026-01-31T09:30Z', '2026-02-01T00:00Z'].map(Date.parse), 1),
  ],
  seen: [
    { type: 'datetime' },
    ORDERING,
    ['-1w', '-7d', '-1d', '-2h', '"-120"', '2d'],
    around(
      [-168, -24, -2, 48].map((hours) => NOW + hours * HOUR),
      1,
    ),
  ],
};

export const config = {
  now: NOW,
  fields: Object.fromEntries(Object.entries(COLUMNS).map(([name, [field]]) => [name, field])),
};
export const schema = schemaFromConfig(config);

function condition(rng, name, columns) {
  const [, operators, values] = columns[name];
  const operator = rng.pick(operators);
  if (operator.startsWith('IS')) return `${name} ${operator} EMPTY`;
  if (!operator.endsWith('IN')) return `${name} ${operator} ${rng.pick(values)}`;
  return `${name} ${operator} (${rng.some(1, 3, () => (rng.chance(0.1) ? 'EMPTY' : rng.pick(values))).join(', ')})`;
}

export function randomQuery(rng, names, depth, columns = COLUMNS) {
  const not = rng.chance(0.15) ? 'NOT ' : '';
  if (depth === 0 || rng.chance(0.25)) return not + condition(rng, rng.pick(names), columns);
  const parts = rng.some(2, 3, () => randomQuery(rng, names, depth - 1, columns));
  return `${not}(${parts.join(rng.pick([' AND ', ' OR ']))})`;
}

/** Every row over some of the fields. */
export const allRows = (names, columns = COLUMNS) =>
  [...new Set(names)].reduce(
    (rows, name) => rows.flatMap((row) => columns[name][3].map((cell) => ({ ...row, [name]: cell }))),
    [{}],
  );

export function isCovered(a, b, rows, within = config) {
  const [matchesA, matchesB] = [matcher(a, within), matcher(b, within)];
  return rows.every((row) => !matchesA(row) || matchesB(row));
}
