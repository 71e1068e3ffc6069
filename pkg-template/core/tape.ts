// Structured arguments cross as one string, which src/wasm/tape.rs reads.
import { JqlError } from '../common/index.js';
import { MAX_LENGTH } from '../generated/constants.js';

export class Tape {
  #text = '';

  number(value: number | boolean): void {
    this.#text += `${Number(value)}:`;
  }

  string(value: string): void {
    // An array or a tree can repeat one long string until the memory is full. No query's tape comes near this.
    if (this.#text.length + value.length > 10 * MAX_LENGTH) {
      throw new JqlError('too-long', 'The parts are together longer than a query may be');
    }
    this.#text += `${value.length}:${value}`;
  }

  finish(): string {
    return this.#text;
  }
}
