// What surrounds the text in the shadow root: slots, the help link, the search button and a place for messages.
import type { Locale } from '../common/index.js';
import { make, outline, SHARED_ICONS } from '../control/index.js';
import { say } from '../editor/index.js';

/** Outlines on a grid of 16. */
const ICONS = {
  ...SHARED_ICONS,
  help: 'M14.5 8a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0ZM6.2 6.3A1.85 1.85 0 1 1 8.8 8c-.5.3-.8.5-.8 1m0 2.2v.1',
};

export interface Controls {
  searchButton: boolean;
  busy: boolean;
  helpUrl: string;
  disabled: boolean;
  locale: Locale | undefined;
}

const icon = (name: keyof typeof ICONS) => outline(ICONS[name], `icon-${name}`);

/** The address in full if it is of a web page. Any other, such as `javascript:`, could run code. */
function webAddress(url: string, base: string): string | undefined {
  if (url.trim() === '') return undefined;
  try {
    const { protocol, href } = new URL(url, base.startsWith('about:') ? undefined : base);
    return protocol === 'https:' || protocol === 'http:' ? href : undefined;
  } catch {
    return undefined;
  }
}

function label(control: HTMLElement, text: string): void {
  control.title = text;
  control.setAttribute('aria-label', text);
}

export class Frame {
  /** Holds the editor. */
  readonly text = make('div', { class: 'text', part: 'text' });
  /** Holds its panels. */
  readonly below = make('div', { class: 'below' });
  readonly #help = make('a', { part: 'help-link', target: '_blank', rel: 'noopener noreferrer' }, icon('help'));
  readonly #search = make('button', { part: 'search-button', type: 'button' }, icon('search'), icon('busy'));
  readonly #controls = make('div', { class: 'controls' });

  constructor(root: ShadowRoot, onSearch: () => void) {
    const start = make('slot', { name: 'start' });
    const end = make('slot', { name: 'end' });
    const field = make('div', { class: 'field', part: 'field' }, start, this.text, end, this.#controls);
    root.append(make('div', { class: 'box' }, field, this.below));
    this.#search.addEventListener('click', () => this.#search.getAttribute('aria-busy') !== 'true' && onSearch());
  }

  update({ searchButton, busy, helpUrl, disabled, locale }: Controls): void {
    const href = webAddress(helpUrl, this.text.baseURI ?? '');
    if (href) this.#help.href = href;
    label(this.#help, say(locale, 'editor.help'));
    if (!href) this.#help.remove();
    else if (!this.#help.parentNode) this.#controls.prepend(this.#help);

    label(this.#search, say(locale, busy ? 'editor.searching' : 'editor.search'));
    this.#search.disabled = disabled;
    // A button that was really disabled while busy would drop the focus of whoever had just pressed it.
    for (const state of ['aria-busy', 'aria-disabled']) this.#search.setAttribute(state, String(busy));
    if (!searchButton) this.#search.remove();
    else if (!this.#search.parentNode) this.#controls.append(this.#search);
  }
}
