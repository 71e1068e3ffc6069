import { defaultKeymap, historyKeymap, insertNewline } from '@codemirror/commands';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { isComposing } from '../control/index.js';

/** What the element's attributes and validity mean for the editor inside it. */
export interface Presentation {
  name: string;
  description: string;
  placeholder: string;
  readOnly: boolean;
  disabled: boolean;
  required: boolean;
  invalid: boolean;
  lineNumbers: boolean;
}

const numbersFromTwoLines = [
  lineNumbers(),
  EditorView.editorAttributes.compute(['doc'], ({ doc }) => ({ class: doc.lines > 1 ? 'numbered' : '' })),
];

export function present(presentation: Presentation): Extension {
  const { name, description, readOnly, disabled, required, invalid } = presentation;
  const attributes: Record<string, string> = {
    'aria-label': name,
    'aria-invalid': String(invalid),
    'aria-required': String(required),
    enterkeyhint: 'search',
  };
  if (description) attributes['aria-description'] = description;
  if (disabled) attributes['aria-disabled'] = 'true';
  // Editable text takes focus by itself, but checkers look for this on the content of a box that scrolls.
  else attributes.tabindex = '0';
  return [
    EditorView.contentAttributes.of(attributes),
    EditorState.readOnly.of(readOnly || disabled),
    EditorView.editable.of(!disabled),
    presentation.placeholder ? placeholder(presentation.placeholder) : [],
    presentation.lineNumbers ? numbersFromTwoLines : [],
  ];
}

/** Ordinary text editing, in which Enter submits and Shift+Enter starts a new line. */
export function editing(submit: () => void): Extension {
  const run = () => {
    submit();
    return true;
  };
  const enter = [
    { key: 'Enter', run },
    { key: 'Mod-Enter', run },
    { key: 'Shift-Enter', run: (view: EditorView) => view.state.readOnly || insertNewline(view) },
  ];
  return [keymap.of([...enter, ...defaultKeymap, ...historyKeymap]), EditorView.lineWrapping];
}

/** CodeMirror's list of problems has its fix buttons inside options, whose content a screen reader does not expose. */
export function problemsAsTree(panels: Element): Extension {
  return EditorView.updateListener.of(() => {
    for (const part of panels.querySelectorAll('.cm-panel-lint :is([role=listbox], [role=option])')) {
      part.setAttribute('role', part.matches('ul') ? 'tree' : 'treeitem');
    }
  });
}

/** Keeps from CodeMirror the Enter that confirms an IME composition. */
export function ignoreComposingEnter(event: Event): void {
  if ((event as KeyboardEvent).key === 'Enter' && isComposing(event as KeyboardEvent)) event.stopPropagation();
}
