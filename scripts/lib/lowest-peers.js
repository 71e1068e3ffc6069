// Installs the lowest version of each editor package that package.json allows, for the browser tests to run on.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { npmInstall, root } from './run.js';
import { toolCache } from './setup.js';

export const EDITOR_PEERS = /^(@codemirror\/|monaco-editor)/;

/** @type {Record<string, string>} */
const ranges = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).peerDependencies;

const lowest = Object.fromEntries(
  Object.entries(ranges)
    .filter(([name]) => EDITOR_PEERS.test(name))
    .map(([name, range]) => [name, range.replace(/^(\^|>=)/, '')]),
);

// CodeMirror breaks with two copies of a package, so its own dependencies must take the same ones.
const manifest = JSON.stringify({ private: true, dependencies: lowest, overrides: lowest });

const digest = createHash('sha256').update(manifest).digest('hex').slice(0, 12);

export const lowestPeersFolder = join(toolCache, `lowest-peers-${digest}`);

export function ensureLowestPeers() {
  if (existsSync(join(lowestPeersFolder, 'node_modules', '.package-lock.json'))) return;
  mkdirSync(lowestPeersFolder, { recursive: true });
  writeFileSync(join(lowestPeersFolder, 'package.json'), manifest);
  npmInstall(['install', '--prefix', lowestPeersFolder], { cwd: lowestPeersFolder });
}
