import { buildSync } from 'esbuild';

/**
 * Bundles and minifies a module for browsers, as an app would.
 * @param {string} contents
 * @param {import('esbuild').BuildOptions} [options]
 */
export function bundle(contents, options = {}) {
  // The peers import two Node built-ins that a browser app has to stand in for.
  const alias = { assert: './benches/lib/node-shim.cjs', util: './benches/lib/node-shim.cjs' };
  const define = { 'process.env.NODE_ENV': '"production"' };
  const stdin = { contents, resolveDir: process.cwd() };
  const common = { stdin, alias, define, bundle: true, minify: true, format: /** @type {const} */ ('esm') };
  return buildSync({ ...common, ...options, write: false }).outputFiles[0].text;
}
