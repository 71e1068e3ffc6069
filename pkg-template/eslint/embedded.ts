// A query as a program writes it: its text, and the way back from that text to the source.
import type { Edit } from '../common/index.js';
import type { Node, Range, SourceCode, SourceEdit } from './estree.js';
import { isSum } from './find.js';

/** A string literal, or the text between two substitutions. */
interface Written {
  from: number;
  to: number;
  quote: string;
  /** Where each code unit starts in the source, and then where the last one ends. */
  offsets: number[];
}

/** An expression, for which the text has a placeholder. */
interface Hole {
  from: number;
  to: number;
  range: Range;
}

/** One escape, line break or code unit of a literal. */
const UNIT = /\\(?:u\{(\p{AHex}+)\}|u\p{AHex}{4}|x\p{AHex}{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|\r\n|[\0-\uffff])?|\r\n|./gsu;
const CONTINUATION = /^\\[\r\n\u2028\u2029]/;

/** A short and plain expression reads best in a message as it is. */
const PLAIN_EXPRESSION = /^[\w.]{1,30}$/;

export class Embedded {
  text = '';
  readonly holes: Hole[] = [];
  readonly #written: Written[] = [];

  private constructor(private readonly source: SourceCode) {}

  /** Undefined unless `node` is a string, a template literal, or a sum with one of them in it. */
  static of(node: Node, source: SourceCode): Embedded | undefined {
    const embedded = new Embedded(source);
    const pending = [node];
    // A marked string that is added to something goes on from there, and may start with AND.
    if (node.parent?.right === node && (isSum(node.parent) || node.parent.operator === '+=')) {
      embedded.#addHole([node.range[0], node.range[0]], '');
      embedded.text += ' ';
      for (let sum = node.parent; sum.parent?.left === sum && isSum(sum.parent); sum = sum.parent) {
        pending.unshift(sum.parent.right as Node);
      }
    }
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (isSum(next)) pending.push(next.right as Node, next.left as Node);
      else if (!embedded.#add(next)) return undefined;
    }
    return embedded.#written.length > 0 ? embedded : undefined;
  }

  /** False for a tagged template with an escape that has no meaning. */
  #add({ type, value, range, quasis, expressions = [] }: Node): boolean {
    if (type === 'Literal' && typeof value === 'string') {
      this.#addWritten(value, range[0] + 1, range[1] - 1, this.source.text.charAt(range[0]));
    } else if (!quasis) {
      this.#addHole(range, this.source.text.slice(...range));
    }
    for (const [index, quasi] of (quasis ?? []).entries()) {
      const { cooked } = quasi.value as { cooked: string | null };
      if (cooked == null) return false;
      const end = quasi.range[1] - (quasi.tail ? 1 : 2);
      this.#addWritten(cooked, quasi.range[0] + 1, end, '`');
      const [next, expression] = [quasis?.[index + 1], expressions[index]];
      if (next && expression) this.#addHole([end, next.range[0] + 1], this.source.text.slice(...expression.range));
    }
    return true;
  }

  #addWritten(cooked: string, start: number, end: number, quote: string): void {
    const offsets: number[] = [];
    for (const { 0: unit, 1: codePoint, index } of this.source.text.slice(start, end).matchAll(UNIT)) {
      // A backslash before an astral character is matched alone, and stands for nothing.
      if (CONTINUATION.test(unit) || unit === '\\') continue;
      offsets.push(start + index);
      const takesTwoUnits = (codePoint ? Number.parseInt(codePoint, 16) : (unit.codePointAt(0) ?? 0)) > 0xffff;
      if (takesTwoUnits) offsets.push(start + index);
    }
    const from = this.text.length;
    this.text += cooked;
    this.#written.push({ from, to: this.text.length, quote, offsets: [...offsets, end] });
  }

  #addHole(range: Range, expression: string): void {
    const from = this.text.length;
    this.text += `\${${PLAIN_EXPRESSION.test(expression) ? expression : '…'}}`;
    this.holes.push({ from, to: this.text.length, range });
  }

  /** The characters of the source that spell `from..to` of the text. */
  rangeOf(from: number, to: number): Range {
    const start = this.#offset((part) => part.from <= from && from < part.to, from, 0);
    const end = this.#offset((part) => part.from < to && to <= part.to, to, 1);
    const point = start ?? end ?? (this.#written[0]?.offsets[0] as number);
    return from === to ? [point, point] : [point, end ?? point];
  }

  #offset(holds: (part: Written | Hole) => boolean, offset: number, side: 0 | 1): number | undefined {
    const written = this.#written.find(holds);
    return written ? written.offsets[offset - written.from] : this.holes.find(holds)?.range[side];
  }

  /** The same change to the source. Undefined if it would drop or move an expression, or has no literal to go into. */
  editsOf(edits: readonly Edit[]): SourceEdit[] | undefined {
    const made: SourceEdit[] = [];
    for (const edit of edits) {
      const pieces = this.#aroundHoles(edit);
      if (!pieces) return undefined;
      for (const { from, to, insert } of pieces) {
        const touched = this.#written.filter((part) => part.from <= to && from <= part.to);
        if (touched.length === 0 && insert) return undefined;
        const first = touched.find((part) => from < part.to) ?? touched[0];
        for (const part of touched) {
          const at = (offset: number) => part.offsets[Math.min(Math.max(offset, part.from), part.to) - part.from];
          const range = [at(from), at(to)] as Range;
          const text = part === first ? escaped(insert, part.quote) : '';
          if (this.#fuses({ range, text }, part.quote)) return undefined;
          if (text || range[0] < range[1]) made.push({ range, text });
        }
      }
    }
    return made;
  }

  /** Whether an edit would bring together `$` and `{`, or an octal escape such as `\0` and a digit. */
  #fuses({ range: [from, to], text }: SourceEdit, quote: string): boolean {
    const before = this.source.text.slice(Math.max(0, from - 3), from);
    const after = text.charAt(0) || this.source.text.charAt(to);
    return after === '{' ? quote === '`' && before.endsWith('$') : /\d/.test(after) && /\\[0-7]{1,2}$/.test(before);
  }

  /** An edit that writes placeholders again, as quoting does, becomes edits of the text between them. */
  #aroundHoles({ from, to, insert }: Edit): Edit[] | undefined {
    const pieces: Edit[] = [];
    let rest = { from, to, insert };
    for (const hole of this.holes.filter((hole) => hole.from < to && from < hole.to)) {
      const at = rest.insert.indexOf(this.text.slice(hole.from, hole.to));
      if (at < 0) return undefined;
      pieces.push({ from: rest.from, to: hole.from, insert: rest.insert.slice(0, at) });
      rest = { from: hole.to, to, insert: rest.insert.slice(at + hole.to - hole.from) };
    }
    return [...pieces, rest];
  }
}

/** `text` as it must stand in a literal with this quote. */
function escaped(text: string, quote: string): string {
  return text.replace(/[\\"'`\r\n\u2028\u2029]|\$(?=\{|$)/g, (character) => {
    if (character === '\\' || character === quote || (character === '$' && quote === '`')) return `\\${character}`;
    return { '\n': '\\n', '\r': '\\r', '\u2028': '\\u2028', '\u2029': '\\u2029' }[character] ?? character;
  });
}
