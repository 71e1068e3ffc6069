import { de, ja } from 'jql-wasm/locales';

export const run = () => [de['editor.search'], ja['editor.search']];
