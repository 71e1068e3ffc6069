import { CHILDREN, type Child, checkTree, childrenAt, FAMILIES, kindOf, type Unchecked } from '../common/index.js';
import { expectString } from './arguments.js';

/** The kinds of node that have a value, and perhaps a text. */
const WORDS = /^(Field|Function|Argument|(Value|Keyword)Operand)$|Operator$|Direction$/;

const isOffset = (value: unknown) => typeof value === 'number' && value >>> 0 === value;
const isPosition = (value: unknown) => Array.isArray(value) && value.length === 2 && value.every(isOffset);

/**
 * Checks a tree from any program, and copies what printing reads of it. So the module never meets a parent, a getter,
 * a cycle or a key that belongs to another kind of node. Of a template it also reads every position.
 */
export function plainTree(root: unknown, at: Child, isTemplate = false): Unchecked {
  checkTree(root, at);
  return copy(root as Unchecked, at, isTemplate);
}

function copy(node: Unchecked, at: Child, isTemplate: boolean): Unchecked {
  const kind = kindOf(node, at);
  const plain = WORDS.test(kind) ? word(node, at[0]) : {};
  if (isTemplate && isPosition(node.position)) plain.position = node.position;
  const tag = FAMILIES[at[1]]?.[0];
  if (tag) plain[tag] = node[tag];
  for (const child of CHILDREN[kind] ?? []) {
    const copies = childrenAt(node, child).map((item) => copy(item, child, isTemplate));
    plain[child[0]] = child[2] === 'many' ? copies : copies[0];
  }
  return plain;
}

function word({ text, value, position, positions }: Unchecked, key: string): Unchecked {
  const plain: Unchecked = {
    text: expectString(text ?? '', `jast is malformed: the text of ${key}`),
    value: expectString(value, `jast is malformed: the value of ${key}`),
  };
  if (text != null) return plain;
  // Without a text, a position tells how the word was typed.
  if (isPosition(position)) plain.position = position;
  if (Array.isArray(positions) && isPosition(positions[0])) plain.positions = [positions[0]];
  return plain;
}
