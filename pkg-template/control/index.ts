// What <jql-editor> and <jql-filters> share. Internal, and free of CodeMirror.

export { isComposing, make, outline, SHARED_ICONS, styler } from './dom.js';
export { errorEvents, followLoading } from './errors.js';
export type { JqlSubmitEvent, WithOwnEvents } from './events.js';
export { upgradeProperties } from './form-control.js';
export { accessibleName, referencedText } from './naming.js';
export { placeholdersOf, QueryControl } from './options.js';
export { fireSubmit, submitImplicitly, submits } from './submitting.js';
