// One constructor for each kind of live node.

export * from './clause-nodes.js';
export * from './operand-nodes.js';
export * from './query-nodes.js';
