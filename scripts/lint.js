// Formatters, linters and the type checker. Types come from the build, so that runs first if it never has.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, runTool } from './lib/run.js';
import { ensureDependencies, WASM_TARGET, wasmEnvironment } from './lib/setup.js';

ensureDependencies();
if (!existsSync(join(root, 'dist'))) await import('./build.js');

for (const crate of ['.', 'fuzz']) run('cargo', ['fmt', '--check', '--manifest-path', join(crate, 'Cargo.toml')]);

/** @type {(args: string[], env?: NodeJS.ProcessEnv) => void} */
const clippy = (args, env = process.env) =>
  run('cargo', ['clippy', '--locked', ...args, '--', '-D', 'warnings'], { env });
clippy(['--all-targets']);
clippy(['--all-targets', '--features', 'wasm']);
clippy(['--all-targets', '--manifest-path', join('fuzz', 'Cargo.toml')]);
// Some code and tests exist only on this target. Where Debian's compiler stands in for it, rustup's clippy cannot help.
const forWasm = wasmEnvironment();
if (!forWasm.CARGO_UNSTABLE_BUILD_STD)
  clippy(['--lib', '--profile', 'test', '--features', 'wasm', '--target', WASM_TARGET], forWasm);

run('cargo', ['doc', '--locked', '--no-deps'], { env: { ...process.env, RUSTDOCFLAGS: '-D warnings' } });
runTool('biome', ['ci', '--error-on-warnings']);
runTool('tsc', ['-p', 'tsconfig.json', '--noEmit', '--emitDeclarationOnly', 'false']);
for (const project of ['www', 'scripts', 'benches']) runTool('tsc', ['-p', project]);
