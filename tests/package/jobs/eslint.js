import plugin from 'jql-wasm/eslint';

// ESLint itself does not run in every place that the jobs do, so this hands the rule one property.
export function run() {
  const messages = [];
  const sourceCode = { text: "'a ='", getLocFromIndex: (column) => ({ line: 1, column }) };
  const report = ({ data }) => messages.push(data.message);
  const listeners = plugin.rules.valid.create({ sourceCode, options: [], settings: {}, report });
  const value = { type: 'Literal', value: 'a =', range: [0, 5] };
  listeners['ObjectExpression > Property']({ key: { name: 'jql' }, value });
  listeners['Program:exit']();
  return messages;
}
