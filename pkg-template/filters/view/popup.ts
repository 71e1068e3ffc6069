import { isComposing, make } from '../../control/index.js';

const GAP = 6;
const MARGIN = 8;
/** With less room than this below its button, a popup opens above, if there is more. */
const WANTED_HEIGHT = 320;

/** Why a popup closes. Only when it is `done` does the focus go back to the bar. */
export type Closing = 'done' | 'left';

/** The dialog in which pickers open. It is in the top layer, where nothing clips it, and over a modal too. */
export class Popup {
  readonly element = make('div', { class: 'popup', part: 'popup', role: 'dialog', popover: 'manual', tabindex: '-1' });
  #anchor: HTMLElement | undefined;
  #listening: AbortController | undefined;

  constructor(private readonly onClose: (why: Closing) => void) {
    this.element.hidden = true;
    this.element.addEventListener('keydown', (event) => this.#onKey(event));
  }

  open(anchor: HTMLElement, label: string, ...content: Element[]): void {
    const { element } = this;
    this.hide();
    this.#anchor = anchor;
    anchor.setAttribute('aria-expanded', 'true');
    element.setAttribute('aria-label', label);
    element.replaceChildren(...content);
    element.hidden = false;
    element.showPopover?.();
    this.#place();
    // A keyboard on the screen would cover a list that needs no typing.
    const isTouch = element.ownerDocument.defaultView?.matchMedia?.('(pointer: coarse)').matches;
    const first = element.querySelector<HTMLElement>('[data-first]');
    (first && !(isTouch && first.matches('[role=combobox]')) ? first : element).focus({ preventScroll: true });
    this.#listen(anchor);
  }

  hide(): void {
    if (!this.#anchor) return;
    this.#anchor.setAttribute('aria-expanded', 'false');
    this.#anchor = undefined;
    this.#listening?.abort();
    if (this.element.hidePopover && this.element.matches(':popover-open')) this.element.hidePopover();
    this.element.hidden = true;
    this.element.replaceChildren();
  }

  /** Puts it under its button or over it, in view. It does not follow a chip that grows, or rows would slip from the pointer. */
  #place(): void {
    const { element } = this;
    const window = element.ownerDocument.defaultView;
    if (!this.#anchor || !window) return;
    const at = this.#anchor.getBoundingClientRect();
    const { clientWidth } = element.ownerDocument.documentElement;
    const { offsetTop = 0, height = window.innerHeight } = window.visualViewport ?? {};
    const below = offsetTop + height - at.bottom - GAP - MARGIN;
    const above = at.top - offsetTop - GAP - MARGIN;
    const isAbove = below < WANTED_HEIGHT && above > below;
    const start = window.getComputedStyle(element).direction === 'rtl' ? at.right - element.offsetWidth : at.left;
    Object.assign(element.style, {
      left: `${Math.max(MARGIN, Math.min(start, clientWidth - element.offsetWidth - MARGIN))}px`,
      top: `${isAbove ? at.top - GAP : at.bottom + GAP}px`,
      translate: isAbove ? '0 -100%' : '',
      maxHeight: `${isAbove ? above : below}px`,
    });
  }

  #listen(anchor: HTMLElement): void {
    const { ownerDocument } = this.element;
    const window = ownerDocument.defaultView;
    // A signal has to be of the window in whose document it is used.
    this.#listening = new (window?.AbortController ?? AbortController)();
    const options = { signal: this.#listening.signal, capture: true };
    const place = () => this.#place();
    for (const target of [window, window?.visualViewport]) {
      for (const type of ['scroll', 'resize']) target?.addEventListener(type, place, options);
    }
    // The button's own click closes the popup, and would otherwise open it again.
    const leave = (event: Event) => {
      const path = event.composedPath();
      if (!path.includes(this.element) && !path.includes(anchor)) this.onClose('left');
    };
    ownerDocument.addEventListener('pointerdown', leave, options);
    // Focus that moves within a shadow root is not reported outside it.
    for (const root of [ownerDocument, this.element.getRootNode()]) root.addEventListener('focusin', leave, options);
    anchor.addEventListener('keydown', (event) => event.key === 'Escape' && this.#onKey(event), options);
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key === 'Escape' && !isComposing(event)) {
      // A modal around the bar stays open.
      event.preventDefault();
      event.stopPropagation();
      this.onClose('done');
    } else if (event.key === 'Tab') {
      // The focus trap of a modal cannot see into a shadow root, so Tab goes round in here.
      event.stopPropagation();
      const all = this.element.querySelectorAll<HTMLElement>('button, input, select, textarea, [tabindex="0"]');
      const stops = [...all].filter((stop) => !stop.closest('[hidden]') && !stop.matches(':disabled'));
      const [edge, next] = event.shiftKey ? [stops[0], stops.at(-1)] : [stops.at(-1), stops[0]];
      if (event.target !== edge && event.target !== this.element) return;
      event.preventDefault();
      next?.focus();
    }
  }
}
