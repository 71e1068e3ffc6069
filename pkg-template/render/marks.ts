import type { Diagnostic } from '../common/index.js';
import { malformed, type Range, readArray, readRange } from './read.js';

/** Worst first. */
const SEVERITIES: readonly Diagnostic['severity'][] = ['error', 'warning', 'hint'];

/** A stretch of text to underline, or a point between two characters. */
export interface Mark extends Range {
  severity: Diagnostic['severity'];
  message: string;
}

function readMark(value: unknown, text: string): Mark {
  const error = Object(value) as Record<string, unknown>;
  const severity = SEVERITIES.find((known) => known === (error.severity ?? 'error'));
  if (!severity) malformed('the severity of an error must be "error", "warning" or "hint"');
  if (typeof error.message !== 'string') malformed('the message of an error must be a string');
  return { ...readRange(error.from, error.to, text, 'from and to of an error'), severity, message: error.message };
}

/**
 * The marks for a Jast's errors, in order and not overlapping. Where errors overlap the worst decides the look, and
 * each message is carried by the first piece of its range at least.
 */
export function marksOf(errors: unknown, text: string): Mark[] {
  const all = Array.from(readArray(errors ?? [], 'errors'), (error) => readMark(error, text));
  all.sort((a, b) => a.from - b.from);
  const cuts = [...new Set(all.flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
  const open = { error: [] as Mark[], warning: [] as Mark[], hint: [] as Mark[] };
  const marks: Mark[] = [];

  let next = 0;
  cuts.forEach((from, index) => {
    const messages = new Set<string>();
    for (let mark = all[next]; mark?.from === from; mark = all[++next]) {
      if (mark.to === from) {
        marks.push(mark);
      } else {
        open[mark.severity].push(mark);
        messages.add(mark.message);
      }
    }
    const worst = SEVERITIES.map((severity) => innermost(open[severity], from)).find(Boolean);
    if (!worst) return;
    const message = [...new Set([worst.message, ...messages])].join('\n');
    marks.push({ from, to: cuts[index + 1] as number, severity: worst.severity, message });
  });
  return marks;
}

function innermost(stack: Mark[], offset: number): Mark | undefined {
  while (stack.length > 0 && (stack.at(-1) as Mark).to <= offset) stack.pop();
  return stack.at(-1);
}
