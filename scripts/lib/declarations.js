// Follows names through the .d.ts files of the build. It relies on the layout that tsc gives them: every statement
// starts a line, and nothing else that starts a line begins with one of their keywords.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/**
 * @typedef {{ name: string, path: string, text: string }} Declaration All the statements for one name in one file.
 * @typedef {{ name: string, path: string, typeOnly: boolean }} Link A name, or `*`, that `path` exports.
 * @typedef {{ declaration: Declaration, typeOnly: boolean }} Export
 * @typedef {{
 *   declared: Map<string, Declaration>, imported: Map<string, Link>, exported: Map<string, Link>, stars: Link[],
 *   globals: string[]
 * }} File
 */

const DECLARATION =
  /^(export )?(?:declare )?((?:abstract class|class|const|let|function|interface|type|enum|namespace) ([\w$]+).*)/s;
const LIST = /^(import|export) (type )?(?:\{(.*)\}|\*(?: as ([\w$]+))?)(?: from ['"](.+)['"])?;$/s;

/** @type {Map<string, File>} */
const files = new Map();

/** @param {string} path */
function readFile(path) {
  const known = files.get(path);
  if (known) return known;
  /** @type {File} */
  const file = { declared: new Map(), imported: new Map(), exported: new Map(), stars: [], globals: [] };
  files.set(path, file);
  const source = readFileSync(path, 'utf8').replace(/^ *\/\*\*[\s\S]*?\*\/\n|^ *(?:private .*|#private;)\n/gm, '');
  for (const statement of source.split(/^(?=(?:import|export|declare|interface|type) )/m)) {
    if (statement.trim()) readStatement(statement.trim(), path, file);
  }
  return file;
}

/** @type {(statement: string, path: string, file: File) => unknown} */
function readStatement(statement, path, file) {
  if (statement.startsWith('declare global')) return file.globals.push(statement);
  // Imported only for its effect.
  if (/^import '[^']*';$/.test(statement)) return;

  const [, isExported, text, name] = DECLARATION.exec(statement) ?? [];
  if (name && text) {
    const earlier = file.declared.get(name);
    file.declared.set(name, { name, path, text: earlier ? `${earlier.text}\n${text}` : text });
    return isExported && file.exported.set(name, { name, path, typeOnly: false });
  }

  const [, verb, type, list, namespace, from] = LIST.exec(statement) ?? [];
  if (!verb || (verb === 'export' && (namespace || (from && !from.startsWith('.'))))) {
    throw new Error(`The API report cannot follow this statement of ${path}:\n${statement}`);
  }
  // The types of peers are their own to report.
  if (from && !from.startsWith('.')) return;
  const target = from ? join(dirname(path), from.replace(/\.js$/, '.d.ts')) : path;
  const star = { name: '*', path: target, typeOnly: Boolean(type) };
  if (list === undefined) return namespace ? file.imported.set(namespace, star) : file.stars.push(star);
  for (const [, ownType, original = '', alias] of list.matchAll(/(type )?([\w$]+)(?: as ([\w$]+))?/g)) {
    const link = { name: original, path: target, typeOnly: Boolean(type || ownType) };
    (verb === 'import' ? file.imported : file.exported).set(alias ?? original, link);
  }
}

/**
 * What a name means inside a file.
 * @type {(path: string, name: string, member?: string) => Export | undefined}
 */
function lookUp(path, name, member = '') {
  const { declared, imported } = readFile(path);
  const declaration = declared.get(name);
  if (declaration) return { declaration, typeOnly: false };
  const link = imported.get(name);
  return link && exportsOf(link.path).get(link.name === '*' ? member : link.name);
}

/**
 * Everything that a file exports, by name.
 * @param {string} path
 * @returns {Map<string, Export>}
 */
export function exportsOf(path) {
  const { exported, stars } = readFile(path);
  /** @type {Map<string, Export>} */
  const found = new Map();
  /** @type {(name: string, target: Export | undefined, link: Link) => void} */
  const add = (name, target, link) => {
    if (!target) throw new Error(`${path} exports ${name}, whose declaration was not found`);
    found.set(name, { declaration: target.declaration, typeOnly: target.typeOnly || link.typeOnly });
  };
  for (const star of stars) for (const [name, target] of exportsOf(star.path)) add(name, target, star);
  for (const [name, link] of exported) {
    add(name, link.path === path ? lookUp(path, link.name) : exportsOf(link.path).get(link.name), link);
  }
  return found;
}

/**
 * The declarations of the package that one declaration names.
 * @param {Declaration} declaration
 */
export function referencesOf({ path, text }) {
  // Strings are skipped, and so are the names of members and parameters, which a colon or a parenthesis follows.
  const words = text.matchAll(/import\(['"](\..+?)\.js['"]\)\.([\w$]+)|'.*?'|".*?"|([\w$]+)(?:\.([\w$]+))?(\??[:(])?/g);
  return [...words].flatMap(([, from, imported = '', name, member, isLabel]) => {
    if (from) return exportsOf(join(dirname(path), `${from}.d.ts`)).get(imported)?.declaration ?? [];
    return (name && !isLabel && lookUp(path, name, member)?.declaration) || [];
  });
}

/**
 * The `declare global` blocks of a file.
 * @param {string} path
 */
export const globalsOf = (path) => readFile(path).globals;
