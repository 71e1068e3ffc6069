// The work that is timed, the same in Node and in the browser.
import { JastBuilder, print, walkAST } from '@atlaskit/jql-ast';
import { JQLAutocomplete } from '@atlaskit/jql-autocomplete';
import { setBooleanFeatureFlagResolver } from '@atlaskit/platform-feature-flags';
import { complete, createSchema, diagnose, format, parse, tokenize } from 'jql-wasm';
import { queryOfLength } from './long-query.js';

// Unanswered, each of the peer's feature flags costs it a caught exception.
setBooleanFeatureFlagResolver(() => false);

const ROUNDS = 5;
const ROUND_MILLISECONDS = 300;

/** @typedef {[run: (text: string) => unknown, queries: string[]]} Runner */

/** Keeps each result alive, so that no engine can skip the work. @type {unknown[]} */
export const sink = [];

/**
 * Microseconds for each query, over whole passes that last at least a round.
 * @param {Runner} runner
 */
function time([run, queries]) {
  const start = performance.now();
  let calls = 0;
  do {
    for (const text of queries) sink[calls++ % 16] = run(text);
  } while (performance.now() - start < ROUND_MILLISECONDS);
  return ((performance.now() - start) * 1000) / calls;
}

/**
 * After a round to warm up, the two take turns, and each gets its median.
 * @param {string} work
 * @param {number} goal
 * @param {Runner} ours
 * @param {Runner} peer
 */
function race(work, goal, ours, peer) {
  const rounds = Array.from({ length: ROUNDS + 1 }, () => ({ ours: time(ours), peer: time(peer) })).slice(1);
  /** @type {(side: 'ours' | 'peer') => number} */
  const median = (side) => rounds.map((round) => round[side]).sort((a, b) => a - b)[ROUNDS >> 1];
  return { work, goal, ours: median('ours'), peer: median('peer') };
}

/** @param {string} text */
const build = (text) => new JastBuilder().build(text);

/** @param {string} text */
function buildAndWalk(text) {
  /** @type {unknown[]} */
  const ranges = [];
  walkAST({ enterEveryNode: (node) => ranges.push(node.position) }, build(text));
  return ranges;
}

/**
 * @param {string[]} valid
 * @param {number} goal
 */
function keystroke(valid, goal) {
  const fields = Array.from({ length: 5000 }, (_, index) => ({ name: `Custom field ${index}` }));
  // A real site has the fields that its queries use, though not the one still being typed.
  const long = `${queryOfLength(valid, 10_000)} AND cus`;
  const used = tokenize(long)
    .filter(({ kind }) => kind === 'field')
    .slice(0, -1);
  const names = new Set(
    used.map(({ from, to }) =>
      long
        .slice(from, to)
        .replace(/^["']|["']$/g, '')
        .toLowerCase(),
    ),
  );
  const schema = createSchema({ fields: [...[...names].map((name) => ({ name })), ...fields].slice(0, 5000) });
  /** @param {string} text */
  const press = (text) => [tokenize(text), diagnose(text, { schema }), complete(text, text.length, { schema })];
  // Each press has another text than the last, whose parse the engine keeps.
  return race('keystroke', goal, [press, [long, `${long}t`]], [build, [queryOfLength(valid, 1000)]]);
}

/** Node runs the peer several times more slowly than Chromium does, so the ratios there are higher. */
const GOALS = {
  node: { parse: 100, format: 100, tokenize: 150, complete: 20, keystroke: 1 },
  browser: { parse: 25, format: 30, tokenize: 55, complete: 30, keystroke: 1.5 },
};

/** @param {string[]} queries */
export function runRaces(queries) {
  const goals = 'document' in globalThis ? GOALS.browser : GOALS.node;
  const valid = queries.filter((text) => parse(text).errors.length === 0);
  // The peer's completion is slow enough to make the whole set take minutes.
  const some = queries.filter((_, index) => index % 5 === 0);
  /** @type {(text: string) => number} */
  const cursor = (text) => Math.floor(text.length * 0.6);
  /** @type {(text: string) => unknown} */
  const peerComplete = (text) =>
    JQLAutocomplete.fromText(text).getJQLSuggestionsForCaretPosition([cursor(text), cursor(text)]);
  return [
    race('parse', goals.parse, [parse, queries], [build, queries]),
    race('format', goals.format, [(text) => format(text), valid], [(text) => print(build(text)), valid]),
    race('tokenize', goals.tokenize, [tokenize, queries], [buildAndWalk, queries]),
    race('complete', goals.complete, [(text) => complete(text, cursor(text)), some], [peerComplete, some]),
    keystroke(valid, goals.keystroke),
  ];
}
