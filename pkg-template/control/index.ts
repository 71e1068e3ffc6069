// What <jql-editor> and <jql-filters> share. Internal, and free of CodeMirror.

export { BACKGROUND, BORDER, ON_ACCENT } from './colours.js';
export { isComposing, make, outline, SHARED_ICONS, styler } from './dom.js';
export { errorEvents, followLoading } from './errors.js';
export type { JqlSubmitEvent, WithOwnEvents } from './events.js';
export { accessibleName, referencedText } from './naming.js';
export { placeholdersOf, QueryControl } from './options.js';
export { fireSubmit, submitImplicitly, submits } from './submitting.js';
export { earlyProperties } from './upgrade.js';
