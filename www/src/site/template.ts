// The page reads every query as a template, and fills in these values before it runs one.
import { fill, references } from 'jql-wasm';

const VALUES = { project: 'APP', statuses: ['In Progress', 'In Review'], days: 30, words: 'crash' };

export const placeholders = Object.keys(VALUES);

export const isTemplate = (text: string) =>
  references(text, { placeholders }).some(({ kind }) => kind === 'placeholder');

/** @throws {JqlError} If `text` is broken, or has a placeholder that cannot be filled. */
export const filled = (text: string) => fill(text, VALUES);
