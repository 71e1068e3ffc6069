// A page that moves between the press and the release of a button loses the click. A press is also what takes the focus
// from an editor, so whatever appears on blur has to wait.

/** What waits for the release in each window, or `undefined` while no button is down. */
const presses = new WeakMap<Window, { waiting: (() => void)[] | undefined }>();

/** Starts to follow the mouse in a window. A tap counts too, by the mouse events that follow it. */
export function followClicks(window: Window): void {
  if (presses.has(window)) return;
  const press: { waiting: (() => void)[] | undefined } = { waiting: undefined };
  presses.set(window, press);

  const listen = (type: string, listener: (event: Event) => void) =>
    window.addEventListener(type, listener, { capture: true, passive: true });
  const release = () => {
    // The click comes right after the release, in the same task.
    for (const run of press.waiting ?? []) setTimeout(run);
    press.waiting = undefined;
  };
  listen('mousedown', () => {
    press.waiting ??= [];
  });
  for (const type of ['mouseup', 'dragend', 'keydown']) listen(type, release);
  // A menu of the browser's keeps the release to itself.
  listen('mousemove', (event) => (event as MouseEvent).buttons === 0 && release());
}

/** Runs `run` soon, but not in the middle of a click. */
export function betweenClicks(window: Window, run: () => void): void {
  const waiting = presses.get(window)?.waiting;
  if (waiting) waiting.push(run);
  else queueMicrotask(run);
}
