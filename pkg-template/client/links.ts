// Between the client and Jira's own search page: saved filters, and the address of a query.

import { expectOptions, isId, isString } from './checks.js';
import type { Settings } from './options.js';
import { textOf } from './query-text.js';
import type { CallOptions, JqlSource } from './request-types.js';
import { send } from './transport.js';

export async function fetchFilter(settings: Settings, id: string | number, options: CallOptions): Promise<string> {
  if (!isId(id)) throw new TypeError('id must be the numeric id of a filter');
  expectOptions('options', options);
  const read = ({ jql }: Record<string, unknown>) => (isString(jql) ? jql : undefined);
  return send(settings, { path: `/filter/${id}`, subject: `filter ${id}`, read }, options);
}

export function linkTo({ siteUrl, baseUrl }: Settings, jql: JqlSource): string {
  if (!siteUrl && baseUrl && new URL(baseUrl).hostname === 'api.atlassian.com') {
    throw new TypeError('link needs the option siteUrl, since api.atlassian.com has no pages');
  }
  // Unlike `encodeURIComponent` this escapes parentheses and apostrophes, which end a link in Markdown and in chats.
  const query = `${new URLSearchParams({ jql: textOf(jql) })}`.replaceAll('+', '%20');
  return `${siteUrl ?? baseUrl ?? ''}/issues/?${query}`;
}
