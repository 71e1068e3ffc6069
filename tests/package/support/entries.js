// The entries that package.json exports, each with a job in ../jobs/ and the result that the job must give.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/lib/run.js';

export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

export const CODEMIRROR = Object.keys(manifest.peerDependencies).filter((name) => name.startsWith('@codemirror/'));

const JOBS = {
  main: {
    expected: {
      position: [19, 32],
      problems: [['missing-value', 26, 27]],
      formatted: 'summary ~ "🎉é" AND status IN (Open, Done)',
      refused: true,
    },
  },
  render: { expected: '<span class="jql-field">a</span>' },
  locales: { expected: ['Suchen', '検索'] },
  atlaskit: { expected: 'summary ~ "🎉"' },
  builder: { expected: ['project = "🎉"', 'labels IN ("a\\"b", 1)'] },
  client: { expected: ['missing-value'] },
  adapter: { expected: [{ label: '🎉' }] },
  kysely: { expected: [3], peers: ['kysely'] },
  eslint: { expected: ['Add a value after ='] },
  codemirror: { expected: 'summary ~ "🎉"', peers: CODEMIRROR },
  element: { expected: ['missing-value'], peers: CODEMIRROR },
  filters: { expected: ['missing-value'] },
  react: { expected: ['a', 'missing-value'], peers: [...CODEMIRROR, 'react'] },
  'no-wasm': { expected: 'summary ~ "🎉é"' },
  monaco: { expected: ['function', 'a = b'] },
};

/** Every entry that is code. A slim entry has the job of its twin. */
export const entries = Object.keys(manifest.exports)
  .filter((subpath) => typeof manifest.exports[subpath] === 'object')
  .map((subpath) => {
    const job = subpath.replace(/^\.(\/slim)?\/?/, '') || 'main';
    if (!Object.hasOwn(JOBS, job)) throw new Error(`Add a job for ${subpath} to tests/package/jobs/`);
    return {
      specifier: `jql-wasm${subpath.slice(1)}`,
      job,
      slim: subpath.startsWith('./slim'),
      peers: [],
      ...JOBS[job],
    };
  });

/** It takes over the engine of all other entries, so it never shares an app with them. */
export const noWasm = entries.find(({ job }) => job === 'no-wasm');
export const selfLoading = entries.filter((entry) => !entry.slim && entry !== noWasm);
export const slim = entries.filter(({ slim }) => slim);
export const main = selfLoading.find(({ job }) => job === 'main');

export const withoutPeers = (chosen) => chosen.filter(({ peers }) => peers.length === 0);
export const peersOf = (chosen) => [...new Set(chosen.flatMap(({ peers }) => peers))];

/** The source of an entry's job, as an ES module that exports `run`. */
export function jobSource({ job, specifier }) {
  const source = readFileSync(new URL(`../jobs/${job}.js`, import.meta.url), 'utf8');
  return source.replace(job === 'main' ? "'jql-wasm'" : `'jql-wasm/${job}'`, `'${specifier}'`);
}

/** The files of an app whose `<folder>/index.js` exports `runAll`, which gives `resultsOf(chosen)`. */
export function appFiles(folder, chosen) {
  const index = [
    ...chosen.map(({ job }) => `import { run as ${job} } from './${job}.js';`),
    `export const runAll = async () => ({ ${chosen.map(({ job }) => `${job}: await ${job}()`).join(', ')} });`,
  ];
  const jobs = chosen.map((entry) => [`${folder}/${entry.job}.js`, jobSource(entry)]);
  return { ...Object.fromEntries(jobs), [`${folder}/index.js`]: index.join('\n') };
}

export const resultsOf = (chosen) => Object.fromEntries(chosen.map(({ job, expected }) => [job, expected]));
