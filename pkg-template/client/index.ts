export { JqlClient } from './client.js';
export { JiraError, type JiraErrorCode } from './errors.js';
export type {
  AdfDocument,
  AdfNode,
  Attachment,
  BuiltinFields,
  Comment,
  Component,
  IssueLink,
  IssueReference,
  IssueType,
  Priority,
  Project,
  Resolution,
  Status,
  User,
  Version,
  Worklog,
} from './field-types.js';
export type { HostRequest, HostRequestInit, HostResponse } from './host.js';
export type { Auth, ClientOptions, Deployment, HostOptions } from './options.js';
export type {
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
export type {
  Changelog,
  EditMeta,
  Expand,
  FieldName,
  FieldSchema,
  FieldSelector,
  Issue,
  Page,
  Transition,
} from './result-types.js';
