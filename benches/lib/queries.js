import { readFileSync } from 'node:fs';
import { grammar, sample, spaced } from '../../tests/support/generate.js';

/**
 * The queries of a JSON Lines file with a `jql` key, or generated ones.
 * @param {string | undefined} path
 * @returns {string[]}
 */
export function loadQueries(path) {
  if (path)
    return readFileSync(path, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).jql);
  return sample((/** @type {unknown} */ rng) => spaced(grammar(rng, { plain: true }).query()), 1000);
}
