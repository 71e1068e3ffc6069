import {
  createElement,
  type ForwardRefExoticComponent,
  forwardRef,
  type HTMLAttributes,
  type RefAttributes,
  useImperativeHandle,
  useRef,
} from 'react';
import type { Describe, EditorMessage, Locale, Suggest, SuggestArgument } from '../common/index.js';
import type { Schema } from '../core/index.js';
import type { JqlEditorElement, JqlSubmitEvent } from '../element/index.js';
import { useAttributes } from './attributes.js';
import { useHandlers } from './handlers.js';
import { useCommit, useIsPrerendered } from './lifecycle.js';
import { useMessages } from './messages.js';
import { Preview } from './preview.js';
import { useProperties } from './properties.js';
import { useValue, type ValueProps } from './value.js';

type Replaced = keyof ValueProps | 'onSubmit' | 'placeholder' | 'dangerouslySetInnerHTML' | 'contentEditable';

/** The element's properties and events, and what any HTML element takes. Children go into its slots. */
export interface JqlEditorProps extends ValueProps, Omit<HTMLAttributes<JqlEditorElement>, Replaced> {
  /** The fields and functions that exist, from `createSchema` or `schemaFromJira`. */
  schema?: Schema | undefined;
  /** Supplies values for completion. */
  suggest?: Suggest | undefined;
  /** Supplies the arguments of functions for completion. */
  suggestArgument?: SuggestArgument | undefined;
  /** Supplies names for ids, which then show as chips. */
  describe?: Describe | undefined;
  /** The language of diagnostics, fixes, hover, labels and announcements. */
  locale?: Locale | undefined;
  /** Edits a template, in which placeholders such as `{{name}}` may stand. An array also gives the names to complete. */
  placeholders?: boolean | readonly string[] | undefined;
  /** Codes of lints to switch off. */
  disabledRules?: readonly string[] | undefined;
  /** What the app or its server has to say about the query. Shown until the next edit. */
  messages?: readonly EditorMessage[] | undefined;

  name?: string | undefined;
  placeholder?: string | undefined;
  required?: boolean | undefined;
  disabled?: boolean | undefined;
  readOnly?: boolean | undefined;
  /** Adds a button that does what Enter does. */
  searchButton?: boolean | undefined;
  /** Whether a search is under way, which that button shows. */
  busy?: boolean | undefined;
  /** The address of a help link. */
  helpUrl?: string | undefined;
  /** Numbers the lines once there are two. */
  lineNumbers?: boolean | undefined;

  /** Called on Enter and by the search button. `event.preventDefault()` keeps a surrounding form from being submitted. */
  onSubmit?: ((query: JqlSubmitEvent['detail'], event: JqlSubmitEvent) => void) | undefined;
  /** Hears of a failed `suggest` or `suggestArgument` call. */
  onSuggestError?: ((error: unknown) => void) | undefined;
  /** Hears of a failed `describe` call. */
  onDescribeError?: ((error: unknown) => void) | undefined;
  /** Hears that the engine could not load. The editor is then a plain text box. */
  onLoadError?: ((error: unknown) => void) | undefined;
}

/** `<jql-editor>` as a component, whose `ref` is the element. On a server it renders the highlighted query. */
export const JqlEditor: ForwardRefExoticComponent<JqlEditorProps & RefAttributes<JqlEditorElement>> = forwardRef(
  function JqlEditor(props, forwardedRef) {
    // biome-ignore format: one line for each kind of prop
    const {
      value, defaultValue, onChange,
      schema, suggest, suggestArgument, describe, locale, disabledRules, placeholders, messages,
      readOnly, searchButton, helpUrl, lineNumbers,
      onSubmit, onSuggestError, onDescribeError, onLoadError,
      autoFocus, nonce, children, ...rest
    } = props;
    const ref = useRef<JqlEditorElement>(null);
    const isPrerendered = useIsPrerendered();

    useProperties(ref, { schema, suggest, suggestArgument, describe, locale, disabledRules, placeholders });
    const first = useValue(ref, { value, defaultValue, onChange });
    // After the value, a change of which empties them.
    useMessages(ref, messages);
    useHandlers(ref, { onSubmit, onSuggestError, onDescribeError, onLoadError });
    useImperativeHandle(forwardedRef, () => ref.current as JqlEditorElement, []);
    useCommit(() => {
      // By the time of hydration, the reader may have gone on to another field.
      const isTaken = isPrerendered && document.activeElement !== document.body;
      if (autoFocus && !isTaken) ref.current?.focus();
    }, []);

    const attributes = useAttributes(ref, {
      ...rest,
      value: first,
      readonly: readOnly,
      'search-button': searchButton,
      'help-url': helpUrl,
      'line-numbers': lineNumbers,
    });
    const controls = [searchButton, helpUrl].filter(Boolean).length;
    const preview = { text: first, placeholder: props.placeholder, placeholders, controls, lineNumbers, nonce };
    return createElement(
      'jql-editor',
      { ...attributes, ref },
      isPrerendered && createElement(Preview, preview),
      children,
    );
  },
);
