// The ES modules and the CommonJS files are separate copies of the package, so one process can hold both engines.
import 'jql-wasm/no-wasm';
import { createRequire } from 'node:module';
import { isDeepStrictEqual } from 'node:util';
import * as javaScript from 'jql-wasm/slim';

const webAssembly = createRequire(import.meta.url)('jql-wasm');

export const engines = [javaScript, webAssembly];

const CALLS = {
  parse: (api, text) => api.parse(text),
  tokenize: (api, text) => api.tokenize(text),
  syntaxTree: (api, text) => api.syntaxTree(text),
  diagnose: (api, text) => api.diagnose(text),
  fix: (api, text) => api.fix(text),
  format: (api, text) => api.format(text),
  print: (api, text) => api.print(api.parse(text)),
  references: (api, text) => api.references(text),
  combine: (api, text) => api.combine([text, 'a = 1'], 'and'),
  complete: (api, text) => api.complete(text, text.length >> 1),
  hover: (api, text) => api.hover(text, text.length >> 1),
  explain: (api, text) => api.explain(text),
  implies: (api, text) => api.implies(text, text),
  fill: (api, text) => api.fill('a ~ {{x}} OR b IN {{y}}', { x: text, y: [text, 1.5] }),
};

function outcome(call, api, text) {
  try {
    return call(api, text);
  } catch (error) {
    // Both engines failing alike would be no success.
    if (error.name !== 'JqlError' || error.code === 'internal-error') throw error;
    return [error.code, error.message, error.diagnostics];
  }
}

/** The names of the calls to which the two engines give different answers for this text. */
export function differences(text, names = Object.keys(CALLS)) {
  const agree = (call) => isDeepStrictEqual(outcome(call, javaScript, text), outcome(call, webAssembly, text));
  return names.filter((name) => !agree(CALLS[name]));
}
