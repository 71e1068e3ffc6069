import { renderHtml } from 'jql-wasm/render';

export function run() {
  const field = { text: 'a', value: 'a', properties: [], position: [0, 1] };
  const where = { type: 'clause', clauseType: 'terminal', field, predicates: [], position: [0, 1] };
  const html = renderHtml({ query: { type: 'query', where, position: [0, 1] }, represents: 'a', errors: [] });
  return /<span.*<\/span>/.exec(html)[0];
}
