// What the CodeMirror, Monaco and custom-element entries share. Internal: nothing here knows a particular editor.
export { caretAfter, type Item, matchRange, withSuggestions } from './items.js';
export { checkOptions, type EditorOptions } from './options.js';
export { reformat } from './reformat.js';
export { SuggestionLoader, type Wanted } from './suggestions.js';
export { LINT_DELAY_MS, TYPING_PAUSE_MS, withoutUnfinished } from './typing.js';
export { EDITOR_WORDS, say, type WordKey } from './words.js';
