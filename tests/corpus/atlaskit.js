// Usage: node tests/corpus/atlaskit.js <folder>. Runs the valid queries of data/queries.jsonl through both packages.
import { isDeepStrictEqual } from 'node:util';
import { build, ours, theirs } from '../atlaskit/packages.js';
import { rowsOf } from '../support/corpus.js';

const queries = rowsOf('queries')
  .filter(({ valid }) => valid)
  .map(({ jql }) => jql);

function outputs(api, text) {
  const jast = build(api, text);
  return [
    api.print(jast),
    api.print(jast, { printWidth: 40, operatorCase: 'upper' }),
    api.print(jast, { printWidth: null, operatorCase: 'lower' }),
    jast.query.accept(new api.JqlAnonymizerVisitor()),
    api.computeJqlInsights(jast),
  ];
}

const failures = queries.filter((text) => !isDeepStrictEqual(outputs(ours, text), outputs(theirs, text)));
for (const text of failures) console.log(JSON.stringify(text));
console.log(`atlaskit: ${queries.length - failures.length} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
