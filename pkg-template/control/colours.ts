// The colours of a control's own box, which an editor inside a page's box does not need.

export const BORDER = 'var(--jql-border, light-dark(#8a91a3, #6b7490))';
export const BACKGROUND = 'var(--jql-background, light-dark(#ffffff, #151824))';
/** Text on the accent colour. */
export const ON_ACCENT = 'light-dark(#ffffff, #151824)';
