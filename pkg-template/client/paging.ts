// Walks all pages of a search. A walk ends only at the true end, at the caller's limit, or with an error.

import { optional, optionalCount } from './checks.js';
import { JiraError } from './errors.js';
import { WINDOW_ADVICE } from './failures.js';
import type { Settings } from './options.js';
import { withStableOrder } from './query-text.js';
import type { PagingOptions } from './request-types.js';
import { fetchPage, type RawPage, type SearchBody, searchBody } from './search.js';

type GetRequest = () => PagingOptions & { jql: string };
type FetchPage = (position: Partial<SearchBody>) => Promise<RawPage>;

const PAGE_SIZE = 100;
/** Jira sends large pages only of bare keys. */
const KEYS_PAGE_SIZE = 1000;
const MAX_PAGES = 10_000;
/** So many pages in a row with nothing new are a loop, however fresh their tokens look. */
const MAX_BARREN_PAGES = 100;
/** Data Center's `max_result_window`, unless an administrator has changed it. */
const DEFAULT_WINDOW = 10_000;

export async function* walkIssues(settings: Settings, getRequest: GetRequest): AsyncGenerator<object, void, undefined> {
  const { signal } = getRequest();
  for await (const { issues } of walkPages(settings, getRequest)) {
    for (const issue of issues) {
      if (signal?.aborted) throw signal.reason;
      yield issue;
    }
  }
}

/** Every page, without the issues that an earlier page had: edits during a walk move issues between pages. */
export async function* walkPages(settings: Settings, getRequest: GetRequest): AsyncGenerator<RawPage, void, undefined> {
  const request = getRequest();
  const jql = optional('stableOrder', request.stableOrder, 'boolean') ? withStableOrder(request.jql) : request.jql;
  const maxPages = optionalCount('maxPages', request.maxPages, 1) ?? MAX_PAGES;
  const pageSize =
    optionalCount('maxResults', request.maxResults, 1) ?? (request.fields?.length ? PAGE_SIZE : KEYS_PAGE_SIZE);
  const body = searchBody(settings.deployment, { ...request, jql, maxResults: pageSize });

  let wanted = optionalCount('limit', request.limit, 0) ?? Infinity;
  if (wanted === 0) return;

  let fetched = 0;
  const fetchNext: FetchPage = (position) => {
    if (fetched++ === maxPages) {
      throw new JiraError('too-many-pages', `The search has more than ${maxPages} pages; raise maxPages or narrow it`);
    }
    const maxResults = Math.min(position.maxResults ?? pageSize, wanted);
    return fetchPage(settings, { ...body, ...position, maxResults }, request);
  };
  const pages =
    settings.deployment === 'cloud'
      ? byToken(fetchNext, body.nextPageToken)
      : byOffset(fetchNext, body.startAt ?? 0, pageSize);

  const seen = new Set<string>();
  let barren = 0;
  for await (const page of pages) {
    const issues = page.issues.filter(({ id }) => id === undefined || (!seen.has(id) && seen.add(id)));
    if (issues.length > wanted) {
      // Jira sent more than was asked for, so its token would skip the rest of this page.
      const { nextPageToken: _, ...rest } = page;
      yield { ...rest, issues: issues.slice(0, wanted), isLast: false };
      return;
    }
    wanted -= issues.length;
    yield { ...page, issues };
    if (wanted === 0) return;
    barren = issues.length > 0 || page.isLast ? 0 : barren + 1;
    if (barren === MAX_BARREN_PAGES) throw loop(`Jira sent ${barren} pages in a row with no new issue`);
  }
}

async function* byToken(fetchNext: FetchPage, first: string | undefined): AsyncGenerator<RawPage> {
  const used = new Set<string | undefined>();
  let nextPageToken = first;
  do {
    if (used.has(nextPageToken)) throw loop('Jira pointed to the same page twice');
    used.add(nextPageToken);
    const page = await fetchNext({ nextPageToken });
    yield page;
    nextPageToken = page.nextPageToken;
  } while (nextPageToken);
}

/**
 * When issues leave the result, as they do if the caller is closing them, later ones slide under the offset. So the
 * offset falls with `total`, and a page that turns out to start beyond it is fetched again from further back.
 */
async function* byOffset(fetchNext: FetchPage, first: number, pageSize: number): AsyncGenerator<RawPage> {
  let previous: RawPage | undefined;
  let total: number | undefined;
  let unread = first;
  let overlap = 0;
  while (!previous?.isLast) {
    const startAt = Math.max(first, unread - overlap);
    // A page that reaches past the window is refused whole, even when the results end before it.
    const maxResults = startAt < DEFAULT_WINDOW ? Math.min(pageSize, DEFAULT_WINDOW - startAt) : pageSize;
    const page = await fetchNext({ startAt, maxResults });
    if (page.issues.length > 0 && page.startAt !== startAt) throw loop('Jira ignored startAt');

    const departed = total === undefined || page.total === undefined ? 0 : Math.max(0, total - page.total);
    total = page.total;
    unread = Math.max(first, unread - departed);
    if (startAt > unread) {
      // The step back grows, so that a result which shrinks between any two requests cannot hold the walk up.
      overlap = overlap * 2 + 1;
      continue;
    }
    if (hitWindow(page, startAt, previous)) {
      throw new JiraError('result-window', `Jira stopped after ${startAt} of ${total} issues. ${WINDOW_ADVICE}`);
    }

    yield page;
    // By what came, not by what was asked for: the server may lower the page size.
    unread = Math.max(unread, startAt + page.issues.length);
    overlap = 0;
    previous = page;
  }
}

/** An empty page short of `total` is the window, unless a short page has shown that `total` was merely too high. */
function hitWindow(page: RawPage, startAt: number, previous: RawPage | undefined): boolean {
  if (page.issues.length > 0 || startAt >= (page.total ?? 0)) return false;
  return startAt >= DEFAULT_WINDOW || (previous !== undefined && previous.issues.length === previous.maxResults);
}

const loop = (reason: string) => new JiraError('paging-loop', `${reason}, so the results are incomplete`);
