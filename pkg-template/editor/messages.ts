import type { EditorMessage } from '../common/index.js';

const SEVERITIES: readonly unknown[] = ['error', 'warning', 'info', 'hint'] satisfies EditorMessage['severity'][];

export function isMessageList(value: unknown): value is readonly EditorMessage[] {
  const isMessage = (entry: Partial<EditorMessage> | null) =>
    typeof entry?.message === 'string' && SEVERITIES.includes(entry.severity);
  return Array.isArray(value) && Array.from(value).every(isMessage);
}
