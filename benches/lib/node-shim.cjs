// The least that the peers need of `assert` and `util`, which flatters their size a little.
/** @param {unknown} condition */
function assert(condition) {
  if (!condition) throw new Error('assertion failed');
}

module.exports = Object.assign(assert, { inspect: { custom: Symbol('inspect') } });
