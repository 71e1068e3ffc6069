// From a query to its filters. Nothing here changes the text.
import type { Clause, OrderByField, Position } from '../../common/index.js';
import { isLoaded, parse, references } from '../../core/index.js';
import { coreOptions } from '../../editor/index.js';
import type { Context } from '../context.js';
import { readChoice } from './choices.js';
import type { Condition, Simple } from './condition.js';
import { readDateCondition } from './dates.js';
import type { Field } from './field.js';
import { readPresence, readTest } from './tests.js';

/** More chips than this help nobody. The rest is one more, which opens the text. */
const MAX_FILTERS = 200;

/** One condition of the top-level AND, or the two neighbours that are the ends of a range. */
export interface Filter {
  clauses: readonly Clause[];
  /** From the start of the first clause to the end of the last. */
  position: Position;
  /** Present if a picker can change it. */
  field?: Field;
  /** Present if that picker can also show it. */
  condition?: Condition;
}

export interface Reading {
  text: string;
  filters: readonly Filter[];
  /** How many conditions follow the last filter. */
  omitted: number;
  sort: readonly OrderByField[];
  /** False if it has syntax errors, or there is no engine. It can then be edited only as a whole, as text. */
  isSound: boolean;
}

const conjuncts = (clause: Clause): Clause[] =>
  clause.clauseType === 'compound' && clause.operator.value === 'and' ? clause.clauses.flatMap(conjuncts) : [clause];

function isSimple(clause: Clause | undefined): clause is Simple {
  if (clause?.clauseType !== 'terminal' || !clause.operand || !clause.operator) return false;
  return !clause.operator.value.startsWith('was');
}

export const overlaps = ({ from, to }: { from: number; to: number }, [start, end]: Position) =>
  from <= end && to > start;

function readCondition(clauses: readonly [Simple, ...Simple[]], field: Field, text: string): Condition | undefined {
  const [first] = clauses;
  const isSingle = clauses.length === 1;
  if (field.kind === 'choice') return (isSingle && readChoice(first, field, text)) || readTest(clauses, 'text');
  const presence = isSingle ? readPresence(first) : undefined;
  return presence ?? (field.kind === 'date' ? readDateCondition(clauses, field) : readTest(clauses, field.kind));
}

/** Whether the date picker may replace a comparison that it cannot show. */
const isOtherDate = ({ operand }: Simple, field: Field) =>
  field.kind === 'date' && (operand.operandType === 'value' || operand.operandType === 'function');

function filterAt(
  clause: Clause,
  next: Clause | undefined,
  isPlain: typeof isSimple,
  text: string,
  { fields }: Context,
): Filter {
  const position = clause.position ?? [0, 0];
  if (!isPlain(clause)) return { clauses: [clause], position };
  const field = fields.of(clause, text);

  // A parenthesis between the two would be cut in half if the pair were edited as text.
  const gap = next?.position ? text.slice(position[1], next.position[0]) : '';
  if (isPlain(next) && next.position && !/[()]/.test(gap) && fields.of(next, text).key === field.key) {
    const condition = readCondition([clause, next], field, text);
    if (condition) return { clauses: [clause, next], position: [position[0], next.position[1]], field, condition };
  }
  const condition = readCondition([clause], field, text);
  return { clauses: [clause], position, ...(condition || isOtherDate(clause, field) ? { field, condition } : {}) };
}

export function read(text: string, context: Context): Reading {
  if (!isLoaded()) return { text, filters: [], omitted: 0, sort: [], isSound: false };
  const { query, errors } = parse(text, coreOptions(context.options));
  const { placeholders } = context.options;
  const blanks = placeholders ? references(text, { placeholders }).filter(({ kind }) => kind === 'placeholder') : [];
  // What the parser made of a mistake is a guess, and a placeholder is no value. No picker may take either for one.
  const doubts = [...errors, ...blanks];
  const isPlain = (clause: Clause | undefined): clause is Simple =>
    isSimple(clause) && !doubts.some((doubt) => overlaps(doubt, clause.position ?? [0, 0]));
  const clauses = query?.where ? conjuncts(query.where) : [];
  const filters: Filter[] = [];
  let index = 0;
  while (index < clauses.length && filters.length < MAX_FILTERS) {
    const filter = filterAt(clauses[index] as Clause, clauses[index + 1], isPlain, text, context);
    filters.push(filter);
    index += filter.clauses.length;
  }
  const sort = query?.orderBy?.fields ?? [];
  return { text, filters, omitted: clauses.length - index, sort, isSound: errors.length === 0 };
}
