import type { Extension } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { hover, isLoaded } from '../core/index.js';
import { checkOptions, coreOptions, type EditorOptions } from '../editor/index.js';
import { element } from './dom.js';
import { theme } from './theme.js';

/** Explains the field, function, operator or keyword under the pointer. */
export function jqlHover(options: EditorOptions = {}): Extension {
  checkOptions(options);
  const tooltip = hoverTooltip(
    (view, position, side) => {
      // `side` says which of the two characters around the position the pointer is on.
      const offset = side < 0 ? position - 1 : position;
      if (!isLoaded() || offset < 0) return null;
      const found = hover(view.state.doc.toString(), offset, coreOptions(options));
      if (!found || offset >= found.to) return null;
      return {
        pos: found.from,
        end: found.to,
        above: true,
        create: () => ({
          dom: element(
            'div',
            'jql-hover',
            element('div', 'jql-hover-title', found.title),
            element('div', 'jql-hover-text', found.description),
          ),
        }),
      };
    },
    { hideOnChange: true },
  );
  return [tooltip, theme];
}
