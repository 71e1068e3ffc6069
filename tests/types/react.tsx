import { createSchema } from 'jql-wasm';
import { JqlEditor, type JqlEditorElement, JqlFilters } from 'jql-wasm/react';
import { useRef, useState } from 'react';

export function Search() {
  const [query, setQuery] = useState('');
  const ref = useRef<JqlEditorElement>(null);
  return (
    <>
      <JqlEditor
        ref={ref}
        value={query}
        onChange={setQuery}
        schema={createSchema({ fields: ['title'] })}
        suggest={async ({ prefix }) => [prefix]}
        onSubmit={({ value, valid }, event) => (valid ? setQuery(value) : event.preventDefault())}
        onBlur={(event) => event.currentTarget.format()}
        className="wide"
      >
        <span slot="start" />
      </JqlEditor>
      <JqlFilters
        value={query}
        onChange={setQuery}
        pinned={['status']}
        onBlur={(event) => event.currentTarget.pinned}
      />
      {/* @ts-expect-error: it is given the text, not an event */}
      <JqlEditor onChange={(event) => event.target} />
      {/* @ts-expect-error: a definition is not a schema */}
      <JqlEditor schema={{ fields: ['title'] }} />
    </>
  );
}
