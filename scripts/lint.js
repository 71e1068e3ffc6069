// Formatters, linters and the type checker. Types come from the build, so that runs first if it never has.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, runTool } from './lib/run.js';
import { ensureDependencies } from './lib/setup.js';

ensureDependencies();
if (!existsSync(join(root, 'dist'))) await import('./build.js');

for (const crate of ['.', 'fuzz']) run('cargo', ['fmt', '--check', '--manifest-path', join(crate, 'Cargo.toml')]);
for (const features of [[], ['--features', 'wasm']]) {
  run('cargo', ['clippy', '--locked', '--all-targets', ...features, '--', '-D', 'warnings']);
}
run('cargo', ['doc', '--locked', '--no-deps'], { env: { ...process.env, RUSTDOCFLAGS: '-D warnings' } });
runTool('biome', ['ci', '--error-on-warnings']);
runTool('tsc', ['-p', 'tsconfig.json', '--noEmit', '--emitDeclarationOnly', 'false']);
for (const project of ['www', 'scripts']) runTool('tsc', ['-p', project]);
