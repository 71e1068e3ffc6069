// Tools that only the package tests need. They are not dev dependencies, because npm installs all of those for
// everybody who takes the package from git.
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { toolCache } from '../../../scripts/lib/setup.js';
import { npmInstall } from './command.js';

export const TOOLS = {
  eslint: ['eslint@9.39.5', '@babel/core@7.29.21', '@babel/eslint-parser@7.29.20'],
  forge: ['@forge/api@8.3.0', '@forge/bridge@7.2.0', '@types/atlassian-connect-js@5.2.19'],
  jest: ['jest@30.5.2', 'jest-environment-jsdom@30.5.2'],
  next: ['next@16.5.2', 'react@19.3.1', 'react-dom@19.3.1'],
  // It needs tslib, and does not declare it.
  'forge-csp': ['@forge/csp@6.3.2', 'tslib@2.8.1'],
  'react-18': ['react@18.3.1', 'react-dom@18.3.1', '@types/react@18.3.33'],
  typescript: ['typescript@5.4.5'],
  webpack: ['webpack@5.114.1'],
  workerd: ['workerd@1.20261211.1'],
};

/** Installs a tool into the cache unless it is there, and gives a `require` that finds it. */
export function tool(name) {
  const folder = join(toolCache, TOOLS[name].join('+').replaceAll('/', '-'));
  if (!existsSync(folder)) {
    // Renamed when complete, so that an interrupted install is never taken for a finished one.
    mkdirSync(toolCache, { recursive: true });
    const partial = mkdtempSync(`${folder}-partial-`);
    try {
      writeFileSync(join(partial, 'package.json'), '{}');
      npmInstall(partial, TOOLS[name]);
      if (!existsSync(folder)) renameSync(partial, folder);
    } finally {
      rmSync(partial, { recursive: true, force: true });
    }
  }
  return createRequire(join(folder, 'package.json'));
}
