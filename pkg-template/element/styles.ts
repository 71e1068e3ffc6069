import { CODE_FONT, colour } from '../common/index.js';
import { BACKGROUND, BORDER, ON_ACCENT, styler } from '../control/index.js';

const HOST_STYLES = `
:host {
  display: grid;
  grid-template: 0 minmax(0, 1fr) / minmax(0, 1fr);
  box-sizing: border-box;
  min-width: 0;
  border: 1px solid ${BORDER};
  border-radius: var(--jql-radius, 8px);
  background: ${BACKGROUND};
  color: ${colour('color')};
  font-size: var(--jql-font-size, 14px);
  text-align: start;
}
/* Where the width follows the content, as in a flex row, this asks for some room but does not insist on it. */
:host::before { content: ''; display: grid; grid-template-columns: minmax(0, 24em); }
:host([hidden]) { display: none; }
:host(:focus-within) {
  outline: 2px solid ${colour('accent')};
  outline-offset: -1px;
}
:host(:disabled) { opacity: 0.6; }
.cm-editor.cm-editor { max-height: var(--jql-max-height, 16em); outline: none; }
.cm-editor.cm-editor .cm-scroller {
  flex: auto;
  height: auto;
  overflow: auto;
  font-family: ${CODE_FONT};
  line-height: 1.6;
}
.cm-editor.cm-editor .cm-content { padding: var(--jql-padding, 8px 12px); caret-color: currentColor; }
.cm-editor.cm-editor .cm-line { padding: 0; }
.cm-editor.cm-editor .cm-placeholder { color: ${colour('muted')}; }
.cm-editor.cm-editor:not(.numbered) .cm-gutters { display: none !important; }
.cm-editor.cm-editor .cm-gutters {
  border-right: 1px solid ${colour('popup-border')};
  background: none;
  color: ${colour('muted')};
}
.cm-editor.cm-editor .cm-lineNumbers .cm-gutterElement { padding: 0 8px 0 10px; }

/* In a box of a given height, the text yields to the messages. */
.box { display: flex; flex-direction: column; height: 100%; }
.field { display: flex; flex: auto; min-height: 0; }
.text { display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); flex: 1; min-width: 0; }
/* What stands beside the text is centred on its first line. */
.controls, slot { --first-line: calc(1.6em + 16px); }
.controls { display: flex; align-items: center; gap: 2px; height: var(--first-line); padding-inline-end: 4px; }
.controls:empty { display: none; }
slot { display: flex; flex: none; align-items: center; max-height: var(--first-line); }
slot[name=start]::slotted(*) { margin-inline-start: 10px; }
slot[name=end]::slotted(*) { margin-inline-end: 8px; }
.controls > * {
  display: grid;
  place-items: center;
  box-sizing: border-box;
  width: calc(1.6em + 8px);
  height: calc(1.6em + 8px);
  padding: 0;
  border-radius: max(var(--jql-radius, 8px) - 3px, 0px);
  font: inherit;
  cursor: pointer;
}
.controls > :focus-visible { outline: 2px solid ${colour('accent')}; outline-offset: 1px; }
.controls a { color: ${colour('muted')}; }
.controls a:hover { background: ${colour('selected')}; }
.controls button {
  border: 1px solid transparent;
  background: ${colour('accent')};
  color: ${ON_ACCENT};
}
.controls button:is(:disabled, [aria-busy=true]) { cursor: default; }
.controls button:enabled[aria-busy=false]:hover { opacity: 0.88; }
.controls svg { width: 1.15em; fill: none; stroke: currentColor; stroke-width: 1.6; stroke-linecap: round; }
.controls .icon-help { stroke-width: 1.3; }
[aria-busy=true] > .icon-search, [aria-busy=false] > .icon-busy { display: none; }
@media (prefers-reduced-motion: no-preference) { .icon-busy { animation: turn 0.8s linear infinite; } }
@keyframes turn { to { rotate: 1turn; } }

/* A long message wraps, and does not widen the box. */
.below { contain: inline-size; }
.below.below .cm-panels.cm-panels {
  position: static;
  border-radius: 0 0 calc(var(--jql-radius, 8px) - 1px) calc(var(--jql-radius, 8px) - 1px);
  background: color-mix(in srgb, currentColor 3%, ${BACKGROUND});
}
`;

export const adoptStyles = styler(HOST_STYLES);

/**
 * CodeMirror notes on a root the sheet that it gave it, and no other document can use that sheet. It has no call to
 * forget one, so the note is found by its name.
 */
export function forgetStyles(root: ShadowRoot): void {
  for (const key of Object.getOwnPropertySymbols(root)) {
    if (key.description === 'styleSet') Reflect.deleteProperty(root, key);
  }
  root.adoptedStyleSheets &&= [];
}
