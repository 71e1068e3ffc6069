// The rules of completion that all editors share: what a row replaces, and which keys take one that nobody chose.
import type { Suggestion } from '../common/index.js';
import { type CompleteOptions, type Completion, complete } from '../core/index.js';
import { type Item, withSuggestions } from './items.js';
import { syntaxErrorsIn, tokensIn } from './last-text.js';
import type { Wanted } from './suggestions.js';
import { withoutUnfinished } from './typing.js';

/** An item, with the edit that accepting it makes. */
export interface Row extends Item {
  /** Where the text that it replaces ends. */
  to: number;
  /** Where the cursor belongs in `insert`. */
  caret: number;
  /** The cursor is then inside a call, where the list should open again. */
  awaitsArgument: boolean;
}

/** The keys that accept the first row while the user has not moved to any. */
export type FirstRowKeys = 'none' | 'tab' | 'tab-and-enter';

interface Circumstances extends CompleteOptions {
  /** The user asked for the list. */
  explicit: boolean;
  /** Where the text starts that the user began to type in front of. */
  seam: number | undefined;
}

/** Whether text put at `offset` needs a space to stand apart from what follows. */
const wouldTouch = (text: string, offset: number) => /[^\s(),]/.test(text.charAt(offset));
const unquoted = (text: string) => text.replace(/["']/g, '').toLowerCase();
const bare = (text: string) => unquoted(text).replace(/\s/g, '');

/** Whether the word around the cursor is only a known name with something put in front, as in `pri|status`. */
function isBeforeName(text: string, cursor: number, { from, to }: Completion, options: CompleteOptions): boolean {
  const isName = (start: number) => {
    const word = text.slice(start, to);
    const { items } = complete(text.slice(0, from) + text.slice(start), from + word.length, options);
    return items.some(({ kind, insert }) => kind === 'field' && bare(insert) === bare(word));
  };
  return cursor < to && isName(cursor) && !isName(from);
}

/** The unquoted tokens before `offset` in the innermost list that is open there. */
function itemsBefore(text: string, offset: number, options: CompleteOptions): Set<string> {
  const open: Set<string>[] = [];
  for (const { from, to } of tokensIn(text, options)) {
    if (to > offset) break;
    if (text[from] === '(') open.push(new Set());
    else if (text[from] === ')') open.pop();
    else open.at(-1)?.add(unquoted(text.slice(from, to)));
  }
  return open.pop() ?? new Set();
}

/** What completion has for one cursor in one text. */
export class Offer {
  /** Where the text that every row replaces starts. */
  readonly from: number;
  /** Where it ends, unless the row says otherwise. */
  readonly to: number;
  /** What has been typed of the word, without quotes. */
  readonly prefix: string;
  readonly wanted: Wanted | undefined;
  readonly #items: readonly Item[];
  /** The end of the token at the cursor, which lies after `to` when it has run into older text. */
  readonly #tokenEnd: number;
  readonly #explicit: boolean;
  readonly #options: CompleteOptions;
  readonly #isPlaceholder: boolean;

  constructor(
    readonly text: string,
    readonly cursor: number,
    { explicit, seam, ...options }: Circumstances,
  ) {
    const whole = complete(text, cursor, options);
    let end = seam !== undefined && seam >= cursor ? Math.min(seam, whole.to) : whole.to;
    if (whole.from === cursor || (seam === undefined && isBeforeName(text, cursor, whole, options))) end = cursor;
    // The name of a placeholder has its braces right after it.
    this.#isPlaceholder = whole.wantsPlaceholder !== undefined;
    if (this.#isPlaceholder) end = whole.to;
    const isJoined = end < whole.to && wouldTouch(text, end);
    const found = isJoined ? complete(`${text.slice(0, end)} ${text.slice(end)}`, cursor, options) : whole;

    this.from = found.from;
    this.to = end;
    this.wanted = found.wants ?? found.wantsArgument;
    this.prefix = this.wanted?.prefix ?? text.slice(found.from, cursor).replace(/^["']/, '');
    // A list that opened on a closing bracket would put its keyword right against it.
    this.#items = !explicit && found.from === cursor && text[cursor - 1] === ')' ? [] : found.items;
    this.#tokenEnd = whole.to;
    this.#explicit = explicit;
    this.#options = options;
  }

  /** The built-in items and the host's answer to `wanted`. */
  rows(answer: readonly Suggestion[] = []): Row[] {
    const items = withSuggestions(this.#items, answer, this.prefix);
    // Once something is typed, the best match must stay first.
    if (this.wanted && this.prefix === '' && this.text.slice(0, this.from).trimEnd().endsWith(',')) {
      const listed = itemsBefore(this.text, this.from, this.#options);
      items.sort((a, b) => Number(listed.has(unquoted(a.insert))) - Number(listed.has(unquoted(b.insert))));
    }
    return items.map((item) => this.#toRow(item));
  }

  /** The rows to show while the answer is on its way: of an earlier answer, only what still matches. */
  rowsMeanwhile(earlier: readonly Suggestion[]): Row[] {
    return this.rows(earlier).filter((row) => !row.unmatched);
  }

  firstRowKeys(rows: readonly Row[]): FirstRowKeys {
    const { text, cursor, from, to } = this;
    if (!rows[0] || rows[0].unmatched) return 'none';
    const errors = syntaxErrorsIn(text, this.#options);
    const isUnfinished = withoutUnfinished(errors, text, cursor, this.#options).length < errors.length;
    if (this.#explicit) return isUnfinished ? 'tab-and-enter' : 'tab';
    if (from === cursor) return isUnfinished ? 'tab' : 'none';

    const word = text.slice(from, to).toLowerCase();
    const isClosedString = cursor === to && /^(["']).*\1$/s.test(word);
    if (isClosedString || rows.some(({ insert }) => insert.toLowerCase() === word)) return 'none';
    return isUnfinished ? 'tab-and-enter' : 'tab';
  }

  #toRow(item: Item): Row {
    const { text, cursor, from } = this;
    const { insert, kind } = item;
    // The older text is replaced only by a row that spells it again: `s|tatus` by `status`, `now|()` by `now()`.
    const spellsToken = from < cursor && bare(insert).startsWith(bare(text.slice(from, this.#tokenEnd)));
    const bringsBrackets = kind === 'function' && text.slice(this.to, this.#tokenEnd) === '()';
    const to = spellsToken || bringsBrackets ? this.#tokenEnd : this.to;
    const awaitsArgument = kind === 'function' && insert.endsWith('("")');
    const caret = insert.length - (awaitsArgument ? 2 : 0);
    return {
      ...item,
      insert: wouldTouch(text, to) && !this.#isPlaceholder ? `${insert} ` : insert,
      to,
      caret,
      awaitsArgument,
    };
  }
}
