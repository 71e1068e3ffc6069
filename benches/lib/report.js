/** @typedef {{ work: string, ours: number, peer: number, goal: number }} Race Times are in microseconds. */

/**
 * @param {string} title
 * @param {Race[]} races
 */
export function report(title, races) {
  console.log(`\n${title}`);
  for (const { work, ours, peer, goal } of races) {
    const ratio = peer / ours;
    const times = `${ours.toFixed(1).padStart(9)} µs  peer ${peer.toFixed(0).padStart(7)} µs`;
    const verdict = `goal ${goal}×${ratio >= goal ? '' : ', MISSED'}`;
    console.log(`  ${work.padEnd(10)}${times}  ${ratio.toFixed(1).padStart(6)}×  (${verdict})`);
  }
}
