// The query lives in the address, so that a link restores it.

/** Servers refuse very long addresses, but never see the part after `#`. */
const MAX_SEARCH_LENGTH = 4000;

export function queryFromAddress(): string | null {
  return new URLSearchParams(location.hash.slice(1)).get('q') ?? new URLSearchParams(location.search).get('q');
}

let timer: ReturnType<typeof setTimeout> | undefined;

export function putQueryInAddress(query: string): void {
  clearTimeout(timer);
  // Browsers limit how often the address may change.
  timer = setTimeout(() => {
    const parameters = new URLSearchParams({ q: query }).toString().replaceAll('+', '%20');
    const separator = parameters.length > MAX_SEARCH_LENGTH ? '#' : '?';
    history.replaceState(null, '', location.pathname + separator + parameters);
  }, 150);
}
