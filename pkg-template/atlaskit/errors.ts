/** Why a text could not be read as JQL. */
export class JQLParseError extends Error {
  /** The error behind this one, if there is any. */
  declare cause?: Error;
  /** The message again, as an enumerable property, so that comparisons and `JSON.stringify` see it. */
  declare description: string;

  constructor(message: string, cause?: Error) {
    super(message);
    this.name = 'JQLParseError';
    this.cause = cause;
    this.description = message;
  }
}

/** A syntax error at one place in the text. */
export class JQLSyntaxError extends JQLParseError {
  /** The UTF-16 offset at which the faulty text begins. */
  start: number;
  /** The UTF-16 offset just after the faulty text. */
  stop: number;
  /** The line of `start`, counted from 1. */
  line: number;
  /** The column of `start`, counted from 0. */
  charPositionInLine: number;

  constructor(message: string, start: number, stop: number, line: number, charPositionInLine: number) {
    super(message);
    this.name = 'JQLSyntaxError';
    this.start = start;
    this.stop = stop;
    this.line = line;
    this.charPositionInLine = charPositionInLine;
  }
}
