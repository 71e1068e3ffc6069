// Fuzzes the crate with cargo-fuzz. Usage: npm run fuzz -- [seconds for each target] [targets]
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { output, root, run } from './lib/run.js';
import { toolCache } from './lib/setup.js';

const given = process.argv.slice(2);
const seconds = given.find((argument) => /^\d+$/.test(argument)) ?? '600';
const chosen = given.filter((argument) => argument !== seconds);
const all = readdirSync(join(root, 'fuzz', 'fuzz_targets')).map((file) => file.replace('.rs', ''));

const tool = join(toolCache, 'cargo-fuzz');
const fuzzer = join(tool, 'bin', 'cargo-fuzz');
if (!output(fuzzer, ['--version'])) run('cargo', ['install', 'cargo-fuzz', '--debug', '--root', tool]);

const seeds = ['valid', 'broken'].flatMap((name) =>
  readFileSync(join(root, 'tests', 'cases', `${name}.jql`), 'utf8').split('\n'),
);
for (const target of chosen.length > 0 ? chosen : all) {
  const corpus = join(root, 'fuzz', 'corpus', target);
  mkdirSync(corpus, { recursive: true });
  for (const [index, seed] of seeds.entries()) writeFileSync(join(corpus, `seed-${index}`), seed);
  const limits = [`-max_total_time=${seconds}`, '-max_len=300', '-timeout=5', '-rss_limit_mb=1024'];
  // The crate has no unsafe code for a sanitizer to check, and without one the stable compiler is enough.
  run(fuzzer, [
    'run',
    '--sanitizer=none',
    '--debug-assertions',
    '--release',
    target,
    '--',
    '-dict=fuzz/jql.dict',
    ...limits,
  ]);
}
