// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are JQL templates
import { references } from 'jql-wasm';
import { validQuery } from '../support/generate.js';

export const placeholders = true;

/** One of each form, some with what would otherwise be JQL in them. */
export const FORMS = [
  '{{issue.key}}',
  '{{ now.plusDays(-1).format("yyyy-MM-dd") }}',
  '{{issue.labels.join(\'", "\')}}',
  '{{{raw}}}',
  '{{#issues}}{{key}}{{^last}} OR {{/}}{{/}}',
  '{{#if(equals(a, "}"))}}“x” -- y{{else}}(z{{/}}',
  '${user}',
  '${ok ? "a" : `${b} &amp; \\n`}',
  '${{ inputs.project }}',
  '$name',
  '$issue.key',
  '%{név}',
  '{project key}',
  '{row["key"]}',
  '{0}',
  '{}',
];

/** Each place in which a placeholder, `@`, may stand. */
export const PLACES = [
  'project = @',
  'key = @-1 OR created > -@d',
  'summary ~ "about @ and @" AND labels = \'@\'',
  'status IN (@)',
  'status NOT IN (Open, @, "@")',
  'status IN @',
  'assignee IS @',
  'assignee IN membersOf(@) AND created > startOfDay("-@d")',
  'status WAS @ BY @ DURING @',
  'status CHANGED DURING (@) TO @',
  '@ = 1 AND "@" IN (1, 2) AND @ IN @ AND @ WAS a',
  'cf[@] = 1',
  'issue.property[@].a = 1',
  '@',
  '@ AND project = A',
  'NOT @ AND (@)',
  'project = A @',
  'project = "A" @ ORDER BY rank',
  '@ project = A',
  '(project = A OR type = Bug) @',
  'ORDER BY @',
  'project = A ORDER BY @ DESC, rank @',
  'ORDER BY rank DESC @',
];

export const TEMPLATES = PLACES.flatMap((place) =>
  FORMS.map((form) => [place.replaceAll('@', () => form), form, place]),
);

/** A random valid query in which some values have become placeholders `p0`, `p1`…, bare, quoted or within a value. */
export function randomTemplate(rng) {
  let text = validQuery(rng);
  const values = references(text).filter(({ kind }) => kind === 'value');
  const names = [];
  for (const { from, to } of values.reverse().filter(() => rng.chance(0.6))) {
    const name = `p${names.length}`;
    const placeholder = rng.pick([`{{${name}}}`, `\${${name}}`, `%{${name}}`, `{${name}}`, `$${name}`]);
    const written = rng.pick(['@', '"@"', "'@'", '-@-1', '"a\\\\ @\\"@"', "'\\'@ \"'", 'a\\ @']);
    text = `${text.slice(0, from)} ${written.replaceAll('@', () => placeholder)} ${text.slice(to)}`;
    names.push(name);
  }
  return { text, names };
}
