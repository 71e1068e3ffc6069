import { EditorState, type Extension } from '@codemirror/state';
import type { Locale } from '../common/index.js';
import { say, type WordKey } from '../editor/index.js';

/** CodeMirror's own English, and the key of each in a locale. */
const KEYS: Record<string, WordKey> = {
  Completions: 'editor.completions',
  Diagnostics: 'editor.problems',
  'No diagnostics': 'editor.no-problems',
  close: 'editor.close',
  'Selection deleted': 'editor.selection-deleted',
};

/** Translates what CodeMirror says by itself. Without a locale, the host's own phrases are left to hold. */
export function phrases(locale: Locale | undefined): Extension {
  if (!locale) return [];
  const entries = Object.entries(KEYS).map(([phrase, key]) => [phrase, say(locale, key)]);
  return EditorState.phrases.of(Object.fromEntries(entries));
}
