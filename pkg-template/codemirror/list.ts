// What is shown and said around CodeMirror's list: the row for loading or for nothing found, parts, announcements.
import { completionStatus, currentCompletions, selectedCompletionIndex } from '@codemirror/autocomplete';
import { type Extension, Prec, StateEffect, StateField } from '@codemirror/state';
import {
  EditorView,
  keymap,
  showTooltip,
  type Tooltip,
  type TooltipView,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';
import type { Locale } from '../common/index.js';
import { say } from '../editor/index.js';
import { type Completer, type Query, rowOf } from './completer.js';
import { element, part } from './dom.js';
import { effectOf } from './effects.js';

/** The status and the announcements wait this long for the list to rest, so that neither flickers during typing. */
const REST_MS = 300;

const PARTS = {
  '.cm-completionIcon': 'option-icon',
  '.cm-completionLabel': 'option-label',
  '.cm-completionDetail': 'option-detail',
};

type Notice = (Tooltip & { text: string }) | null;

const setNotice = StateEffect.define<Notice>();

/** The status in a popup of its own, for when there is no list to hold it. */
const notice = StateField.define<Notice>({
  create: () => null,
  update(tooltip, transaction) {
    const effect = effectOf(transaction, setNotice);
    if (effect) return effect.value;
    return transaction.docChanged || transaction.selection ? null : tooltip;
  },
  provide: (field) => showTooltip.from(field),
});

/** It is no option of the list, so no key and no click can accept it. */
function statusRow(text: string): HTMLElement {
  const row = part('div', 'list-status', text);
  // A click must not take the focus from the editor.
  row.addEventListener('mousedown', (event) => event.preventDefault());
  return row;
}

function noticePopup(text: string): TooltipView {
  const dom = element('div', 'jql-list-notice', statusRow(text));
  dom.setAttribute('part', 'list');
  return { dom };
}

function listOf(view: EditorView): HTMLElement | null {
  const id = view.contentDOM.getAttribute('aria-controls');
  return id ? ((view.root as Partial<Document>).getElementById?.(id) ?? null) : null;
}

function addParts(view: EditorView, list: HTMLElement): void {
  const options = currentCompletions(view.state);
  list.parentElement?.setAttribute('part', 'list');
  for (const item of list.querySelectorAll('[role=option]')) {
    const row = rowOf(options[Number(item.id.slice(list.id.length + 1))]);
    const states = [item.hasAttribute('aria-selected') && 'option-selected', row?.deprecated && 'option-deprecated'];
    item.setAttribute('part', ['option', ...states.filter(Boolean)].join(' '));
    for (const [selector, name] of Object.entries(PARTS)) item.querySelector(selector)?.setAttribute('part', name);
  }
}

class ListPresenter {
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The query that has rested, and may show its status. */
  #rested: Query | undefined;
  #announced = '';

  constructor(
    private readonly view: EditorView,
    private readonly completer: Completer,
    private readonly locale: Locale | undefined,
  ) {
    completer.listeners.add(this.#onQuery);
  }

  readonly #onQuery = (): void => {
    clearTimeout(this.#timer);
    const rest = () => {
      this.#rested = this.completer.queryAt(this.view.state);
      this.present();
      this.#announce();
    };
    // The answer to a query that has rested already is shown at once.
    const hasRested = this.#rested && this.#rested === this.completer.queryAt(this.view.state);
    this.#timer = setTimeout(rest, hasRested ? 0 : REST_MS);
  };

  present(): void {
    const { view } = this;
    const query = this.completer.queryAt(view.state);
    const status = query && query === this.#rested ? this.#statusOf(query) : '';
    const isOpen = currentCompletions(view.state).length > 0;
    const list = listOf(view);
    if (list) this.#decorate(list, query, isOpen ? status : '');
    if (!query && completionStatus(view.state) === null) this.#announced = '';

    const text = isOpen ? '' : status;
    const shown = view.state.field(notice, false);
    if (shown === undefined || (shown?.text ?? '') === text) return;
    const tooltip = query && text ? { pos: query.offer.from, create: () => noticePopup(text), text } : null;
    view.dispatch({ effects: setNotice.of(tooltip) });
  }

  destroy(): void {
    this.completer.listeners.delete(this.#onQuery);
    clearTimeout(this.#timer);
  }

  #statusOf({ loading, explicit, rows }: Query): string {
    if (loading) return say(this.locale, 'editor.loading');
    const isEmpty = rows.length === 0 && completionStatus(this.view.state) === null;
    return explicit && isEmpty ? say(this.locale, 'editor.no-completions') : '';
  }

  #decorate(list: HTMLElement, query: Query | undefined, status: string): void {
    const { view } = this;
    // A list that scrolls has to be focusable to pass accessibility checks. Its keys work in the editor, so focus goes back.
    if (!list.hasAttribute('tabindex')) {
      list.tabIndex = 0;
      list.addEventListener('focus', () => view.focus());
    }
    if (this.locale) list.setAttribute('aria-label', say(this.locale, 'editor.completions'));
    list.setAttribute('aria-busy', String(status !== ''));
    list.classList.toggle(
      'jql-list-tab',
      query?.firstRowKeys === 'tab' && selectedCompletionIndex(view.state) === null,
    );
    addParts(view, list);

    const popup = list.parentElement;
    // CodeMirror leaves old rows on show while it waits, although none of them can be accepted.
    popup?.classList.toggle('jql-list-stale', query?.rows.length === 0 && currentCompletions(view.state).length === 0);
    const row = popup?.querySelector('.jql-list-status');
    if (status && row && row === popup?.lastChild) return;
    row?.remove();
    if (status) popup?.append(statusRow(status));
  }

  #announce(): void {
    const count = currentCompletions(this.view.state).length;
    const status = this.#rested ? this.#statusOf(this.#rested) : '';
    const sentence = status || (count > 0 ? say(this.locale, 'editor.completion-count', { count }) : '');
    if (sentence && sentence !== this.#announced) this.view.dispatch({ effects: EditorView.announce.of(sentence) });
    this.#announced = sentence;
  }
}

export function listPresentation(completer: Completer, locale: Locale | undefined): Extension {
  const presenter = ViewPlugin.define((view) => new ListPresenter(view, completer, locale));
  const present = ({ view }: Pick<ViewUpdate, 'view'>) => view.plugin(presenter)?.present();
  const dismissNotice = (view: EditorView) => {
    if (!view.state.field(notice) || completionStatus(view.state) !== null) return false;
    completer.cancel();
    present({ view });
    return true;
  };
  return [
    notice,
    presenter,
    EditorView.updateListener.of(present),
    Prec.high(keymap.of([{ key: 'Escape', run: dismissNotice }])),
  ];
}
