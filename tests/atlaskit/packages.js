export * as ours from 'jql-wasm/atlaskit';
export { peer as theirs } from '../support/peer.js';

export const build = (api, text) => new api.JastBuilder().build(text);

/** A tree's data, without parents and methods. */
export const data = (node) => JSON.parse(JSON.stringify(node, (key, value) => (key === 'parent' ? undefined : value)));

/** The nodes that a listener's callback, such as `enterField`, is given. */
export function collect(api, jast, callback) {
  const nodes = [];
  api.walkAST({ [callback]: (node) => nodes.push(node) }, jast);
  return nodes;
}
