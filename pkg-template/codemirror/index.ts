// JQL for CodeMirror 6. `jql()` is all of it; the parts are for those who want less.
import type { Extension } from '@codemirror/state';
import { checkOptions } from '../editor/index.js';
import { jqlBracketMatching } from './brackets.js';
import { jqlChips } from './chips.js';
import { jqlCompletion } from './completion.js';
import { jqlFormat } from './format.js';
import { jqlHighlighting } from './highlight.js';
import { jqlHover } from './hover.js';
import { jqlLint } from './lint.js';
import { jqlMessages, type MessageOptions } from './messages.js';
import { phrases } from './phrases.js';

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
export { jqlChips } from './chips.js';
export { jqlCompletion, jqlCompletionSource } from './completion.js';
export { formatJql, jqlFormat } from './format.js';
export { jqlHighlighting } from './highlight.js';
export { jqlHover } from './hover.js';
export { applyQuickFix, jqlLint, jqlLintSource } from './lint.js';
export { jqlMessages, setMessages } from './messages.js';
export { revealDiagnostics } from './typing.js';

/** The options of `jql` and of its parts. */
export type JqlOptions = MessageOptions;

/** Highlighting, squiggles with fixes, completion, hover, chips, messages, bracket matching and formatting, with their keys. */
export function jql(options: JqlOptions = {}): Extension {
  checkOptions(options);
  return [
    jqlHighlighting(options),
    jqlBracketMatching(),
    jqlLint(options),
    jqlCompletion(options),
    jqlHover(options),
    jqlFormat(options),
    jqlChips(options),
    jqlMessages(options),
    phrases(options.locale),
  ];
}
