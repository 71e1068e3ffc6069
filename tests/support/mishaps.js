// What happens to a valid query on its way into a JQL box, and what the fixes then make of it.
import { diagnose, fix, parse, tokenize } from 'jql-wasm';
import { applyFix } from './edits.js';

/** What a query asks for, whatever its spelling. Undefined if it is invalid. */
export function meaning(text) {
  const { query, errors } = parse(text);
  if (errors.length > 0) return undefined;
  const ignored = new Set(['from', 'to', 'position', 'positions', 'text']);
  const flattened = (node) =>
    node.clauses.flatMap((clause) =>
      clause.clauses && clause.operator.value === node.operator.value ? flattened(clause) : [clause],
    );
  return JSON.stringify(query, (key, value) => {
    if (ignored.has(key)) return undefined;
    return value?.clauses ? { ...value, clauses: flattened(value) } : value;
  });
}

/** Changes one token that passes `test`. Undefined if there is none. */
const onToken = (test, change) => (text, pick) => {
  const tokens = tokenize(text).map((token) => ({ ...token, text: text.slice(token.from, token.to) }));
  const token = pick(tokens.filter(test));
  return token && text.slice(0, token.from) + change(token.text, pick) + text.slice(token.to);
};

const keyword = (pattern) => (token) => token.kind === 'keyword' && pattern.test(token.text);
const sign = (text) => (token) => token.text === text;
const isConnective = keyword(/^(and|or)$/i);
const isValue = (token) => ['value', 'string', 'number'].includes(token.kind);
const isString = (token) => /^".+"$/.test(token.text);
const notes = ['my team', 'TODO check this', "Kim's filter", 'only open bugs', 'see OAK-12', 'status = Done'];
const html = (text) =>
  text.replace(/[&<>"]/g, (sign) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }[sign]};`);
const site = 'https://example.atlassian.net';

/** These keep all of the query, so a fix can lead back to it. */
export const wrappings = {
  'trailing comment': (text, pick) => `${text} ${pick(['--', '//', '#'])} ${pick(notes)}`,
  'leading comment': (text, pick) => `${pick(['--', '//', '#'])} ${pick(notes)}\n${text}`,
  'block comment': onToken(
    (token) => token.kind === 'whitespace',
    (_, pick) => ` /* ${pick(notes)} */ `,
  ),
  'comment at the end of a line': onToken(
    isConnective,
    (word, pick) => `${pick(['--', '//', '#'])} ${pick(notes)}\n${word}`,
  ),
  fence: (text, pick) => `\`\`\`${pick(['jql', 'sql', 'text', ''])}\n${text}\n\`\`\``,
  'other markup': (text, pick) => pick([`\`${text}\``, `{code:sql}${text}{code}`, `<code>${html(text)}</code>`]),
  label: (text, pick) => `${pick(['JQL: ', 'Query: ', 'Try this:\n', '**Filter:** ', '- ', 'jql '])}${text}`,
  'a JSON string': (text) => JSON.stringify(text),
  'a JSON body': (text) => JSON.stringify({ jql: text, maxResults: 50 }),
  'the inside of a JSON string': (text) => JSON.stringify(text).slice(1, -1),
  'plain outer quotes': (text) => (text.includes("'") ? undefined : `'${text}'`),
  "a spreadsheet's cell": (text) => `"${text.replaceAll('"', '""')}"`,
  address: (text, pick) =>
    `${site}/issues/?${pick(['', 'filter=-4&'])}jql=${encodeURIComponent(text)}${pick(['', '&startIndex=50'])}`,
  parameter: (text) => new URLSearchParams({ jql: text }).toString(),
  encoded: (text, pick) => pick([encodeURIComponent(text), new URLSearchParams({ a: text }).toString().slice(2)]),
  'encoded twice': (text) => encodeURIComponent(encodeURIComponent(text)),
  HTML: html,
  shell: onToken(
    (token) => token.kind === 'operator' && token.text.startsWith('!'),
    (operator) => `\\${operator}`,
  ),
  'curly quotes': onToken(
    (token) => /^"[^"\\]+"$/.test(token.text),
    (string) => `“${string.slice(1, -1)}”`,
  ),
  'odd space': onToken(
    (token) => token.text === ' ',
    (_, pick) => pick(['\u00a0', ' \u200b', '\u2009']),
  ),
  'SQL ending': (text, pick) => text + pick([';', ' LIMIT 10', ' limit 5 offset 10', ' GROUP BY assignee']),
  'SQL start': (text, pick) => pick(['WHERE ', 'SELECT * FROM issues WHERE ']) + text,
};

/** After these, nobody can always tell what was meant. */
export const slips = {
  'lost comma': onToken(sign(','), () => ' '),
  'doubled comma': onToken(sign(','), () => ',,'),
  'lost quotes': onToken(
    (token) => isString(token) && !token.text.includes('\\'),
    (string) => string.slice(1, -1),
  ),
  'lost closing quote': onToken(isString, (string) => string.slice(0, -1)),
  'lost opening quote': onToken(isString, (string) => string.slice(1)),
  'lost (': onToken(sign('('), () => ' '),
  'lost )': onToken(sign(')'), () => ' '),
  'lost connective': onToken(isConnective, () => ''),
  'comma for a connective': onToken(isConnective, () => ','),
  'doubled connective': onToken(isConnective, (word) => `${word} ${word}`),
  'misspelt keyword': onToken(keyword(/^[a-z]+$/i), (word, pick) =>
    pick([word + word.at(-1), word[1] + word[0] + word.slice(2), word.slice(0, -1)]),
  ),
  'lost operator': onToken(
    (token) => token.kind === 'operator' && !token.text.includes(' '),
    () => ' ',
  ),
  // Without its last value, a list has the trailing comma that people also write on purpose.
  'lost value': onToken(
    (token, at, tokens) =>
      isValue(token) && tokens.slice(at + 1).find(({ kind }) => kind !== 'whitespace')?.text !== ')',
    () => '',
  ),
  'lost field': onToken(
    (token) => token.kind === 'field',
    () => '',
  ),
  'lost ORDER BY': (text) => text.replace(/ order by /i, ' '),
  'foreign operator': onToken(
    ({ text }) => text === '=' || text === '!=',
    (operator) => (operator === '=' ? '==' : '<>'),
  ),
  'words after the query': (text, pick) =>
    `${text} ${pick(['thanks', 'Thanks Kim', '(not working)', '- my team', 'does not work'])}`,
  'words before the query': (text, pick) => `${pick(['I tried', 'Example', 'My Query', 'use'])} ${text}`,
  placeholder: onToken(isValue, (_, pick) => pick(['{{issue.key}}', `\${x}`, '$x', '%{x}', '{x}', '%s', '<KEY>'])),
};

/** Whether at most `steps` offered fixes lead from `text` to `meant`, a meaning. */
export function fixesReach(text, meant, steps = 3) {
  if (meaning(text) === meant) return true;
  const fixes = diagnose(text).flatMap(({ severity, fixes }) => (severity === 'hint' ? [] : fixes));
  return steps > 0 && fixes.slice(0, 4).some((one) => fixesReach(applyFix(text, one), meant, steps - 1));
}

/**
 * Puts each query through each mishap. A case is misread if the safe fix gives a valid query with another meaning than
 * the original. Text that the mishap left valid counts only if the fix changed it.
 */
export function trial(queries, mishaps, { pick }) {
  const result = { cases: 0, misread: [], unreached: [] };
  for (const query of queries) {
    const meanings = [meaning(query), meaning(fix(query).text)];
    for (const [name, mishap] of Object.entries(mishaps)) {
      const text = mishap(query, pick);
      if (text === undefined || text === query) continue;
      const fixed = fix(text).text;
      const found = meaning(fixed);
      const isUntouched = found === meaning(text) || found === undefined;
      result.cases++;
      if (!isUntouched && !meanings.includes(found)) result.misread.push({ name, text, fixed });
      if (!meanings.includes(found) && !fixesReach(text, meanings[0])) result.unreached.push({ name, text });
    }
  }
  return result;
}
