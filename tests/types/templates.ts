import type { Reference, SyntaxNode, TemplateReference, TemplateToken, Token } from 'jql-wasm';
import { diagnose, fill, format, references, syntaxTree, tokenize, transform } from 'jql-wasm';

// Only a caller who asks for placeholders meets their kind.
tokenize('a') satisfies Token[];
references('a', { placeholders: false }) satisfies Reference[];
['a'].map(tokenize) satisfies Token[][];
['a'].flatMap(references) satisfies Reference[];
['a'].map(syntaxTree) satisfies SyntaxNode[];
tokenize('a', { placeholders: true }) satisfies TemplateToken[];
references('a', { placeholders: ['x'] }) satisfies TemplateReference[];
// @ts-expect-error A template has one more kind of token.
tokenize('a', { placeholders: true }) satisfies Token[];

diagnose('a', { placeholders: true });
format('a', { placeholders: true, printWidth: null });
transform('a', [], { placeholders: true });
fill('a', { text: 'a', id: 1, day: new Date(), list: ['a', 1] as const }) satisfies string;
// @ts-expect-error JQL has no booleans.
fill('a', { on: true });
