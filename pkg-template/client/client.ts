import type { Description, Suggestion } from '../common/index.js';
import type { Schema } from '../core/index.js';
import { fetchArguments } from './arguments.js';
import { fetchSchema, fetchSuggestions } from './autocomplete.js';
import { fetchDescriptions } from './describe.js';
import { fetchFilter, linkTo } from './links.js';
import { type ClientOptions, type Deployment, type HostOptions, readSettings, type Settings } from './options.js';
import { walkIssues, walkPages } from './paging.js';
import { readRequest, readRequestNow } from './query-text.js';
import type {
  CallOptions,
  CountOptions,
  DescribeRequest,
  JqlSource,
  PagingOptions,
  SchemaOptions,
  SearchOptions,
  SuggestArgumentRequest,
  SuggestRequest,
} from './request-types.js';
import type { Expand, FieldSelector, Issue, Page } from './result-types.js';
import { fetchCount, fetchPage, searchBody } from './search.js';
import { SiteFields } from './site-fields.js';

/** The query alone, or in one object with its options. */
type Request<Options> = JqlSource | (Options & { jql?: JqlSource });

/**
 * Searches Jira Cloud or Data Center. The type of a result has exactly the `fields` and `expand` asked for.
 *
 * @typeParam Custom The types of custom fields, such as `{ customfield_10016: number | null }`. Others are `unknown`.
 * @typeParam D The deployment, which decides the types of users, rich text and page positions.
 */
export class JqlClient<Custom extends object = object, D extends Deployment = Deployment> {
  // Private at run time too, so that logging or serialising a client shows no credentials.
  readonly #settings: Settings;
  readonly #site = new SiteFields();

  constructor(options: ClientOptions<D> | HostOptions<D>) {
    this.#settings = readSettings(options);
  }

  /** One page of results. */
  async query<F extends FieldSelector<Custom> = never, E extends Expand = never, P extends string = never>(
    request: Request<SearchOptions<F, E, P>>,
    options?: SearchOptions<F, E, P>,
  ): Promise<Page<NoInfer<F>, NoInfer<E>, Custom, D, NoInfer<P>>> {
    const search = readRequest(this.#settings, request, options);
    const page = await fetchPage(this.#settings, searchBody(this.#settings.deployment, search), search);
    return page as Page<F, E, Custom, D, P>;
  }

  /** Every matching issue, once. Pages are fetched as the loop needs them, so `break` stops the requests. */
  issues<F extends FieldSelector<Custom> = never, E extends Expand = never, P extends string = never>(
    request: Request<PagingOptions<F, E, P>>,
    options?: PagingOptions<F, E, P>,
  ): AsyncGenerator<Issue<NoInfer<F>, NoInfer<E>, Custom, D, NoInfer<P>>, void, undefined> {
    const issues = walkIssues(this.#settings, readRequestNow(this.#settings, request, options));
    return issues as AsyncGenerator<Issue<F, E, Custom, D, P>, void, undefined>;
  }

  /** The same walk as `issues`, a page at a time: for batches, progress, warnings, or a position to resume from. */
  pages<F extends FieldSelector<Custom> = never, E extends Expand = never, P extends string = never>(
    request: Request<PagingOptions<F, E, P>>,
    options?: PagingOptions<F, E, P>,
  ): AsyncGenerator<Page<NoInfer<F>, NoInfer<E>, Custom, D, NoInfer<P>>, void, undefined> {
    const pages = walkPages(this.#settings, readRequestNow(this.#settings, request, options));
    return pages as AsyncGenerator<Page<F, E, Custom, D, P>, void, undefined>;
  }

  /** How many issues match. On Cloud this is an estimate that can trail recent edits. */
  async count(request: Request<CountOptions>, options?: CountOptions): Promise<number> {
    return fetchCount(this.#settings, readRequest(this.#settings, request, options));
  }

  /** The JQL of a saved filter. */
  filter(id: string | number, options: CallOptions = {}): Promise<string> {
    return fetchFilter(this.#settings, id, options);
  }

  /** The address that opens a query in Jira. In a host it is a path, unless the client has a `siteUrl`. */
  link(jql: JqlSource): string {
    return linkTo(this.#settings, jql);
  }

  /** The site's fields and functions, for `diagnose`, `complete` and the editors. It works detached. */
  readonly schema = async (options: SchemaOptions = {}): Promise<Schema> =>
    this.#site.learn(await fetchSchema(this.#settings, options));

  /** Values of a field, unquoted and with plain-text labels. Pass it as it is to an editor's `suggest` option. */
  readonly suggest = (request: SuggestRequest): Promise<Suggestion[]> =>
    fetchSuggestions(this.#settings, request, this.#site);

  /** Groups, projects, users and the like for a function's argument. It fits an editor's `suggestArgument` option. */
  readonly suggestArgument = (request: SuggestArgumentRequest): Promise<Suggestion[]> =>
    fetchArguments(this.#settings, request);

  /**
   * Names and pictures for those values that are ids. It fits an editor's `describe` option, and fails only if a call
   * failed and no name was found.
   */
  readonly describe = (request: DescribeRequest): Promise<Description[]> =>
    fetchDescriptions(this.#settings, this.#site, request);
}
