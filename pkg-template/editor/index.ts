// What the CodeMirror, Monaco and custom-element entries share. Internal: nothing here knows a particular editor.

export { matchRange } from './items.js';
export { tokensIn } from './last-text.js';
export { placeOf } from './messages.js';
export { NameLoader, nameOf, type ValueRange, valuesOf } from './names.js';
export { type FirstRowKeys, Offer, type Row } from './offer.js';
export { checkOptions, coreOptions, type EditorOptions } from './options.js';
export { reformat } from './reformat.js';
export { afterCompletion, afterEdit, afterMove, closersTypedOver, NO_RUN, type Run, withClosers } from './run.js';
export { SuggestionLoader } from './suggestions.js';
export { LINT_DELAY_MS, TYPING_PAUSE_MS, withoutUnfinished } from './typing.js';
export { EDITOR_WORDS, phrase, say, type WordKey } from './words.js';
