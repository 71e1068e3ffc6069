import { isolateHistory } from '@codemirror/commands';
import { type Diagnostic as LintDiagnostic, lintKeymap } from '@codemirror/lint';
import { type EditorState, type Extension, Facet } from '@codemirror/state';
import { type Command, EditorView, keymap, type ViewUpdate } from '@codemirror/view';
import type { Diagnostic, Fix } from '../common/index.js';
import { diagnose, isLoaded } from '../core/index.js';
import { checkOptions, coreOptions, type EditorOptions, withoutUnfinished } from '../editor/index.js';
import { justLoaded, wakeOnLoad } from './document.js';
import { promptLinter } from './prompt-linter.js';
import { theme } from './theme.js';
import { typingAt, typingTimer } from './typing.js';

const lintOptions = Facet.define<EditorOptions, EditorOptions | undefined>({ combine: (values) => values[0] });

function diagnosticsOf(state: EditorState, options: EditorOptions): Diagnostic[] {
  return isLoaded() ? diagnose(state.doc.toString(), coreOptions(options)) : [];
}

function applyFix(view: EditorView, fix: Fix): void {
  view.dispatch({
    changes: fix.edits,
    userEvent: 'input.fix',
    annotations: isolateHistory.of('full'),
    effects: EditorView.announce.of(fix.title),
  });
  view.focus();
}

function toLint(diagnostic: Diagnostic, state: EditorState, options: EditorOptions): LintDiagnostic {
  const { code, severity, message, from, to, fixes } = diagnostic;
  const actions = fixes.map((fix) => ({
    name: fix.title,
    apply(view: EditorView, currentFrom: number) {
      if (view.state.readOnly) return;
      // The edits refer to the text that was checked. If it has changed since, the fix is worked out afresh.
      const current =
        view.state.doc === state.doc
          ? fix
          : diagnosticsOf(view.state, options)
              .find((other) => other.code === code && other.from === currentFrom)
              ?.fixes.find((other) => other.title === fix.title);
      if (current) applyFix(view, current);
    },
  }));
  return { from, to, severity, message, source: code, actions: state.readOnly ? [] : actions };
}

/** A source for CodeMirror's `linter`, for those who set that up themselves. */
export function jqlLintSource(options: EditorOptions = {}): (view: { state: EditorState }) => LintDiagnostic[] {
  checkOptions(options);
  return ({ state }) =>
    withoutUnfinished(diagnosticsOf(state, options), state.doc.toString(), state.field(typingAt, false), options).map(
      (diagnostic) => toLint(diagnostic, state, options),
    );
}

/** Applies the best fix of the problem nearest to the cursor. */
export const applyQuickFix: Command = (view) => {
  const { state } = view;
  const options = state.facet(lintOptions);
  if (state.readOnly || !options) return false;
  const { head } = state.selection.main;
  const distance = ({ from, to }: Diagnostic) => Math.max(from - head, head - to, 0);
  // A hint is a matter of taste, so it is acted on only when pointed at, and after any real problem there.
  const isHint = (diagnostic: Diagnostic) => diagnostic.severity === 'hint';
  const [nearest] = diagnosticsOf(state, options)
    .filter((diagnostic) => diagnostic.fixes.length > 0 && !(isHint(diagnostic) && distance(diagnostic) > 0))
    .sort((a, b) => distance(a) - distance(b) || Number(isHint(a)) - Number(isHint(b)));
  const fix = nearest?.fixes[0];
  if (fix) applyFix(view, fix);
  return fix !== undefined;
};

const keys = keymap.of([{ key: 'Mod-.', run: applyQuickFix }, ...lintKeymap]);

function needsRefresh(update: ViewUpdate): boolean {
  const { state, startState } = update;
  return (
    justLoaded(update) ||
    state.readOnly !== startState.readOnly ||
    state.field(typingAt, false) !== startState.field(typingAt, false)
  );
}

/** Squiggles with fix buttons. The token that is still being typed gets none. */
export function jqlLint(options: EditorOptions = {}): Extension {
  const squiggles = promptLinter(jqlLintSource(options), needsRefresh);
  return [squiggles, lintOptions.of(options), typingAt, typingTimer, keys, wakeOnLoad, theme];
}
