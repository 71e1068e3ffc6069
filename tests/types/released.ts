// A program typed against commit 49c3a33, in the ways that additions most easily break. Never adapt it.
import {
  type CompletionItem,
  complete,
  type Diagnostic,
  diagnose,
  fix,
  format,
  hover,
  type JastNode,
  parse,
  references,
  type Schema,
  type Suggest,
  syntaxTree,
  type TokenKind,
  tokenize,
  walk,
} from 'jql-wasm';
import type { AdapterErrorCode } from 'jql-wasm/adapter';
import { type ClientOptions, type JiraErrorCode, JqlClient } from 'jql-wasm/client';
import type { JqlOptions } from 'jql-wasm/codemirror';

const queries = ['a = 1'];
export const mapped = [queries.map(parse), queries.map(tokenize), queries.map(syntaxTree)];

/** Fails to compile when the union gains or loses a member. */
const exactly = <Union extends string>(members: Record<Union, 0>) => members;
const colours = exactly<TokenKind>({
  field: 0,
  operator: 0,
  keyword: 0,
  function: 0,
  string: 0,
  number: 0,
  value: 0,
  punctuation: 0,
  whitespace: 0,
  error: 0,
});
const icons = exactly<CompletionItem['kind']>({ field: 0, operator: 0, function: 0, value: 0, keyword: 0 });
exactly<Diagnostic['severity']>({ error: 0, warning: 0, hint: 0 });
exactly<AdapterErrorCode>({
  'unknown-field': 0,
  'unknown-function': 0,
  'unsupported-operator': 0,
  'invalid-value': 0,
  'unsortable-field': 0,
  'too-complex': 0,
});
exactly<JiraErrorCode>({
  'bad-request': 0,
  'bad-response': 0,
  forbidden: 0,
  'invalid-page-token': 0,
  network: 0,
  'not-found': 0,
  'paging-loop': 0,
  'rate-limited': 0,
  redirect: 0,
  'result-window': 0,
  'server-error': 0,
  timeout: 0,
  'too-many-pages': 0,
  unauthorized: 0,
  'unbounded-query': 0,
});
tokenize('a').map(({ kind }) => colours[kind]);
complete('a', 1).items.map(({ kind }) => icons[kind]);

// Values that a program makes itself have only the members of that time.
export const item: CompletionItem = { label: 'a', insert: 'a', kind: 'field' };
export const problem: Diagnostic = { code: 'mine', severity: 'hint', message: '', from: 0, to: 1, fixes: [] };
const schema: Schema = { version: 1, kind: 'app', fields: [], functions: [] };
const suggest: Suggest = ({ field, prefix }) => [{ value: field + prefix }];
export const options: JqlOptions = { schema, suggest, disable: ['skips-empty'] };

export const results = [
  diagnose('a', { schema }),
  fix('a', { unsafe: true }).text,
  format('a'),
  hover('a', 0),
  references('a').length,
];
walk(parse('a'), { enterEveryNode: (node: JastNode) => void node.position });

interface OwnOptions extends ClientOptions<'cloud'> {
  label: string;
}
export const connect = (own: OwnOptions) => [new JqlClient(own), String(own.baseUrl).length];
