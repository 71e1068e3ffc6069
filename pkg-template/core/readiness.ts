// Whether the engine runs. The editors ask before each call, since they must carry on as text boxes if it does not.
import {
  call,
  isLoaded as isProvided,
  provideWithoutWasm as replaceEngine,
  whenLoaded as whenProvided,
} from './engine.js';
import { type InitInput, init as load } from './loading.js';

/** `provided` says whether there was a module that would not start, or none at all. */
let failure: { error: unknown; provided: boolean } | undefined;
let hasStarted = false;
const watchers = new Set<() => void>();

function notify(): void {
  queueMicrotask(() => {
    for (const watcher of [...watchers]) watcher();
  });
}

/** Whether calls can be made. The first answer starts the engine, so that a policy that forbids it is found out here. */
export function isLoaded(): boolean {
  if (hasStarted || !isProvided() || failure?.provided) return hasStarted;
  try {
    call(() => undefined);
    hasStarted = true;
  } catch (error) {
    failure = { error, provided: true };
    // No caller is there to catch it, and the developer has to learn the remedy, unless the next import is that remedy.
    queueMicrotask(() => failure && console.error(error));
  }
  return hasStarted;
}

/** Why calls cannot be made, unless they can or may yet. */
export function loadError(): unknown {
  return isLoaded() ? undefined : failure?.error;
}

/** Calls `watcher` whenever the engine arrives or fails to, until the function that this returns is called. */
export function watchLoading(watcher: () => void): () => void {
  if (watchers.size === 0 && !isProvided()) whenProvided(notify);
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

/** Takes the engine that is compiled to JavaScript, which also revives the editors that found WebAssembly blocked. */
export function provideWithoutWasm(compiled: object): void {
  // The signature must not name the glue, whose declarations are not published.
  replaceEngine(compiled as Parameters<typeof replaceEngine>[0]);
  failure = undefined;
  notify();
}

/**
 * Starts the slim entries. With bytes or a compiled module they are ready at once; with an address or a response, when
 * the promise resolves. Calling it again is harmless.
 */
export async function init(input: InitInput): Promise<void> {
  try {
    await load(input);
    failure = undefined;
  } catch (error) {
    failure = { error, provided: failure?.provided ?? false };
    throw error;
  } finally {
    notify();
  }
}
