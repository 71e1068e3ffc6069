import { jql, where } from 'jql-wasm/builder';

export const run = () => [String(where().project('🎉')), String(jql`labels IN ${['a"b', 1]}`)];
