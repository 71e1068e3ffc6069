// @ts-nocheck: the benchmarks import this, but test code carries no types.
// Seeded generators of valid and damaged queries.

/** A small seeded source of randomness (mulberry32). */
export function random(seed) {
  let state = seed;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const int = (bound) => Math.floor(next() * bound);
  return {
    int,
    chance: (probability) => next() < probability,
    pick: (items) => items[int(items.length)],
    some: (least, most, make) => Array.from({ length: least + int(most - least + 1) }, make),
  };
}

const FIELDS = ['project', 'status', 'assignee', 'labels', 'created', 'priority', 'fixVersion', 'summary', 'Sprint'];
const ODD_FIELDS = [
  '"Story Points"',
  "'Epic Link'",
  'cf[10041]',
  'CF [ 7 ]',
  '12',
  '-3',
  'a\\ b',
  'größe',
  'all',
  '""',
];
const PROPERTIES = ['issue.property[a.b].c', 'development[commits].all', 'x["k y"] . z 1', 'cf[1][k].p', 'a[1][b]'];
const VALUES = ['Open', 'WEB-42', '-5d', '2031-02-03', '10', '-7', '3.14.1', '"In Progress"', "'on hold'", 'kim'];
const ODD_VALUES = [
  '""',
  '"a \\"b\\""',
  "'it\\'s'",
  '"x\\ny\\u00e9"',
  'x\\ y',
  '"and"',
  '😀',
  '"é😀"',
  '日本',
  '`',
  'a:b',
  '-',
  'the',
  '"a\nb"',
  '"(1, 2) OR x = y"',
  'orderby',
  'sort',
  'andd',
  '"\\\\"',
  '“q”',
];
const FUNCTIONS = ['currentUser', 'now', 'startOfDay', 'membersOf', 'openSprints', '"my func"'];
const commas = (items) => items.flatMap((item, index) => (index ? [',', ...item] : item));

/** Makes the parts of queries, each as a list of tokens. A plain grammar keeps to what people usually write. */
export function grammar(rng, { plain = false } = {}) {
  const odd = (probability) => !plain && rng.chance(probability);
  const word = (text) => (odd(0.4) ? rng.pick([text.toLowerCase(), text[0] + text.slice(1).toLowerCase()]) : text);
  const words = (text) => text.split(' ').map(word);
  const field = () => [
    odd(0.25)
      ? rng.pick([...ODD_FIELDS, ...PROPERTIES])
      : rng.pick(plain ? [...FIELDS, '"Story Points"', 'cf[10041]'] : FIELDS),
  ];
  const value = () => [rng.pick(odd(0.3) ? ODD_VALUES : VALUES)];
  const empty = () => [word(rng.pick(['EMPTY', 'NULL']))];
  const call = () => [rng.pick(FUNCTIONS), '(', ...commas(rng.some(0, 2, value)), ')'];
  const single = () => rng.pick([value, value, value, call, empty])();
  const list = (depth = 0) => [
    '(',
    ...commas(rng.some(1, 4, () => (depth < 2 && odd(0.1) ? list(depth + 1) : single()))),
    ')',
  ];
  const several = () => (rng.chance(0.8) ? list() : call());
  const predicates = (names) =>
    rng.some(0, 2, () => [word(rng.pick(names)), ...(rng.chance(0.2) ? list() : single())]).flat();
  const history = ['AFTER', 'BEFORE', 'BY', 'DURING', 'ON'];
  const sides = [
    () => [rng.pick(['=', '=', '!=', '~', '!~']), ...single()],
    () => [rng.pick(['=', '!=']), ...value()],
    () => [rng.pick(['<', '<=', '>', '>=']), ...rng.pick([value, call])()],
    () => [...words(rng.pick(['IN', 'NOT IN'])), ...several()],
    () => [...words(rng.pick(['IS', 'IS NOT'])), ...empty()],
    () => [...words(rng.pick(['WAS', 'WAS NOT'])), ...single(), ...predicates(history)],
    () => [...words(rng.pick(['WAS IN', 'WAS NOT IN'])), ...several(), ...predicates(history)],
    () => [word('CHANGED'), ...predicates([...history, 'FROM', 'TO'])],
  ];
  const terminal = () => [...field(), ...rng.pick(sides)()];
  const connective = () => (odd(0.2) ? rng.pick(['&', '&&', '|', '||']) : word(rng.pick(['AND', 'AND', 'OR'])));
  const unary = (depth) => {
    if (depth < 3 && rng.chance(0.2)) return ['(', ...clause(depth + 1), ')'];
    return rng.chance(0.1) ? [odd(0.3) ? '!' : word('NOT'), ...unary(depth + 1)] : terminal();
  };
  const clause = (depth = 0) =>
    rng.some(1, 3, () => unary(depth)).flatMap((part, index) => (index ? [connective(), ...part] : part));
  const sortField = () => [...field(), ...(rng.chance(0.5) ? [word(rng.pick(['ASC', 'DESC']))] : [])];
  const orderBy = () => [...words('ORDER BY'), ...commas(rng.some(1, 3, sortField))];
  const query = () => [...(rng.chance(0.95) ? clause() : []), ...(rng.chance(0.3) ? orderBy() : [])];
  return { terminal, clause, connective, orderBy, query };
}

/** Joins tokens as people space them. */
export function spaced(tokens) {
  const touches = (token, previous) =>
    previous === '(' || token === ')' || token === ',' || (token === '(' && FUNCTIONS.includes(previous));
  return tokens.map((token, index) => (index && !touches(token, tokens[index - 1]) ? ` ${token}` : token)).join('');
}

/** A valid query, with every spelling and spacing that the grammar allows. */
export function validQuery(rng) {
  const tokens = grammar(rng).query();
  if (rng.chance(0.5)) return spaced(tokens);
  const canTouch = (left, right) =>
    /[(),"']$/.test(left) ||
    /^[(),]/.test(right) ||
    (/^[=~<>&|]+$/.test(left) !== /^[!=~<>&|]+$/.test(right) &&
      left !== '!' &&
      (/^[=~<>&|]+$/.test(left) || /^[!=~<>&|]+$/.test(right)));
  const gap = (left, right) =>
    canTouch(left, right) && rng.chance(0.5) ? '' : rng.pick([' ', ' ', '  ', '\n', '\t', '\r\n']);
  return (
    tokens.map((token, index) => (index ? gap(tokens[index - 1], token) : rng.pick(['', ' '])) + token).join('') +
    rng.pick(['', ' '])
  );
}

const DEBRIS = [
  ...'()[],=!~<>&|"\'\\@*;+-.:`%“”’，（）≠–',
  ...'AND OR NOT IN IS WAS CHANGED EMPTY ORDER BY ASC TO FROM ON cf select limit between like where x 1 \\u00e9 \\u12 😀 &quot; &amp; %20'.split(
    ' ',
  ),
  ...[
    ' ',
    '\t',
    '\n',
    '\0',
    '\x7f',
    '\x85',
    '\xa0',
    '\ufeff',
    '\u200b',
    '\ufdd0',
    '\uffff',
    '\ud800',
    '\udc00',
    '\u{10ffff}',
  ],
];

/** A query with a few random changes, which most often make it invalid. */
export function damagedQuery(rng) {
  const byTokens = rng.chance(0.5);
  const parts = byTokens ? grammar(rng).query() : [...validQuery(rng)];
  for (let count = 1 + rng.int(3); count > 0; count--) {
    const at = rng.int(parts.length + 1);
    rng.pick([
      () => parts.splice(at, 1),
      () => parts.splice(at, 0, rng.pick(DEBRIS)),
      () => parts.splice(at, 1, rng.pick(DEBRIS)),
      () => parts.splice(at, 0, ...parts.splice(rng.int(parts.length), 1)),
      () => parts.splice(at, rng.chance(0.3) ? parts.length : 2),
    ])();
  }
  return byTokens ? spaced(parts) : parts.join('');
}

/** Text that was never a query. */
export function junk(rng) {
  return rng.some(0, 14, () => rng.pick(DEBRIS) + rng.pick(['', ' '])).join('');
}

/** `count` results of `make`, the same on every run. */
export function sample(make, count, seed = 1) {
  const rng = random(seed);
  return Array.from({ length: count }, () => make(rng));
}
