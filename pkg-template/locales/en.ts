import type { Locale } from '../common/index.js';
import { EDITOR_WORDS } from '../editor/words.js';
import { FILTER_WORDS } from '../filters/words.js';
import { ENGINE_WORDS } from '../generated/english.js';

/** Every key with its English sentence, to translate from. */
// A bundler would keep a spread even where nothing uses it.
export const en: Locale = /* @__PURE__ */ Object.assign({}, ENGINE_WORDS, EDITOR_WORDS, FILTER_WORDS);
