import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const read = (path) => readFileSync(join(root, path), 'utf8');

test("the typed program also checks against Atlassian's package, and each of its types is exported here", (t) => {
  // Inside the project, so that both packages resolve by name.
  mkdirSync(join(root, 'target'), { recursive: true });
  const folder = mkdtempSync(join(root, 'target/atlaskit-types-'));
  t.after(() => rmSync(folder, { recursive: true }));

  const declarations = read('node_modules/@atlaskit/jql-ast/dist/types/index.d.ts');
  const types = [...declarations.matchAll(/export type \{([^}]+)}/g)].flatMap((match) => match[1].match(/\w+/g));
  assert.ok(types.includes('TerminalClauseRhs'));
  const files = {
    'program.ts': read('tests/types/atlaskit.ts').replace("'jql-wasm/atlaskit'", "'@atlaskit/jql-ast'"),
    'names.ts': `export type { ${types.join(', ')} } from 'jql-wasm/atlaskit';`,
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, noEmit: true, skipLibCheck: true, types: [], module: 'preserve' },
    }),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);

  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' });
  assert.equal(stdout, '');
  assert.equal(status, 0);
});
