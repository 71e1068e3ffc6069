// Shows a Jast that came as JSON. Nothing here loads WebAssembly, so it suits servers and pages that only display.
export type { JastListener, JastNode } from '../common/index.js';
export { JqlError, walk } from '../common/index.js';
export type * from '../common/types.js';
export { renderHtml } from './html.js';
