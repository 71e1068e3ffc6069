import { applyEdits, type Diagnostic } from '../../common/index.js';
import { make } from '../../control/index.js';
import { arrange, button, setText } from './dom.js';
import { icon } from './icons.js';

export type Problem = Pick<Diagnostic, 'message'> & Partial<Pick<Diagnostic, 'fixes'>>;

/** The line below the chips that says what is wrong, with the first fix and a way to the text. */
export class ProblemLine {
  readonly element = make('div', { class: 'problem', part: 'problem' });
  readonly opener: HTMLElement;
  readonly #icon = icon('problem');
  readonly #message = make('span', { 'aria-live': 'polite' });
  readonly #fixer: HTMLElement;
  #problem: Problem | undefined;

  constructor(onOpen: () => void, onFix: (fixed: (text: string) => string) => void) {
    this.opener = button({ class: 'link', 'aria-haspopup': 'dialog', 'aria-expanded': 'false' }, onOpen);
    const fixed = (text: string) => applyEdits(text, this.#problem?.fixes?.[0]?.edits ?? []).text;
    this.#fixer = button({ class: 'link' }, () => onFix(fixed));
  }

  /** Without a label for the opener, there are no buttons. */
  show(problem: Problem | undefined, openerLabel: string | undefined): void {
    const fix = problem?.fixes?.[0];
    this.#problem = problem;
    setText(this.#message, problem?.message ?? '');
    setText(this.#fixer, fix?.title ?? '');
    setText(this.opener, openerLabel ?? '');
    const buttons = openerLabel ? [...(fix ? [this.#fixer] : []), this.opener] : [];
    // The message stays in the page while it is empty, or it would not be announced.
    arrange(this.element, problem ? [this.#icon, this.#message, ...buttons] : [this.#message]);
    this.element.classList.toggle('quiet', !problem);
  }
}
