// What <jql-editor> and <jql-filters> share. Internal, and free of CodeMirror.

export { make, outline, styler } from './dom.js';
export type { JqlSubmitEvent, WithOwnEvents } from './events.js';
export * from './form-control.js';
export { QueryControl } from './options.js';
