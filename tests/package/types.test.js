// The declarations, as a consumer's compiler sees them with `skipLibCheck` off.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/lib/run.js';
import { command, npmInstall } from './support/command.js';
import { CODEMIRROR, entries, peersOf, withoutPeers } from './support/entries.js';
import { Project } from './support/project.js';
import { TOOLS, tool } from './support/tools.js';

const COMPILERS = {
  current: () => join(root, 'node_modules', 'typescript', 'bin', 'tsc'),
  5.4: () => tool('typescript').resolve('typescript/bin/tsc'),
};

const USE = `
  import { diagnose, format, type Jast, parse } from 'jql-wasm';
  import { init } from 'jql-wasm/slim';
  export const jast: Jast = parse(format('a = b'));
  export const start: number | undefined = diagnose('a =')[0]?.from;
  export const started: Promise<void>[] = [init('/jql.wasm'), init(new Uint8Array(0)), init(fetch('/jql.wasm'))];
  // @ts-expect-error
  parse(1);
  // @ts-expect-error
  init(1);`;

const isEditor = ({ job }) => ['codemirror', 'element', 'filters', 'monaco', 'react'].includes(job);
const serverEntries = entries.filter((entry) => !isEditor(entry));

const bare = Project.install();
const server = Project.install([...peersOf(serverEntries), '@types/node']);
const browser = Project.install([...peersOf(entries), '@types/react']);
// Linked, because it is very large.
symlinkSync(join(root, 'node_modules', 'monaco-editor'), browser.path('node_modules', 'monaco-editor'), 'junction');

function check(project, chosen, files, options, compiler = 'current') {
  const source =
    chosen.map(({ specifier }, index) => `export * as entry${index} from '${specifier}';`).join('\n') + USE;
  const compilerOptions = { target: 'es2022', strict: true, skipLibCheck: false, noEmit: true, types: [], ...options };
  project.write(Object.fromEntries(files.map((file) => [file, source])));
  project.write({ 'tsconfig.json': JSON.stringify({ compilerOptions, files }) });
  command(process.execPath, [COMPILERS[compiler](), '-p', '.'], { cwd: project.folder });
}

const RESOLUTIONS = {
  node16: [['app.mts', 'app.cts'], { module: 'node16', moduleResolution: 'node16' }],
  bundler: [['app.ts'], { module: 'esnext', moduleResolution: 'bundler' }],
};

for (const [name, [files, options]] of Object.entries(RESOLUTIONS)) {
  test(`${name}: every entry, with the DOM library`, () => {
    check(browser, entries, files, { ...options, lib: ['esnext', 'dom'] });
  });

  test(`${name}: all but the editors, with Node's types and no DOM library`, () => {
    check(server, serverEntries, files, { ...options, lib: ['es2022'], types: ['node'] });
  });
}

test('TypeScript 5.4 with node10 resolution and no peer installed', () => {
  const options = { module: 'commonjs', moduleResolution: 'node10', lib: ['es2022', 'dom'] };
  check(bare, withoutPeers(serverEntries), ['app.ts'], options, '5.4');
});

test("the components, with React 18's types", () => {
  const project = Project.install(CODEMIRROR, { 'app.tsx': readFileSync(join(root, 'tests', 'types', 'react.tsx')) });
  npmInstall(project.folder, TOOLS['react-18']);
  const compilerOptions = { target: 'es2022', module: 'preserve', jsx: 'react-jsx', strict: true, noEmit: true };
  project.write({ 'tsconfig.json': JSON.stringify({ compilerOptions, files: ['app.tsx'] }) });
  command(process.execPath, [COMPILERS.current(), '-p', '.'], { cwd: project.folder });
});
