// The text of api/: for each npm entry, what it exports and the declarations behind that, without their comments.
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { exportsOf, globalsOf, referencesOf } from './declarations.js';
import { root } from './run.js';

/** @typedef {import('./declarations.js').Declaration} Declaration */

export const reportFolder = join(root, 'api');

/**
 * The reports for the current dist/, by file name. Entries with the same declarations share one.
 * @returns {Map<string, string>}
 */
export function apiReports() {
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  /** @type {Map<string, string[]>} */
  const specifiersByTypes = new Map();
  for (const [subpath, target] of Object.entries(exports)) {
    if (typeof target === 'string') continue;
    const types = join(root, target.require.types);
    specifiersByTypes.set(types, [...(specifiersByTypes.get(types) ?? []), `jql-wasm${subpath.slice(1)}`]);
  }

  // What several entries have in common is written out once, in the report of the first to export it.
  /** @type {Map<Declaration, string>} */
  const homes = new Map();
  for (const types of specifiersByTypes.keys()) {
    for (const { declaration } of exportsOf(types).values()) if (!homes.has(declaration)) homes.set(declaration, types);
  }
  return new Map(
    [...specifiersByTypes].map(([types, specifiers]) => [fileName(types), report(types, specifiers, homes)]),
  );
}

/** @param {string} types */
const fileName = (types) => `${basename(dirname(types))}.md`;

/** @type {(a: string, b: string) => number} */
const compare = (a, b) => Number(a > b) - Number(a < b);

/** @type {(types: string, specifiers: string[], homes: Map<Declaration, string>) => string} */
function report(types, specifiers, homes) {
  const exported = [...exportsOf(types)].sort(([a], [b]) => compare(a, b));
  const own = new Set(exported.map(([, { declaration }]) => declaration).filter((one) => homes.get(one) === types));
  const reached = new Set(own);
  for (const declaration of reached)
    for (const other of referencesOf(declaration)) if (!homes.has(other)) reached.add(other);
  const unnamed = [...reached].filter((one) => !own.has(one)).sort((a, b) => compare(a.name + a.text, b.name + b.text));

  const rows = exported.map(([name, { declaration, typeOnly }]) => {
    const isValue = !typeOnly && /^(abstract class|class|const|let|function|enum|namespace) /m.test(declaration.text);
    const home = fileName(homes.get(declaration) ?? types);
    const place = own.has(declaration) ? 'below' : `in [${home}](${home})`;
    const alias = name === declaration.name ? '' : `, as \`${declaration.name}\``;
    return `| \`${name}\` | ${isValue ? 'value' : 'type'} | ${place}${alias} |`;
  });

  /** @type {(title: string, texts: string[]) => string[]} */
  const section = (title, texts) => (texts.length ? [`## ${title}`, `\`\`\`ts\n${texts.join('\n\n')}\n\`\`\``] : []);
  const parts = [
    `# ${specifiers.map((specifier) => `\`${specifier}\``).join(', ')}`,
    'Written by `node scripts/api-report.js`.',
    ['| Export | Kind | Declared |', '|---|---|---|', ...rows].join('\n'),
    ...section('Declarations', [...[...own].map(({ text }) => text), ...globalsOf(types)]),
    ...section(
      'Used by those, but not exported',
      unnamed.map(({ text }) => text),
    ),
  ];
  return `${parts.join('\n\n')}\n`;
}
