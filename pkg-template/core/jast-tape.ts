// Writes Jast nodes on a tape, in the order that src/wasm/jast_reader.rs reads them.
import { CHILDREN, type Child, childrenAt, FAMILIES, kindOf, type Unchecked } from '../common/index.js';
import { expectString } from './arguments.js';
import { Tape } from './tape.js';

/** The kinds of node that have a text and a value. */
const WORDS = /^(Field|Function|Argument|(Value|Keyword)Operand)$|Operator$|Direction$/;

/**
 * `root` must have passed `checkTree`. `represents` is the text in which to look up how the keywords that have no
 * `text` were typed.
 */
export function jastTape(root: unknown, place: Child, represents?: unknown): string {
  const tape = new Tape();
  const typed = ({ position, positions }: Unchecked): string => {
    const range = position ?? (positions as unknown[] | undefined)?.[0];
    return typeof represents === 'string' && Array.isArray(range)
      ? represents.slice(range[0], range[1]).slice(0, 32)
      : '';
  };
  const write = (node: Unchecked, at: Child): void => {
    const kind = kindOf(node, at);
    const family = FAMILIES[at[1]];
    if (family) tape.number(family[2].indexOf(kind));
    if (WORDS.test(kind)) {
      tape.string(expectString(node.text ?? typed(node), `jast is malformed: the text of ${at[0]}`));
      tape.string(expectString(node.value, `jast is malformed: the value of ${at[0]}`));
    }
    for (const child of CHILDREN[kind] ?? []) {
      const nodes = childrenAt(node, child);
      if (child[2]) tape.number(nodes.length);
      for (const item of nodes) write(item, child);
    }
  };
  write(root as Unchecked, place);
  return tape.finish();
}
