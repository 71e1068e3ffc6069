import { JqlError } from '../common/index.js';
import { MAX_LENGTH } from '../generated/constants.js';
import * as wasmGlue from '../generated/jql_wasm.js';
import { expectString } from './arguments.js';
import { renewAllowance } from './codec.js';

let glue = wasmGlue;
let getModule: (() => WebAssembly.Module) | undefined;
let state: 'unstarted' | 'running' | 'trapped' = 'unstarted';
let memory: WebAssembly.Memory | undefined;
let words = new Uint32Array(0);
const waiting: (() => void)[] = [];

/** Says where the module comes from. It is not compiled before the first call needs it. */
export function provide(source: () => WebAssembly.Module): void {
  if (state === 'unstarted' && glue === wasmGlue) getModule = source;
  for (const callback of waiting.splice(0)) callback();
}

/** Takes the engine that is compiled to JavaScript over any module that has not started, whichever came first. */
export function provideWithoutWasm(compiled: typeof wasmGlue): void {
  if (state !== 'unstarted') return;
  glue = compiled;
  // That glue holds its engine, and needs no module.
  getModule = () => ({});
  provide(getModule);
}

/** Whether calls can be made, which is false only for the slim entries before `init`. */
export function isLoaded(): boolean {
  return getModule !== undefined;
}

/** Runs `callback` as soon as calls can be made. */
export function whenLoaded(callback: () => void): void {
  if (isLoaded()) callback();
  else waiting.push(callback);
}

function start(): void {
  if (!getModule)
    throw new JqlError(
      'not-initialized',
      "Call init() from 'jql-wasm/slim' first and wait for it, or import 'jql-wasm/no-wasm'",
    );
  if (state === 'unstarted') glue.initSync({ module: getModule() });
  else glue.__wbg_reset_state();
  // Without a module, this only hands over the exports of the instance that is running.
  memory = glue.initSync(undefined as never).memory;
  words = new Uint32Array(0);
  glue.start();
  state = 'running';
}

/** The module's memory, in which it leaves its flat results. */
export function memoryWords(): Uint32Array {
  // A view is emptied when real memory grows, which is quicker to see than that its buffer was replaced.
  const isStale = glue === wasmGlue ? words.length === 0 : words.buffer !== memory?.buffer;
  if (memory && isStale) words = new Uint32Array(memory.buffer);
  return words;
}

/** Runs exports of the module, and turns its refusals into errors. `use` must do nothing else that can throw. */
export function call<Result>(use: (wasm: typeof glue) => Result): Result {
  if (state !== 'running') start();
  renewAllowance();
  try {
    return use(glue);
  } catch (thrown) {
    throw toError(thrown);
  }
}

/** The module enforces the limit on a query's length. This only saves copying all of what it will refuse. */
export function clipped(text: string): string {
  return text.length > MAX_LENGTH ? text.slice(0, MAX_LENGTH + 1) : text;
}

/** Like `call`, for the exports that take the argument `text` as its content and its length. */
export function callOn<Result>(
  text: string,
  use: (wasm: typeof glue, content: string, length: number) => Result,
): Result {
  const { length } = expectString(text, 'text');
  const content = clipped(text);
  return call((wasm) => use(wasm, content, length));
}

/** The names of a panic, of a trap, and of running out of stack or memory. */
const FAULTS = /^(Panic|RuntimeError|RangeError|InternalError)$/;

function toError(thrown: unknown): unknown {
  const { name, code, message, diagnostics } = Object(thrown) as Partial<JqlError>;
  const isRefusal = name === undefined && code && message && diagnostics;
  if (isRefusal) return code === 'wrong-type' ? new TypeError(message) : new JqlError(code, message, diagnostics);
  // The module was stopped in mid-call, so its memory cannot be trusted.
  state = 'trapped';
  // The module reads its arguments itself, so this may be what a getter of the caller's threw.
  if (!FAULTS.test(name ?? '')) return thrown;
  const explanation = `jql-wasm failed inside its WebAssembly (${message}). The next call starts it afresh.`;
  return new JqlError('internal-error', explanation, [], { cause: thrown });
}
