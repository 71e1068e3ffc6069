import { parse } from '../core/index.js';
import { reviveJast } from './revive.js';
import type { Jast } from './types.js';

/** Parses JQL into live nodes. */
export class JastBuilder {
  /** Parses a query. Bad JQL gives a partial tree and `errors`, never an exception. */
  build(value: string): Jast {
    return reviveJast(parse(value));
  }

  /** Accepted and ignored: there is no ANTLR parser to hand a strategy to. Read the result's `errors`. */
  setErrorHandler(_errorHandler: unknown): JastBuilder {
    return this;
  }

  /** Accepted and ignored: there is no ANTLR parser to listen to. Read the result's `errors`. */
  setErrorListeners(_errorListeners: unknown[]): JastBuilder {
    return this;
  }
}
