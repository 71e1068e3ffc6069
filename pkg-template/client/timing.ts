import { JiraError } from './errors.js';

/** `setTimeout` fires at once when given more than this. */
const MAX_DELAY = 2 ** 31 - 1;

/** Waits, or rejects with the signal's reason. */
export async function sleep(delay: number, signal: AbortSignal | undefined): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const wait = () =>
    new Promise((resolve) => {
      timer = setTimeout(resolve, Math.min(delay, MAX_DELAY));
    });
  await withDeadline(0, signal, wait).finally(() => clearTimeout(timer));
}

/**
 * Runs `work` until it ends, `timeout` passes (0 is never) or `signal` aborts. It does not wait for `work` to notice,
 * because a caller's own `fetch` may ignore signals.
 */
export async function withDeadline<T>(
  timeout: number,
  signal: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  if (signal?.aborted) throw signal.reason;
  const controller = new AbortController();
  const stopped = new Promise<never>((_, reject) => {
    controller.signal.addEventListener('abort', () => reject(controller.signal.reason));
  });
  const abort = () => controller.abort(signal?.reason);
  const expire = () => controller.abort(new JiraError('timeout', `Jira did not answer within ${timeout} ms`));
  const timer = timeout ? setTimeout(expire, Math.min(timeout, MAX_DELAY)) : undefined;
  signal?.addEventListener('abort', abort);
  try {
    return await Promise.race([stopped, work(controller.signal)]);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }
}
