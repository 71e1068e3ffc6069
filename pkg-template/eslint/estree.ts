// The parts of ESLint's interface that the plugin uses, so that its declarations need no other package.

export type Range = [from: number, to: number];

/** Any node. Each member is there only for the types of node that have it. */
export interface Node {
  type: string;
  range: Range;
  parent?: Node;
  name?: string;
  value?: unknown;
  operator?: string;
  computed?: boolean;
  kind?: string;
  tail?: boolean;
  arguments?: Node[];
  expressions?: Node[];
  quasis?: Node[];
  alternate?: Node;
  callee?: Node;
  consequent?: Node;
  expression?: Node;
  id?: Node;
  imported?: Node;
  init?: Node | null;
  key?: Node;
  left?: Node;
  object?: Node;
  property?: Node;
  quasi?: Node;
  right?: Node;
  source?: Node;
  tag?: Node;
  typeAnnotation?: Node;
  typeName?: Node;
}

export interface Definition {
  type: string;
  name: Node;
  node: Node;
  parent?: Node | null;
}

export interface Scope {
  set: Map<string, { defs: Definition[] }>;
  upper: Scope | null;
}

export interface SourceCode {
  text: string;
  getScope(node: Node): Scope;
  getCommentsBefore(node: Node): { type: string; value: string }[];
  getLocFromIndex(index: number): object;
}

export interface SourceEdit {
  range: Range;
  text: string;
}

export interface Context {
  sourceCode: SourceCode;
  options: readonly unknown[];
  settings: Record<string, unknown>;
  report(problem: object): void;
}
