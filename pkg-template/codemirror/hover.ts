import type { Extension } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { hover, isLoaded } from '../core/index.js';
import { checkOptions, type EditorOptions } from '../editor/index.js';
import { theme } from './theme.js';

function block(className: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement('div');
  element.className = className;
  element.append(...children);
  return element;
}

/** Explains the field, function, operator or keyword under the pointer. */
export function jqlHover(options: EditorOptions = {}): Extension {
  checkOptions(options);
  const tooltip = hoverTooltip(
    (view, position, side) => {
      // `side` says which of the two characters around the position the pointer is on.
      const offset = side < 0 ? position - 1 : position;
      if (!isLoaded() || offset < 0) return null;
      const found = hover(view.state.doc.toString(), offset, { schema: options.schema });
      if (!found || offset >= found.to) return null;
      return {
        pos: found.from,
        end: found.to,
        above: true,
        create: () => ({
          dom: block('jql-hover', block('jql-hover-title', found.title), block('jql-hover-text', found.description)),
        }),
      };
    },
    { hideOnChange: true },
  );
  return [tooltip, theme];
}
