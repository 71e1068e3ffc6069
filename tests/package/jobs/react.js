import { JqlEditor } from 'jql-wasm/react';
import { diagnose } from 'jql-wasm/slim';
import { createElement } from 'react';

// Rendering is left to next.test.js and the browser tests.
export const run = () => [JqlEditor && createElement(JqlEditor, { value: 'a' }).props.value, diagnose('a =')[0].code];
