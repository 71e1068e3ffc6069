// Monaco colours one line at a time, and a token's kind depends on what came before it. So the state between lines is
// the text so far, with the middle of long lists and chains cut out to keep the work linear.
import type { languages } from 'monaco-editor';
import type { SyntaxNode, TemplateToken } from '../common/index.js';
import { syntaxTree, tokenize } from '../core/index.js';

const SHORTEN_ABOVE = 400;
const MAX_CONTEXT = 4000;

/** Each starts with a name that Monaco's own themes colour, and holds the token's kind for a theme of the host's. */
const SCOPES: Record<TemplateToken['kind'], string> = {
  field: 'variable.field.jql',
  operator: 'operator.jql',
  keyword: 'keyword.jql',
  function: 'type.function.jql',
  string: 'string.jql',
  number: 'number.jql',
  value: 'attribute.value.jql',
  punctuation: 'delimiter.punctuation.jql',
  placeholder: 'tag.placeholder.jql',
  whitespace: 'white.jql',
  error: 'invalid.error.jql',
};

/** The widest run of children that starts with some kind and is followed by that kind again, so can be left out. */
function repetition(children: readonly SyntaxNode[], isBlank: (node: SyntaxNode) => boolean): [number, number] {
  const firstOfKind = new Map<string, number>();
  let widest: [number, number] = [0, 0];
  children.forEach((child, index) => {
    if (isBlank(child)) return;
    const first = firstOfKind.get(child.kind) ?? index;
    firstOfKind.set(child.kind, first);
    if (index - first > widest[1] - widest[0]) widest = [first, index];
  });
  return widest;
}

function shorten(text: string, placeholders: boolean): string {
  const isBlank = (node: SyntaxNode) => !node.children && text.slice(node.from, node.to).trim() === '';
  const spell = (node: SyntaxNode): string => {
    if (!node.children) return isBlank(node) ? '\n' : text.slice(node.from, node.to);
    const [from, to] = repetition(node.children, isBlank);
    return [...node.children.slice(0, from), ...node.children.slice(to)].map(spell).join('');
  };
  return spell(syntaxTree(text, { placeholders })).slice(-MAX_CONTEXT);
}

class Context implements languages.IState {
  constructor(readonly text: string) {}

  clone(): Context {
    return this;
  }

  equals(other: languages.IState): boolean {
    return other instanceof Context && other.text === this.text;
  }
}

export const tokensProvider = (placeholders: boolean): languages.TokensProvider => ({
  getInitialState: () => new Context(''),
  tokenize(line, state) {
    const before = (state as Context).text;
    const text = `${before}${line}\n`;
    const tokens = tokenize(text, { placeholders })
      .filter(({ from, to }) => to > before.length && from < text.length - 1)
      .map(({ kind, from }) => ({ startIndex: Math.max(from - before.length, 0), scopes: SCOPES[kind] }));
    return { tokens, endState: new Context(text.length > SHORTEN_ABOVE ? shorten(text, placeholders) : text) };
  },
});
