// Importing this defines <jql-filters>. On a server, which has no custom elements, it does nothing.
import { JqlFiltersElement } from './element.js';

export type { Describe, Description, FieldValue, Locale, Suggest, Suggestion } from '../common/index.js';
export type { JqlSubmitEvent } from '../control/index.js';
export { JqlFiltersElement } from './element.js';

declare global {
  interface HTMLElementTagNameMap {
    'jql-filters': JqlFiltersElement;
  }
}

if (typeof customElements !== 'undefined' && !customElements.get('jql-filters')) {
  customElements.define('jql-filters', JqlFiltersElement);
}
