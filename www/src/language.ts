// The language of what the editor and the engine say. The page's own words stay English.
import type { Locale } from 'jql-wasm';
import { byId, element } from './dom.ts';

const LANGUAGES = [
  ['en', 'English', 'en'],
  ['de', 'Deutsch', 'de'],
  ['es', 'Español', 'es'],
  ['fr', 'Français', 'fr'],
  ['pt-BR', 'Português (Brasil)', 'ptBR'],
  ['ja', '日本語', 'ja'],
  ['zh-CN', '简体中文', 'zhCN'],
] as const;

/** `tag` is for the `lang` of whatever shows the locale's words: it picks the voice, and the shapes of Han characters. */
export let language: { tag: string; locale?: Locale } = { tag: 'en' };

export function setUpLanguages(onChange: () => void, onFailure: () => void): void {
  const select = byId('language') as HTMLSelectElement;
  select.append(...LANGUAGES.map(([tag, name]) => element('option', { value: tag, lang: tag }, name)));
  select.addEventListener('change', async () => {
    const locales = await import('jql-wasm/locales').catch(onFailure);
    const chosen = LANGUAGES[select.selectedIndex];
    if (locales && chosen) {
      language = { tag: chosen[0], locale: locales[chosen[2]] };
      onChange();
    } else select.value = language.tag;
  });
}
