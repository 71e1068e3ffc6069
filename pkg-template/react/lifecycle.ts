import { useEffect, useInsertionEffect, useLayoutEffect, useRef, useSyncExternalStore } from 'react';

/** A layout effect, of which React 18 would warn on a server. */
export const useCommit = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** Holds the value of the last render that was committed, from before any layout effect runs. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}

const subscribeToNothing = () => () => {};

/** True on a server and while its markup is hydrated. Never true for what is first rendered in a browser. */
export function useIsPrerendered(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
}
