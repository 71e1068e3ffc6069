import { JqlError } from '../common/index.js';
import { parse } from '../core/index.js';
import { reviveJast } from './revive.js';
import type { Jast } from './types.js';

/** Parses JQL into live nodes. */
export class JastBuilder {
  /** Parses a query. Bad JQL gives a partial tree and `errors`, never an exception. */
  build(value: string): Jast {
    return reviveJast(parse(value));
  }

  /** @deprecated Always throws, as there is no ANTLR parser to hand a strategy to. Read the result's `errors`. */
  setErrorHandler(_errorHandler: unknown): JastBuilder {
    throw noAntlr('setErrorHandler');
  }

  /** @deprecated Always throws, as there is no ANTLR parser to listen to. Read the result's `errors`. */
  setErrorListeners(_errorListeners: unknown[]): JastBuilder {
    throw noAntlr('setErrorListeners');
  }
}

function noAntlr(method: string): JqlError {
  return new JqlError(
    'unsupported',
    `JastBuilder.${method}() is not supported, because jql-wasm does not use ANTLR. ` +
      "Remove the call, and read the `errors` of build(), or use diagnose() from 'jql-wasm'.",
  );
}
