import type { Explanation, ExplanationKind } from '../generated/types.js';
import { expectOptions, expectString } from './arguments.js';
import { call, callOn, clipped } from './engine.js';
import type { CompleteOptions } from './ide.js';
import { isTemplate } from './placeholders.js';
import { localeId, schemaId } from './resident.js';

export type { Explanation, ExplanationKind };

/**
 * Whether every row that matches `a` also matches `b`. False also where that cannot be proved.
 * @throws {JqlError} `syntax-error` if one of the queries is broken.
 */
export function implies(a: string, b: string, options?: CompleteOptions): boolean {
  expectString(a, 'a');
  expectString(b, 'b');
  expectOptions(options);
  const schema = schemaId(options?.schema);
  const locale = localeId(options?.locale);
  const asTemplates = isTemplate(options);
  return call((wasm) => wasm.implies(clipped(a), clipped(b), asTemplates, schema, locale));
}

/** Puts a query into an outline that someone who does not know JQL can check. A broken query gives what could be read. */
export function explain(text: string, options?: CompleteOptions): Explanation {
  expectOptions(options);
  const schema = schemaId(options?.schema);
  const locale = localeId(options?.locale);
  const asTemplate = isTemplate(options);
  return callOn(text, (wasm, content, length) => wasm.explain(content, length, asTemplate, schema, locale));
}
