// Empty projects outside the checkout, into which the packed build is installed.
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { root } from '../../../scripts/lib/run.js';
import { command, npmInstall } from './command.js';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'jql-package-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const emptyFolder = () => mkdtempSync(join(scratch, 'project-'));

let packed;

/** Packs dist/ as it is, once for each test file. Gives the tarball's `path` and the `files` in it. */
export function tarball() {
  if (!packed) {
    const { stdout } = command('npm', ['pack', '--json', '--ignore-scripts', '--pack-destination', scratch], {
      cwd: root,
    });
    const [{ filename, files }] = Object.values(JSON.parse(stdout));
    packed = { path: join(scratch, filename), files: files.map(({ path }) => path) };
  }
  return packed;
}

/** A dev dependency of the checkout, at the version that is installed. */
export function pinned(name) {
  return `${name}@${JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'), 'utf8')).version}`;
}

export class Project {
  folder = emptyFolder();

  constructor(files = {}) {
    this.write({ 'package.json': '{ "name": "app", "private": true, "type": "module" }', ...files });
  }

  /** A project with the tarball, these of the checkout's dev dependencies, and nothing else. */
  static install(peers = [], files = {}) {
    const project = new Project(files);
    npmInstall(project.folder, [tarball().path, ...peers.map(pinned)]);
    return project;
  }

  path(...parts) {
    return join(this.folder, ...parts);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
  }

  /** Runs a script that prints JSON and no warning. `require` is kept from loading ES modules, as in older hosts. */
  node(name, source) {
    if (source !== undefined) this.write({ [name]: source });
    const flags = process.features.require_module ? ['--no-experimental-require-module'] : [];
    const { stdout, stderr } = command(process.execPath, [...flags, name], { cwd: this.folder });
    if (stderr) throw new Error(`${name} printed:\n${stderr}`);
    return JSON.parse(stdout);
  }
}
