// The two things that the build does to the bytes of the module: mark them, and write them as text.

/**
 * Appends an empty custom section, by which `init` knows the module that belongs to it.
 * @param {Uint8Array} wasm
 * @param {string} name ASCII, and short enough for its length to fit in one byte
 */
export function markModule(wasm, name) {
  return Buffer.concat([wasm, Buffer.from([0, name.length + 1, name.length]), Buffer.from(name)]);
}

/**
 * The arguments of `provideEmbedded`, as source code.
 *
 * Base64 spells a run of bytes in three ways, depending on its offset, and so hides repeats from gzip: the result is
 * 30% larger than the gzipped module. Here a byte has one spelling, and the cost is about 1%. Bytes are ranked by
 * frequency. The first 64 ranks are the characters from `?` up, and each further 64 are those again behind `>`, `=`
 * or `<`.
 * @param {Uint8Array} wasm
 */
export function encodeModule(wasm) {
  const counts = new Uint32Array(256);
  for (const byte of wasm) counts[byte] = (counts[byte] ?? 0) + 1;
  const bytesByRank = [...counts.keys()].sort((a, b) => (counts[b] ?? 0) - (counts[a] ?? 0));
  const spellings = Array.from(counts, (_, byte) => {
    const rank = bytesByRank.indexOf(byte);
    return ['', '>', '=', '<'][rank >> 6] + String.fromCharCode(63 + (rank & 63));
  });
  const text = Array.from(wasm, (byte) => spellings[byte]).join('');
  return [text, bytesByRank, wasm.length].map((argument) => JSON.stringify(argument)).join(', ');
}
