import { registerJql } from 'jql-wasm/monaco';
import { format } from 'jql-wasm/slim';

// Monaco is an argument, so the entry loads without it. The browser tests run it in the real editor.
export const run = () => [typeof registerJql, format('a=b')];
