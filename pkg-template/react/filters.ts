import {
  createElement,
  type ForwardRefExoticComponent,
  forwardRef,
  type HTMLAttributes,
  type RefAttributes,
  useImperativeHandle,
  useRef,
} from 'react';
import type { JqlFiltersElement } from '../filters/index.js';
import { useAttributes } from './attributes.js';
import type { JqlEditorProps } from './editor.js';
import { useHandlers } from './handlers.js';
import { useProperties } from './properties.js';
import { useValue, type ValueProps } from './value.js';

// biome-ignore format: one line for each kind of prop
type Shared =
  | 'schema' | 'suggest' | 'describe' | 'locale' | 'disabledRules' | 'placeholders'
  | 'name' | 'placeholder' | 'required' | 'disabled' | 'readOnly'
  | 'onSubmit' | 'onSuggestError' | 'onDescribeError' | 'onLoadError';

type Replaced = keyof ValueProps | Shared | 'children' | 'dangerouslySetInnerHTML' | 'contentEditable' | 'autoFocus';

/** The element's properties and events, and what any HTML element takes. */
export interface JqlFiltersProps
  extends ValueProps,
    Pick<JqlEditorProps, Shared>,
    Omit<HTMLAttributes<JqlFiltersElement>, Replaced> {
  /** The names of the fields that always have a chip. */
  pinned?: readonly string[] | undefined;
  /** The field that the search box searches. With `''` there is no box. */
  searchField?: string | undefined;
  /** The id of a `<JqlEditor>` or an input that holds the query, in place of `value`. */
  htmlFor?: string | undefined;
}

/** `<jql-filters>` as a component, whose `ref` is the element. On a server it renders the bare tag. */
export const JqlFilters: ForwardRefExoticComponent<JqlFiltersProps & RefAttributes<JqlFiltersElement>> = forwardRef(
  function JqlFilters(props, forwardedRef) {
    // biome-ignore format: one line for each kind of prop
    const {
      value, defaultValue, onChange,
      schema, suggest, describe, locale, disabledRules, placeholders, pinned,
      readOnly, searchField, htmlFor,
      onSubmit, onSuggestError, onDescribeError, onLoadError,
      ...rest
    } = props;
    const ref = useRef<JqlFiltersElement>(null);

    useProperties(ref, { schema, suggest, describe, locale, disabledRules, placeholders, pinned });
    const first = useValue(ref, { value, defaultValue, onChange }, { isLinked: Boolean(htmlFor) });
    useHandlers(ref, { onSubmit, onSuggestError, onDescribeError, onLoadError });
    useImperativeHandle(forwardedRef, () => ref.current as JqlFiltersElement, []);

    const attributes = useAttributes(ref, {
      ...rest,
      value: htmlFor ? undefined : first,
      readonly: readOnly,
      'search-field': searchField,
      for: htmlFor,
    });
    return createElement('jql-filters', { ...attributes, ref });
  },
);
