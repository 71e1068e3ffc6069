import type { EditorMessage } from '../common/index.js';
import { isLoaded, type PlaceholderOptions } from '../core/index.js';
import { tokensIn } from './last-text.js';

const SEVERITIES: readonly unknown[] = ['error', 'warning', 'info', 'hint'] satisfies EditorMessage['severity'][];

export function isMessageList(value: unknown): value is readonly EditorMessage[] {
  const isMessage = (entry: Partial<EditorMessage> | null) =>
    typeof entry?.message === 'string' && SEVERITIES.includes(entry.severity);
  return Array.isArray(value) && Array.from(value).every(isMessage);
}

const splitsPair = (text: string, offset: number) => (text.codePointAt(offset - 1) ?? 0) > 0xffff;

/**
 * The part of `text` to underline for a message. A server's range may be of other text, so one that makes no sense
 * gives none. A start alone stands for the token there.
 */
export function placeOf(
  message: EditorMessage,
  text: string,
  options: PlaceholderOptions,
): { from: number; to: number } | undefined {
  const { from = -1 } = message;
  if (!Number.isInteger(from) || from < 0 || from > text.length) return undefined;
  const tokenEnd = () => (isLoaded() ? tokensIn(text, options).find((token) => token.to > from)?.to : undefined);
  const to = Math.min(message.to ?? tokenEnd() ?? from, text.length);
  if (!Number.isInteger(to) || to < from) return undefined;
  return { from: splitsPair(text, from) ? from - 1 : from, to: splitsPair(text, to) ? to + 1 : to };
}
