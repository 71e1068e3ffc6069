import { JqlError } from '../common/index.js';
import { call, provide } from './engine.js';

/** The name of the custom section with which the build marks the module that belongs to this code. */
declare const MODULE_MARK: string;

/**
 * `jql-wasm/jql.wasm` in any form: its address, a response, its bytes or a `WebAssembly.Module`. The last is written
 * `object` so that the types need no DOM library.
 */
export type InitInput = string | URL | Response | PromiseLike<Response> | ArrayBuffer | ArrayBufferView | object;

// Unlike `instanceof`, this also knows values from another realm, such as a frame or Jest's sandbox.
const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/**
 * Starts the slim entries. With bytes or a compiled module they are ready at once; with an address or a response, when
 * the promise resolves. Calling it again is harmless.
 */
export async function init(input: InitInput): Promise<void> {
  expectWebAssembly();
  let source: unknown = input;
  if (typeof source === 'string' || kindOf(source) === 'URL') source = download(String(source));
  if (typeof (source as PromiseLike<Response> | undefined)?.then === 'function') source = await source;
  if (typeof (source as Response | undefined)?.arrayBuffer === 'function') {
    source = await WebAssembly.compile(checked(await bodyOf(source as Response))).catch(explain);
  } else if (ArrayBuffer.isView(source)) {
    source = compile(checked(new Uint8Array(source.buffer as ArrayBuffer, source.byteOffset, source.byteLength)));
  } else if (kindOf(source) === 'ArrayBuffer') {
    source = compile(checked(new Uint8Array(source as ArrayBuffer)));
  } else if (kindOf(source) !== 'WebAssembly.Module') {
    throw new TypeError('input must be the URL of jql.wasm, a Response, its bytes or a WebAssembly.Module');
  }
  // A copy left from an earlier version could link, and then give wrong results.
  if (WebAssembly.Module.customSections(source as WebAssembly.Module, MODULE_MARK).length === 0) {
    refuse('This is not the jql.wasm of this version of jql-wasm. Copy it again from the package.');
  }
  try {
    provide(() => source as WebAssembly.Module);
    call(() => undefined);
  } catch (cause) {
    explain(cause);
  }
}

/** Provides the embedded copy, which is text in the code that scripts/lib/embed.js describes. */
export function provideEmbedded(text: string, bytesByRank: number[], length: number): void {
  provide(() => compile(decode(text, bytesByRank, length)));
}

function decode(text: string, bytesByRank: number[], length: number): BufferSource {
  // This runs once, before the engine has optimised it, and there a typed array is faster to read than a string.
  const bytes = new TextEncoder().encode(text);
  const ranked = new Uint8Array(bytesByRank);
  for (let from = 0, to = 0; to < length; to++) {
    let rank = (bytes[from++] as number) - 63;
    if (rank < 0) rank = -64 * rank + (bytes[from++] as number) - 63;
    bytes[to] = ranked[rank] as number;
  }
  return bytes.subarray(0, length);
}

async function download(url: string): Promise<Response> {
  try {
    return await fetch(url);
  } catch (cause) {
    refuse(`Could not fetch ${url}. For a file in Node, pass its bytes.`, { cause });
  }
}

async function bodyOf(response: Response): Promise<Uint8Array<ArrayBuffer>> {
  if (response.ok === false) refuse(`Fetching ${response.url || 'jql.wasm'} gave HTTP ${response.status}`);
  return new Uint8Array(await response.arrayBuffer().catch(explain));
}

function checked(bytes: Uint8Array<ArrayBuffer>): BufferSource {
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  if (start.startsWith('\0asm')) return bytes;
  const found = /^\W*<\W*\w/.test(start) ? 'an HTML page; the server probably has no such file' : 'something else';
  refuse(`Expected the WebAssembly of jql.wasm, but got ${found}`);
}

function compile(bytes: BufferSource): WebAssembly.Module {
  expectWebAssembly();
  try {
    return new WebAssembly.Module(bytes);
  } catch (cause) {
    explain(cause);
  }
}

const NO_WASM = "Where WebAssembly cannot run, as in Forge, import 'jql-wasm/no-wasm' first.";

function expectWebAssembly(): void {
  if (typeof WebAssembly === 'undefined')
    refuse(`jql.wasm could not be loaded: WebAssembly is not defined. ${NO_WASM}`);
}

function explain(cause: unknown): never {
  const { message } = Object(cause) as Error;
  // Each engine words this refusal in its own way, and workerd in the same way as some browsers.
  if (!/unsafe-eval|Content.Security|CSP|disallowed/i.test(message)) {
    refuse(`jql.wasm could not be loaded: ${message}. ${NO_WASM}`, { cause });
  }
  const advice =
    "WebAssembly is blocked. In a browser, add 'wasm-unsafe-eval' to script-src in the Content Security Policy. " +
    `For workerd, bundle with the 'workerd' export condition. ${NO_WASM}`;
  throw new JqlError('wasm-blocked', advice, [], { cause });
}

function refuse(message: string, options?: { cause: unknown }): never {
  throw new JqlError('load-failed', message, [], options);
}
