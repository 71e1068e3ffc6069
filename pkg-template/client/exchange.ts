// What the two ways of reaching Jira, `fetch` and a host's `request`, have in common.

/** A response with its body read. */
export interface Reply {
  status: number;
  headers: { get(name: string): string | null };
  text: string;
}

/** Makes one attempt at a call. `path` starts with `/rest/`, and a `body`, which is JSON, makes it a POST. */
export type Exchange = (path: string, body: string | undefined, signal: AbortSignal) => Promise<Reply>;

export function jsonHeaders(body: string | undefined): Record<string, string> {
  return {
    Accept: 'application/json',
    ...(body !== undefined && { 'Content-Type': 'application/json', 'X-Atlassian-Token': 'no-check' }),
  };
}
