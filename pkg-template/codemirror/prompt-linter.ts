import { forceLinting, type LintSource, linter } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { LINT_DELAY_MS } from '../editor/index.js';

/** Before 6.9, @codemirror/lint throws when two linters name different delays. */
function mergesDelays(): boolean {
  try {
    EditorState.create({ extensions: [linter(null, { delay: 1 }), linter(null, { delay: 2 })] });
    return true;
  } catch {
    return false;
  }
}

/** A linter that runs soon after an edit, and can stand beside any other. */
export function promptLinter(source: LintSource, needsRefresh: (update: ViewUpdate) => boolean): Extension {
  if (mergesDelays()) return linter(source, { delay: LINT_DELAY_MS, needsRefresh });
  const ownTimer = ViewPlugin.define((view) => {
    const start = () => setTimeout(() => forceLinting(view), LINT_DELAY_MS);
    let timer = start();
    return {
      update(update: ViewUpdate) {
        if (!update.docChanged && !needsRefresh(update)) return;
        clearTimeout(timer);
        timer = start();
      },
      destroy: () => clearTimeout(timer),
    };
  });
  return [linter(source, { needsRefresh }), ownTimer];
}
