// Rust's `as` from a float to an integer saturates. wasm2js wraps instead, and Binaryen's own lowering of these
// instructions follows C, where the result is undefined. So each becomes a call of a function that checks the range.
import binaryen from 'binaryen';

const CAST = /\((i32|i64)\.trunc_sat_(f32|f64)_([su])\b/g;

/** @type {(integer: string, float: string, sign: string) => string} */
const nameOf = (integer, float, sign) => `$saturate_${integer}_${float}_${sign}`;

/** @type {(integer: string, float: string, sign: string) => string} */
function saturatingCast(integer, float, sign) {
  const count = 2n ** BigInt(integer.slice(1));
  const least = sign === 's' ? -count / 2n : 0n;
  const beyond = least + count;
  const x = '(local.get 0)';
  return `(func ${nameOf(integer, float, sign)} (param ${float}) (result ${integer})
    (if (${float}.ne ${x} ${x}) (then (return (${integer}.const 0))))
    (if (${float}.le ${x} (${float}.const ${least})) (then (return (${integer}.const ${least}))))
    (if (${float}.ge ${x} (${float}.const ${beyond})) (then (return (${integer}.const ${beyond - 1n}))))
    (${integer}.trunc_${float}_${sign} ${x}))`;
}

/**
 * The module in the text format, without saturating casts.
 * @param {Uint8Array} bytes
 */
export function lowerCasts(bytes) {
  const functions = new Set();
  const text = binaryen
    .readBinary(bytes)
    .emitText()
    .replace(CAST, (_, integer, float, sign) => {
      functions.add(saturatingCast(integer, float, sign));
      return `(call ${nameOf(integer, float, sign)}`;
    });
  return `${text.slice(0, text.lastIndexOf(')'))}${[...functions].join('\n')})`;
}
