const HOST_STYLES = `
:host {
  display: block;
  box-sizing: border-box;
  min-width: 0;
  border: 1px solid var(--jql-border, light-dark(#8a91a3, #6b7490));
  border-radius: var(--jql-radius, 8px);
  background: var(--jql-background, light-dark(#ffffff, #151824));
  color: var(--jql-color, light-dark(#1c2130, #e7eaf3));
  font-size: var(--jql-font-size, 14px);
  text-align: start;
}
:host([hidden]) { display: none; }
:host(:focus-within) {
  outline: 2px solid var(--jql-accent, light-dark(#4f46e5, #a5a8ff));
  outline-offset: -1px;
}
:host(:disabled) { opacity: 0.6; }
.cm-editor.cm-editor { height: 100%; max-height: var(--jql-max-height, 16em); outline: none; }
.cm-editor.cm-editor .cm-scroller {
  overflow: auto;
  font-family: var(--jql-font-family, ui-monospace, SFMono-Regular, Menlo, Consolas, monospace);
  line-height: 1.6;
}
.cm-editor.cm-editor .cm-content { padding: var(--jql-padding, 8px 12px); caret-color: currentColor; }
.cm-editor.cm-editor .cm-line { padding: 0; }
.cm-editor.cm-editor .cm-placeholder { color: var(--jql-muted, light-dark(#5c6478, #9ba4ba)); }
.cm-editor.cm-editor .cm-panels { border-radius: 0 0 var(--jql-radius, 8px) var(--jql-radius, 8px); }
`;

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** Styles the element through a constructed sheet, which a content security policy allows where `<style>` is not. */
export function adoptStyles(root: ShadowRoot): void {
  const { ownerDocument } = root;
  const Sheet = ownerDocument.defaultView?.CSSStyleSheet;
  if (!Sheet || !root.adoptedStyleSheets) return;
  let sheet = sheets.get(ownerDocument);
  if (!sheet) {
    sheet = new Sheet();
    sheet.replaceSync(HOST_STYLES);
    sheets.set(ownerDocument, sheet);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
