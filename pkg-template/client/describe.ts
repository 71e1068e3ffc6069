// Names and pictures for the ids in a query.

import { type Description, type FieldValue, isRecord } from '../common/index.js';
import { expectOptions, isString } from './checks.js';
import { JiraError } from './errors.js';
import { type IdKind, idKindOf } from './id-kinds.js';
import { lookupsFor, type ShownName } from './lookups.js';
import type { Settings } from './options.js';
import type { DescribeRequest } from './request-types.js';
import type { SiteFields } from './site-fields.js';

/** A pasted list of ids must not use up Jira's allowance for bursts. */
const MAX_PARALLEL = 6;

/** The ids of one kind, each with the custom field that it was seen in, and their names as they are found. */
interface Group {
  ids: Map<string, string | undefined>;
  names: Map<string, ShownName>;
}

export async function fetchDescriptions(
  settings: Settings,
  site: SiteFields,
  request: DescribeRequest,
): Promise<Description[]> {
  expectOptions('The argument of describe', request);
  const { values } = request;
  if (!Array.isArray(values as unknown) || ![...values].every(isFieldValue)) {
    throw new TypeError('values must be an array of { field, value }, both strings');
  }
  const groups = new Map<IdKind, Group>();
  const wanted = values.flatMap(({ field, value }) => {
    const known = site.find(field);
    const kind = idKindOf(field, value, known, settings.deployment);
    if (!kind) return [];
    const group: Group = groups.get(kind) ?? { ids: new Map(), names: new Map() };
    groups.set(kind, group);
    group.ids.set(value, known?.id);
    return [{ field, value, group }];
  });

  // The names that have come wait for the slowest call, and someone is looking at the ids meanwhile.
  const hurried = { ...settings, retries: Math.min(settings.retries, 1) };
  const tasks = [...groups].flatMap(([kind, { ids, names }]) =>
    lookupsFor(kind, ids, settings.deployment).map((lookup) => async () => {
      for (const [id, name] of await lookup(hurried, request)) names.set(id, name);
    }),
  );
  const failures = await runAll(tasks);
  if (request.signal?.aborted) throw request.signal.reason;

  const found = wanted.flatMap(({ field, value, group }) => {
    const name = group.names.get(value);
    return name ? [{ field, value, ...name }] : [];
  });
  if (found.length === 0 && failures.length > 0) throw failures[0];
  return found;
}

const isFieldValue = (item: unknown): item is FieldValue =>
  isRecord(item) && isString(item.field) && isString(item.value);

/** Runs the tasks a few at a time, and gives their failures. An id that names nothing is not one. */
async function runAll(tasks: (() => Promise<void>)[]): Promise<unknown[]> {
  const failures: unknown[] = [];
  const queue = tasks.values();
  const work = async () => {
    for (const task of queue) {
      try {
        await task();
      } catch (error) {
        const code = error instanceof JiraError ? error.code : undefined;
        if (code !== 'not-found') failures.push(error);
        // More calls would only prolong the limit.
        if (code === 'rate-limited') return;
      }
    }
  };
  await Promise.all(Array.from({ length: MAX_PARALLEL }, work));
  return failures;
}
