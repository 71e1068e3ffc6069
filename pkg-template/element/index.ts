// Importing this defines <jql-editor>. On a server, which has no custom elements, it does nothing.
import { JqlEditorElement } from './element.js';

export type {
  Describe,
  Description,
  EditorMessage,
  FieldValue,
  Locale,
  Suggest,
  SuggestArgument,
  Suggestion,
} from '../common/index.js';
export type { JqlSubmitEvent } from '../control/index.js';
export { JqlEditorElement } from './element.js';

declare global {
  interface HTMLElementTagNameMap {
    'jql-editor': JqlEditorElement;
  }
}

if (typeof customElements !== 'undefined' && !customElements.get('jql-editor')) {
  customElements.define('jql-editor', JqlEditorElement);
}
