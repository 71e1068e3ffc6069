import assert from 'node:assert/strict';
import { codeBlocks } from '../../support/docs.js';

/** The one block of a page of the docs that holds `text`. */
export function sample(text, page = 'loading.md') {
  const found = codeBlocks(new URL(`../../../docs/${page}`, import.meta.url)).filter(({ code }) => code.includes(text));
  assert.equal(found.length, 1, `blocks of docs/${page} with ${text}`);
  return found[0].code;
}

/** What each of those blocks logs. */
export const SAMPLE_RESULT = 'status IN (Open, Done)';
