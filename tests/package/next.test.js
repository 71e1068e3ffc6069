// The sample of docs/react.md, and an editor in a Server Component, in a production build of Next.js.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expect as playwrightExpect } from '@playwright/test';
import { createSchema } from 'jql-wasm';
import { drivenPage } from './support/browser.js';
import { command, npmInstall } from './support/command.js';
import { CODEMIRROR } from './support/entries.js';
import { Project, pinned, tarball } from './support/project.js';
import { sample } from './support/samples.js';
import { serve } from './support/server.js';
import { TOOLS } from './support/tools.js';

const expect = playwrightExpect.configure({ timeout: 30_000 });

const project = new Project({
  'next.config.js': "export default { output: 'export' };",
  'app/layout.jsx': 'export default ({ children }) => <html lang="en"><body>{children}</body></html>;',
  'app/sample/page.jsx': sample('useState', 'react.md'),
  // Each on a page of its own, so that no other import brings the engine to the browser.
  'app/client/page.jsx': `'use client';
    import { JqlEditor } from 'jql-wasm/react';
    export default () => <JqlEditor defaultValue="pages > 100" schema={${JSON.stringify(createSchema({ fields: { pages: 'number' } }))}} />;`,
  'app/server/page.jsx': `
    import { createSchema } from 'jql-wasm';
    import { JqlEditor } from 'jql-wasm/react';
    export default () => <JqlEditor defaultValue="pages > 100" schema={createSchema({ fields: { pages: 'number' } })} />;`,
});
npmInstall(project.folder, [tarball().path, ...CODEMIRROR.map(pinned), ...TOOLS.next]);
// Both settings keep it off the network.
const env = { NEXT_TELEMETRY_DISABLED: '1', NEXT_IGNORE_INCORRECT_LOCKFILE: '1' };
command(process.execPath, ['node_modules/next/dist/bin/next', 'build'], { cwd: project.folder, env });

for (const name of ['sample', 'client', 'server']) {
  test(`the ${name} page is highlighted before its scripts, stays in place, and then knows its schema`, async (t) => {
    const { page, errors } = await drivenPage(t);
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route('**/*.js', (route) => released.then(() => route.continue()));
    await page.goto(`${await serve(t, project.path('out'))}/${name}.html`, { waitUntil: 'commit' });

    const editor = page.locator('jql-editor');
    await expect(editor.getByText('pages', { exact: true })).toHaveCSS('color', 'rgb(11, 92, 196)');
    const before = await editor.boundingBox();
    release();
    await expect(editor.locator('[data-jql]')).toHaveCount(0);
    assert.deepEqual(await editor.boundingBox(), before);

    const box = page.locator('.cm-content');
    await box.press('End');
    await box.pressSequentially('0');
    await box.press('Enter');
    if (name === 'sample') await expect(page.locator('output')).toHaveText('pages > 1000');
    await box.fill('pagse > 1');
    await box.blur();
    await expect(page.locator('.cm-lintRange-error')).toHaveText('pagse');
    assert.deepEqual(errors, []);
  });
}
