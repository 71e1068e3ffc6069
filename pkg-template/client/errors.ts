import { type Diagnostic, type EditorMessage, JqlError } from '../common/index.js';

/** Why a call to Jira failed. docs/client.md describes each code. */
export type JiraErrorCode =
  | 'bad-request'
  | 'bad-response'
  | 'forbidden'
  | 'invalid-page-token'
  | 'network'
  | 'not-found'
  | 'paging-loop'
  | 'rate-limited'
  | 'redirect'
  | 'result-window'
  | 'server-error'
  | 'timeout'
  | 'too-many-pages'
  | 'unauthorized'
  | 'unbounded-query';

interface Details {
  status?: number;
  messages?: string[];
  body?: string;
  retryAfter?: number | undefined;
  diagnostics?: Diagnostic[];
  cause?: unknown;
}

/** A call that Jira refused, or that got no usable answer. It never holds the credentials. */
export class JiraError extends JqlError {
  declare readonly code: JiraErrorCode;
  /** The HTTP status, if a response was at fault. It can be 200: that is how Cloud answers an expired token. */
  readonly status: number | undefined;
  /** Jira's own messages, in the user's language. */
  readonly messages: string[];
  /** The text of the response, which need not be JSON, up to 16,384 characters. */
  readonly body: string | undefined;
  /** How many milliseconds Jira asked the caller to wait. */
  readonly retryAfter: number | undefined;

  constructor(code: JiraErrorCode, message: string, details: Details = {}) {
    super(code, message, details.diagnostics, 'cause' in details ? { cause: details.cause } : undefined);
    this.name = 'JiraError';
    this.status = details.status;
    this.messages = details.messages ?? [];
    this.body = details.body;
    this.retryAfter = details.retryAfter;
  }

  /** For an editor's `messages`: what Jira said of the query, with ranges where it names a part; or else this error. */
  toMessages(): EditorMessage[] {
    const isAboutQuery = this.code === 'bad-request' || this.code === 'unbounded-query';
    return (isAboutQuery && this.messages.length > 0 ? this.messages : [this.message]).map((message) => {
      const place = this.diagnostics.find((diagnostic) => diagnostic.message === message);
      return { severity: 'error', message, ...(place && { from: place.from, to: place.to }) };
    });
  }
}
