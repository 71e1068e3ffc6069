/** Run JQL on your own data: the base for adapters, and filtering of plain objects. */

export { foldCase } from '../common/index.js';
export type { SearchTerm } from '../matching/index.js';
export { AdapterError, type AdapterErrorCode } from './error.js';
export { type JiraConfigOptions, jiraConfig } from './jira/config.js';
export type { JiraFieldDefinition } from './jira/site-fields.js';
export { filter, type MemoryConfig, type MemoryField, matcher } from './memory/filter.js';
export { schemaFromConfig } from './schema.js';
export { translate } from './translate.js';
export type * from './types.js';
