import type { Context } from '../context.js';
import type { Condition } from './condition.js';
import type { Field } from './field.js';
import type { Filter, Reading } from './read.js';
import { change } from './write.js';

/**
 * The work on one filter. Every step is one `transform` of the text as it was at the start, so a filter that is
 * emptied and filled again keeps its place, and taking a step back gives back the very same text.
 */
export class Draft {
  /** The condition in each text that has come of it. An app may set an earlier one again. */
  readonly #conditions = new Map<string, Condition | undefined>();

  constructor(
    private readonly context: Context,
    readonly start: Reading,
    readonly field: Field,
    readonly filter: Filter | undefined,
  ) {
    this.#conditions.set(start.text, filter?.condition);
  }

  textWith(condition: Condition | undefined): string {
    const text = this.context.transform(this.start.text, change(this.start.text, this.filter, this.field, condition));
    this.#conditions.set(text, condition);
    return text;
  }

  /** False once something else has changed the query. */
  knows(text: string): boolean {
    return this.#conditions.has(text);
  }

  conditionIn(text: string): Condition | undefined {
    return this.#conditions.get(text);
  }
}
