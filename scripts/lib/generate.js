// Writes what the crate declares, and TypeScript must not copy, to pkg-template/generated/.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The export that src/wasm/constants.rs has for this alone. */
export const BUILD_EXPORT = 'forTheBuild';

/** @param {string} folder Where wasm-bindgen has left the module and its glue. */
export async function generateSources(folder) {
  /** @type {(name: string, lines: string[]) => void} */
  const write = (name, lines) => writeFileSync(join(folder, name), `${lines.join('\n\n')}\n`);
  write('types.ts', dataTypes(readFileSync(join(folder, 'jql_wasm.d.ts'), 'utf8')));

  const glue = await import(`data:text/javascript;base64,${readFileSync(join(folder, 'jql_wasm.js'), 'base64')}`);
  glue.initSync({ module: readFileSync(join(folder, 'jql_wasm_bg.wasm')) });
  const { constants, tags, english } = glue[BUILD_EXPORT]();
  write('constants.ts', [
    ...Object.entries(constants).map(([name, value]) => `export const ${name} = ${JSON.stringify(value)} as const;`),
    `export const enum Tag { ${tags.join(', ')} }`,
  ]);
  const sentences = JSON.stringify(Object.fromEntries(english.sort()), null, 2);
  write('english.ts', [`/** All that the engine says, by key. */\nexport const ENGINE_WORDS = ${sentences};`]);
}

/**
 * What tsify derived. The rest of the glue's declarations are not public.
 * @param {string} declarations
 */
function dataTypes(declarations) {
  const statements =
    declarations.match(/(?:^\/\*\*(?:(?!\*\/)[\s\S])*\*\/\n)?^export (?:interface [\s\S]*?^}|type [\s\S]*?;$)/gm) ?? [];
  return statements.filter((statement) => !/^export \w+ (Sync)?Init(In|Out)put\b/m.test(statement));
}
