import { JqlError } from '../common/index.js';
import { call, provide } from './engine.js';

/** `jql-wasm/jql.wasm` in any form: its address, a response, its bytes or the compiled module. */
export type InitInput = string | URL | Response | PromiseLike<Response> | BufferSource | WebAssembly.Module;

/**
 * Starts the slim entries. With bytes or a compiled module they are ready at once; with an address, when the promise
 * resolves. Calling it again is harmless.
 */
export async function init(input: InitInput): Promise<void> {
  const kind = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);
  let source: unknown = input;
  if (typeof source === 'string' || kind(source) === 'URL') source = download(String(source));
  if (typeof (source as PromiseLike<Response> | undefined)?.then === 'function') source = await source;
  if (typeof (source as Response | undefined)?.arrayBuffer === 'function') source = await bodyOf(source as Response);
  const isBytes = ArrayBuffer.isView(source) || kind(source) === 'ArrayBuffer';
  if (!isBytes && kind(source) !== 'WebAssembly.Module') {
    throw new TypeError('input must be the URL of jql.wasm, a Response, its bytes or a WebAssembly.Module');
  }
  const module = isBytes ? compile(source as BufferSource) : (source as WebAssembly.Module);
  if (!WebAssembly.Module.exports(module).some(({ name }) => name === 'operatorNames')) {
    throw new JqlError('load-failed', 'This WebAssembly module is not jql.wasm');
  }
  provide(() => module);
  try {
    call(() => undefined);
  } catch (cause) {
    throw explain(cause, 'jql.wasm does not fit this version of jql-wasm');
  }
}

async function download(url: string): Promise<Response> {
  try {
    return await fetch(url);
  } catch (cause) {
    throw new JqlError('load-failed', `Could not fetch ${url}. In Node, pass the file's bytes.`, [], { cause });
  }
}

async function bodyOf(response: Response): Promise<ArrayBuffer> {
  if (response.ok === false) throw new JqlError('load-failed', `Fetching ${response.url} gave HTTP ${response.status}`);
  return response.arrayBuffer();
}

function compile(source: BufferSource): WebAssembly.Module {
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  if (!start.startsWith('\0asm')) {
    const found = start.includes('<') ? 'an HTML page; the server probably has no such file' : 'something else';
    throw new JqlError('load-failed', `Expected the WebAssembly of jql.wasm, but got ${found}`);
  }
  try {
    return new WebAssembly.Module(source);
  } catch (cause) {
    throw explain(cause, 'jql.wasm could not be compiled');
  }
}

function explain(cause: unknown, problem: string): JqlError {
  const { message } = Object(cause) as Error;
  // Each engine words this refusal in its own way.
  return /unsafe-eval|Content.Security|CSP|disallowed/i.test(message)
    ? new JqlError(
        'wasm-blocked',
        "WebAssembly is blocked: add 'wasm-unsafe-eval' to script-src in the Content Security Policy",
        [],
        { cause },
      )
    : new JqlError('load-failed', `${problem}: ${message}`, [], { cause });
}

/** Compiles the embedded copy. */
export function decodeModule(base64: string): WebAssembly.Module {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return compile(bytes);
}
