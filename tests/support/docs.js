import { readFileSync } from 'node:fs';

/** The fenced code blocks of a Markdown file. Words after the language, such as `external`, are its flags. */
export function codeBlocks(markdownPath) {
  const blocks = readFileSync(markdownPath, 'utf8').matchAll(/^```(\S*)(.*)\n([\s\S]*?)^```$/gm);
  return [...blocks].map(([, language, flags, code]) => ({ language, flags: flags.split(' ').filter(Boolean), code }));
}
