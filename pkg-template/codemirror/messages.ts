// What stands under the text: the host's messages, the news that nothing is checked, and the first problems.
import { forceLinting, type Diagnostic as LintDiagnostic, linter } from '@codemirror/lint';
import {
  type EditorState,
  type Extension,
  Facet,
  StateEffect,
  StateField,
  type TransactionSpec,
} from '@codemirror/state';
import { type EditorView, type PanelConstructor, showPanel, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import type { EditorMessage } from '../common/index.js';
import { loadError } from '../core/index.js';
import { checkOptions, type EditorOptions, placeOf, say } from '../editor/index.js';
import { betweenClicks, followClicks } from './clicks.js';
import { justLoaded, wakeOnLoad } from './document.js';
import { effectOf } from './effects.js';
import { jqlLintSource } from './lint.js';
import { drawProblems, type ProblemList, problemTheme } from './problem-list.js';
import { theme } from './theme.js';
import { finished, finishOnBlur } from './typing.js';

export interface MessageOptions extends EditorOptions {
  /** Also lists the first problems under the text, with their fixes, after `revealDiagnostics` or when focus leaves. */
  listProblems?: boolean | undefined;
}

const MAX_LISTED = 3;
const NONE: readonly EditorMessage[] = [];

const messageOptions = Facet.define<MessageOptions, MessageOptions>({ combine: (values) => values[0] ?? {} });
const replaceMessages = StateEffect.define<readonly EditorMessage[]>();

/** A transaction that shows what the app or its server has to say about the query, until the next edit. */
export function setMessages(messages: readonly EditorMessage[] | undefined): TransactionSpec {
  checkOptions({ messages });
  return { effects: replaceMessages.of([...(messages ?? NONE)]) };
}

const hostMessages = StateField.define<readonly EditorMessage[]>({
  create: (state) => state.facet(messageOptions).messages ?? NONE,
  update(messages, transaction) {
    const { docChanged, startState, state } = transaction;
    const replacement = effectOf(transaction, replaceMessages);
    if (replacement) return replacement.value;
    const given = state.facet(messageOptions).messages;
    if (given !== startState.facet(messageOptions).messages) return given ?? NONE;
    return docChanged ? NONE : messages;
  },
});

/** Whether the user has finished with this text. After a fix they are still working through the list. */
const isFinished = StateField.define<boolean>({
  create: () => false,
  update: (was, transaction) =>
    effectOf(transaction, finished) !== undefined ||
    (was && (!transaction.docChanged || transaction.isUserEvent('input.fix'))),
});

function loadNotices(state: EditorState): EditorMessage[] {
  const message = say(state.facet(messageOptions).locale, 'editor.unchecked');
  return loadError() ? [{ severity: 'warning', message }] : [];
}

function underlines({ state }: EditorView): LintDiagnostic[] {
  const placed = state.field(hostMessages).flatMap((given) => {
    const place = placeOf(given, state.doc.toString(), state.facet(messageOptions));
    return place ? [{ severity: given.severity, message: given.message, ...place }] : [];
  });
  // Without a diagnostic, CodeMirror's own list would say that there are no problems.
  return [...placed, ...loadNotices(state).map((notice) => ({ ...notice, from: 0, to: 0 }))];
}

const messagesChanged = ({ state, startState }: ViewUpdate) =>
  state.field(hostMessages, false) !== startState.field(hostMessages, false);

const underliner = linter(underlines, { needsRefresh: (update) => messagesChanged(update) || justLoaded(update) });

function listFor(state: EditorState): ProblemList {
  const options = state.facet(messageOptions);
  const found = options.listProblems && state.field(isFinished) ? jqlLintSource(options)({ state }) : [];
  const own = ['error', 'warning'].flatMap((worst) => found.filter(({ severity }) => severity === worst));
  return {
    problems: [...loadNotices(state), ...state.field(hostMessages), ...own.slice(0, MAX_LISTED)],
    more: Math.max(own.length - MAX_LISTED, 0),
    locale: options.locale,
  };
}

const replacePanel = StateEffect.define<PanelConstructor | null>();

const panel = StateField.define<PanelConstructor | null>({
  create: () => null,
  update: (shown, transaction) => (effectOf(transaction, replacePanel) ?? { value: shown }).value,
  provide: (field) => showPanel.from(field),
});

/** Keeps the panel in step with the state. It lags on purpose: see `betweenClicks`. */
const lister = ViewPlugin.define((view) => {
  const window = () => view.dom.ownerDocument.defaultView as Window;
  let shown: { key: string; locale: unknown } | undefined;
  let isAlive = true;

  function refresh(): void {
    if (!isAlive) return;
    const list = listFor(view.state);
    const key = JSON.stringify([list.problems, list.more]);
    if (key === shown?.key && list.locale === shown.locale) return;
    shown = { key, locale: list.locale };
    const next = list.problems.length > 0 ? (host: EditorView) => drawProblems(host, list) : null;
    if (next !== view.state.field(panel)) view.dispatch({ effects: replacePanel.of(next) });
  }

  // An editor may be put into its document only after it has been made.
  queueMicrotask(() => {
    if (window()) followClicks(window());
    refresh();
  });
  return {
    update(update: ViewUpdate) {
      const { state, startState, transactions } = update;
      if (messagesChanged(update)) queueMicrotask(() => isAlive && forceLinting(view));
      const endings = transactions.flatMap((transaction) => effectOf(transaction, finished)?.value ?? []);
      // Drawn afresh, the list is read out again to somebody who submits the same query twice.
      if (endings.includes('submitted') && !loadError()) shown = undefined;
      const isStale =
        update.docChanged ||
        endings.length > 0 ||
        messagesChanged(update) ||
        justLoaded(update) ||
        state.readOnly !== startState.readOnly ||
        state.facet(messageOptions) !== startState.facet(messageOptions);
      if (isStale) betweenClicks(window(), refresh);
    },
    destroy() {
      isAlive = false;
    },
  };
});

/** Shows `messages` under the text, underlined where they have a range, and says so if the engine could not load. */
export function jqlMessages(options: MessageOptions = {}): Extension {
  checkOptions(options);
  const state = [messageOptions.of(options), hostMessages, isFinished, panel];
  return [state, underliner, lister, finishOnBlur, wakeOnLoad, theme, problemTheme];
}
