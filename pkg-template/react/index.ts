// Components for React 18 and 19. The build adds the files that mark them with 'use client'.
import '../element/index.js';
import '../filters/index.js';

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
export type { JqlEditorElement, JqlSubmitEvent } from '../element/index.js';
export type { JqlFiltersElement } from '../filters/index.js';
export { JqlEditor, type JqlEditorProps } from './editor.js';
export { JqlFilters, type JqlFiltersProps } from './filters.js';
