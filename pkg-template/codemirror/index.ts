// JQL for CodeMirror 6. `jql()` is all of it; the parts are for those who want less.
import type { Extension } from '@codemirror/state';
import { checkOptions, type EditorOptions } from '../editor/index.js';
import { jqlBracketMatching } from './brackets.js';
import { jqlCompletion } from './completion.js';
import { jqlFormat } from './format.js';
import { jqlHighlighting } from './highlight.js';
import { jqlHover } from './hover.js';
import { jqlLint } from './lint.js';

export type {
  Describe,
  Description,
  EditorMessage,
  FieldValue,
  Locale,
  Suggest,
  SuggestArgument,
  Suggestion,
} from '../common/index.js';
export { jqlBracketMatching } from './brackets.js';
export { jqlCompletion, jqlCompletionSource } from './completion.js';
export { formatJql, jqlFormat } from './format.js';
export { jqlHighlighting } from './highlight.js';
export { jqlHover } from './hover.js';
export { applyQuickFix, jqlLint, jqlLintSource } from './lint.js';
export { revealDiagnostics } from './typing.js';

/** The options of `jql` and of its parts. */
export type JqlOptions = EditorOptions;

/** Highlighting, squiggles with fixes, completion, hover, bracket matching and formatting, with their keys. */
export function jql(options: JqlOptions = {}): Extension {
  checkOptions(options);
  return [
    jqlHighlighting(),
    jqlBracketMatching(),
    jqlLint(options),
    jqlCompletion(options),
    jqlHover(options),
    jqlFormat(options),
  ];
}
