// The licence notices of the code that a bundle holds: npm packages, and the crates inside the engine.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fail, output, root } from './run.js';
import { WASM_TARGET } from './setup.js';

/** @typedef {{ name: string, version: string, license: string, folder: string }} Work */

const STANDARD_LIBRARY =
  "Rust's standard library (MIT OR Apache-2.0)\n\n" +
  'Copyright (c) The Rust Project Contributors. Used under the MIT licence, whose terms stand above.';

/**
 * One comment, which minifiers keep, with the notices of the crates and of the npm packages that `inputs` are from.
 * @param {string[]} inputs Paths from the checkout's root.
 */
export function notices(inputs) {
  /** @type {Map<string, string[]>} */
  const titlesByText = new Map();
  for (const work of [...crates(), ...npmPackages(inputs)]) {
    const text = licenceOf(work);
    titlesByText.set(text, [...(titlesByText.get(text) ?? []), `${work.name} ${work.version} (${work.license})`]);
  }
  const sections = [...titlesByText].map(([text, titles]) => `${titles.join('\n')}\n\n${text}`);
  return `/*!\n${[...sections, STANDARD_LIBRARY].join('\n\n-----\n\n').replaceAll('*/', '* /')}\n*/`;
}

/** @type {(inputs: string[]) => Work[]} */
function npmPackages(inputs) {
  const folders = inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  return [...new Set(folders)].sort().map((path) => {
    const folder = join(root, path);
    return { ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')), folder };
  });
}

/**
 * This crate, and then those that it links. Macros only run in the compiler.
 * @returns {Work[]}
 */
function crates() {
  const flags = ['--locked', '--features', 'wasm'];
  /** @type {(args: string[]) => string} */
  const cargo = (args) =>
    output('cargo', [...args, ...flags], { maxBuffer: 2 ** 26 }) ?? fail(`cargo ${args[0]} failed`);
  const tree = cargo(['tree', '--target', WASM_TARGET, '--edges', 'normal,no-proc-macro', '--prefix', 'none']);
  /** @type {{ packages: (Work & { manifest_path: string })[] }} */
  const { packages } = JSON.parse(cargo(['metadata', '--format-version', '1', '--filter-platform', WASM_TARGET]));
  return [...new Set(tree.match(/^\S+ v\S+/gm))].map((id) => {
    const found = packages.find(({ name, version }) => id === `${name} v${version}`) ?? fail(`No metadata for ${id}`);
    return { ...found, folder: dirname(found.manifest_path) };
  });
}

/**
 * The licence files of a work. Where it offers a choice of MIT or Apache, we take the former.
 * @param {Work} work
 */
function licenceOf({ name, folder }) {
  const all = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const files = all.some((file) => /mit/i.test(file)) ? all.filter((file) => !/apache/i.test(file)) : all;
  if (files.length === 0) fail(`${name} has no licence file, so the bundle cannot carry its notice`);
  return files.map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r', '').trim()).join('\n\n');
}
