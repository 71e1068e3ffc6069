import type { Extension } from '@codemirror/state';
import { createSchema, parse } from 'jql-wasm';
import { jql, type Suggest } from 'jql-wasm/codemirror';
import type { JqlEditorElement } from 'jql-wasm/element';
import { registerJql } from 'jql-wasm/monaco';
import { renderHtml } from 'jql-wasm/render';
import * as monaco from 'monaco-editor';

const schema = createSchema({ fields: ['title'] });
const suggest: Suggest = async ({ prefix }) => [prefix, { value: 'u1', label: 'Kim' }];

jql({ schema, suggest, disable: ['skips-empty'], format: { printWidth: 60 } }) satisfies Extension;
// @ts-expect-error A suggestion has a value.
jql({ suggest: () => [{ label: 'Kim' }] });

const editor = document.createElement('jql-editor') satisfies JqlEditorElement;
editor.schema = schema;
editor.addEventListener('submit', ({ detail }) => detail.value satisfies string);
editor.addEventListener('click', ({ clientX }) => clientX satisfies number);
// @ts-expect-error The value is text.
editor.value = 3;
editor.describe = async ({ values }) => values.map((value) => ({ ...value, label: 'Kim' }));
editor.messages = [{ severity: 'error', message: 'No such project', from: 10 }];
// @ts-expect-error A message has a severity.
editor.messages = [{ message: 'No such project' }];
editor.addEventListener('loaderror', ({ detail }) => detail);

registerJql(monaco, { schema: (model) => (model.uri.path ? schema : undefined) }) satisfies monaco.IDisposable;

renderHtml(parse('a = 1')) satisfies string;
// @ts-expect-error It takes a Jast, not text.
renderHtml('a = 1');
