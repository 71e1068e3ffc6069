import type { FieldValue } from '../../common/index.js';
import type { Context } from '../context.js';
import type { Condition } from '../query/condition.js';
import type { Field } from '../query/field.js';

/** The contents of a popup. The control with `data-first` gets the focus. */
export interface Picker {
  elements: Element[];
  /** Draws it again, after the query has changed or names have arrived. */
  update?(): void;
  /** The values for which it would like names and pictures. */
  wanted?(): FieldValue[];
}

/** The filter that a picker works on. */
export interface Subject {
  context: Context;
  field: Field;
  condition(): Condition | undefined;
  /** Changes the query. Without a condition, it removes the filter. */
  set(condition: Condition | undefined): void;
  close(): void;
  /** Says that `wanted` has a new answer. */
  refresh(): void;
}
