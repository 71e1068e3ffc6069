// What the editors need from a site: its fields and functions, and the values of a field.

import { isRecord, type Suggestion } from '../common/index.js';
import { parse, type Schema, schemaFromJira } from '../core/index.js';
import { expectOptions, isString, optional, optionalIds } from './checks.js';
import { htmlToText } from './html.js';
import type { Settings } from './options.js';
import type { SchemaOptions, SuggestRequest } from './request-types.js';
import type { SiteFields } from './site-fields.js';
import { send } from './transport.js';

export async function fetchSchema(settings: Settings, options: SchemaOptions): Promise<Schema> {
  expectOptions('options', options);
  const projectIds = optionalIds('projectIds', options.projectIds);
  const includeCollapsedFields = optional('includeCollapsedFields', options.includeCollapsedFields, 'boolean');
  const body = projectIds || includeCollapsedFields ? { projectIds, includeCollapsedFields } : undefined;
  if (body && settings.deployment !== 'cloud') {
    throw new TypeError('projectIds and includeCollapsedFields work only on Cloud');
  }
  return send(settings, { path: '/jql/autocompletedata', body, read: readSchema }, options);
}

function readSchema(json: Record<string, unknown>): Schema | undefined {
  try {
    return schemaFromJira(json);
  } catch (error) {
    // The wrong shape is the server's fault here, not the caller's.
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

export async function fetchSuggestions(
  settings: Settings,
  request: SuggestRequest,
  site?: SiteFields,
): Promise<Suggestion[]> {
  expectOptions('The argument of suggest', request);
  const { field, prefix, predicate } = request;
  if (!isString(field) || !field) throw new TypeError('field must be the name of a field');
  if (predicate !== undefined && !['by', 'from', 'to'].includes(predicate)) {
    throw new TypeError("predicate must be 'by', 'from' or 'to'");
  }
  // As in Atlassian's editor: a custom field's name may be translated, or shared with another field.
  const known = site?.find(field);
  const parameters = new URLSearchParams({ fieldName: known?.id ?? known?.name ?? field });
  if (predicate) parameters.set('predicateName', predicate);
  if (optional('prefix', prefix, 'string')) parameters.set(predicate ? 'predicateValue' : 'fieldValue', `${prefix}`);
  return send(settings, { path: `/jql/autocompletedata/suggestions?${parameters}`, read: readSuggestions }, request);
}

function readSuggestions({ results = [] }: Record<string, unknown>): Suggestion[] | undefined {
  if (!Array.isArray(results)) return undefined;
  return results.filter(isRecord).flatMap(({ value: text, displayName }) => {
    if (!isString(text)) return [];
    const value = plainValue(text);
    return [{ value, label: isString(displayName) ? htmlToText(displayName) : value }];
  });
}

/** Jira quotes some values and not others. Only text that is exactly one JQL string is taken to be quoted. */
function plainValue(text: string): string {
  if (!/^["']/.test(text)) return text;
  const { query, errors } = parse(`field1 = ${text}`);
  const operand = errors.length === 0 && query.where?.clauseType === 'terminal' ? query.where.operand : undefined;
  return operand?.operandType === 'value' && operand.text === text ? operand.value : text;
}
