import { mount, prerender, VERSIONS } from './react-page.js';
import { expect, holdDate, test } from './support.js';

/** Every prop is written inline, and the test can change any of them. */
const APP = `function App({ store = (text) => text, uncontrolled, show, ...props }) {
  const [query, setQuery] = React.useState('pages > 1');
  const ref = React.useRef(null);
  React.useEffect(() => void (window.editor = ref.current));
  return (
    <form onSubmit={(event) => (event.preventDefault(), log('form', new FormData(event.target).get('jql')))}>
      <JqlEditor
        ref={ref}
        name="jql"
        aria-label="Query"
        {...(uncontrolled ? { defaultValue: 'pages > 1' } : { value: query })}
        onChange={(text) => (log('change', text), setQuery((last) => store(text) ?? last))}
        onSubmit={({ value, valid }) => log('submit', value, valid, query)}
        schema={createSchema({ fields })}
        disabledRules={['partial-day']}
        suggest={({ prefix }) => (log('suggest', query), [prefix + 'aft'])}
        messages={show && [{ severity: 'error', message: show }]}
        {...props}
      />
      <button type="reset">Reset</button>
    </form>
  );
}`;

const BOXES = {
  short: `defaultValue={'title ~ "<b>&amp;" AND pages > len(1) ORDER BY pages'}`,
  empty: 'placeholder="Type a query"',
  blank: '',
  wrapped: "searchButton defaultValue={'pages > 100 OR '.repeat(12) + 'pages = 1'}",
  lines: `lineNumbers searchButton helpUrl="/help" defaultValue={'pages > 1 OR '.repeat(7) + 'pages = 1\\nOR\\n'}`,
  tall: "defaultValue={'pages > 1 OR\\n'.repeat(30)}",
  broken: 'defaultValue="pagse > 1 OR pages >"',
  styled: `className="styled" defaultValue="pages > 1"`,
  slots:
    'defaultValue="pages > 1" children={[<i key="1" slot="start">JQL</i>, <button key="2" slot="end">Save</button>]}',
};

const GALLERY = `function App() {
  const schema = createSchema({ fields });
  return <>
    <style>{'.styled { --jql-padding: 3px 20px; --jql-field: red; font-size: 20px; width: 50%; border-width: 4px }'}</style>
    ${Object.entries(BOXES)
      .map(([id, props]) => `<JqlEditor id="${id}" schema={schema} ${props} />`)
      .join('')}
    <div style={{ display: 'flex' }}><JqlEditor id="in-a-row" schema={schema} defaultValue="pages > 1" /></div>
  </>;
}`;

/** The place of each editor, and the place and colour of its first tokens, whether it has woken or not. */
function measure() {
  const place = ({ x, y, width, height }) => [x, y, width, height].map(Math.round);
  return [...document.querySelectorAll('jql-editor')].map((editor) => {
    const tokens = editor.shadowRoot
      ? editor.shadowRoot.querySelectorAll('.cm-line [class^=jql-]')
      : editor.querySelectorAll('[data-jql=query] > :not([data-jql=prompt])');
    return {
      id: editor.id,
      box: place(editor.getBoundingClientRect()),
      slotted: [...editor.querySelectorAll('[slot]')].map((child) => place(child.getBoundingClientRect())),
      tokens: [...tokens].slice(0, 30).map((token) => {
        const [x, y] = place(token.getBoundingClientRect());
        return `${token.textContent} ${getComputedStyle(token).color} ${x} ${y}`;
      }),
    };
  });
}

const logged = (page) => page.evaluate(() => window.logged.splice(0));
const boxOf = (page) => page.locator('.cm-content');

async function type(page, text) {
  await boxOf(page).press('End');
  await page.keyboard.type(text);
}

for (const version of Object.keys(VERSIONS)) {
  test.describe(`React ${version}`, () => {
    test('a controlled editor reports each edit once, keeps its cursor and undo history, and submits', async ({
      page,
    }) => {
      await mount(page, version, APP);
      await boxOf(page).press('End');
      await page.keyboard.press('ArrowLeft');
      await holdDate(page);
      await page.keyboard.type('23');
      await page.keyboard.press('Enter');
      expect(await logged(page)).toEqual([
        'change pages > 21',
        'change pages > 231',
        'submit pages > 231 true pages > 231',
        'form pages > 231',
      ]);
      await page.keyboard.press('ControlOrMeta+z');
      await expect(boxOf(page)).toHaveText('pages > 1');
    });

    test('a controlled editor shows only what the app holds', async ({ page }) => {
      await mount(page, version, APP);
      await page.evaluate(() => window.render({ store: (text) => (text.endsWith('7') ? undefined : text) }));
      await type(page, '273');
      await page.getByRole('button', { name: 'Reset' }).click();
      await expect(boxOf(page)).toHaveText('pages > 123');
      await logged(page);
      await page.evaluate(() => window.render({ value: 'title ~ x' }));
      await expect(boxOf(page)).toHaveText('title ~ x');
      expect(await logged(page)).toEqual([]);
    });

    test('an uncontrolled editor keeps its text until a reset', async ({ page }) => {
      await mount(page, version, APP.replace('uncontrolled,', 'uncontrolled = true,'));
      await page.evaluate(() => window.render({ defaultValue: 'pages = 9' }));
      await type(page, '5');
      await expect(boxOf(page)).toHaveText('pages > 15');
      await page.getByRole('button', { name: 'Reset' }).click();
      await expect(boxOf(page)).toHaveText('pages = 9');
    });

    test('inline objects and callbacks set nothing again, and the latest callback answers', async ({ page }) => {
      await mount(page, version, APP);
      const before = await page.evaluateHandle(() => [editor.schema, editor.suggest, editor.disabledRules]);
      await type(page, ' AND state = Dr');
      await expect(page.getByRole('option', { name: 'Draft' })).toBeVisible();
      expect(await logged(page)).toContain('suggest pages > 1 AND state = Dr');
      const kept = (old) =>
        [editor.schema, editor.suggest, editor.disabledRules].map((now, at) => now && now === old[at]);
      expect(await page.evaluate(kept, before)).toEqual([true, true, true]);

      const codes = await page.evaluate(() => {
        window.render({ schema: { ...editor.schema, fields: editor.schema.fields.slice(0, 2) }, suggest: undefined });
        return [editor.suggest, ...editor.diagnostics.map(({ code }) => code)];
      });
      expect(codes).toEqual([undefined, 'unknown-field']);
    });

    test('names are kept for a new describe, and asked for again for a new schema', async ({ page }) => {
      await mount(page, version, APP);
      const show = (label, fieldCount) =>
        page.evaluate(
          ([name, count]) => {
            const before = editor.describe;
            const describe = ({ values }) => values.map((value) => ({ ...value, label: name }));
            window.render({ describe, schema: { ...editor.schema, fields: editor.schema.fields.slice(0, count) } });
            return editor.describe === before;
          },
          [label, fieldCount],
        );
      const chip = page.locator('[part~=chip]');
      await page.waitForFunction(() => window.editor);
      await show('One site', 3);
      await expect(chip).toHaveText('One site');
      expect(await show('The same site', 3)).toBe(true);
      await show('Another site', 2);
      await expect(chip).toHaveText('Another site');
    });

    test('props come and go as attributes and properties', async ({ page }) => {
      await mount(page, version, APP);
      const [on, off, gone] = await page.evaluate(() => {
        const flags = ['disabled', 'readOnly', 'required', 'searchButton', 'busy', 'lineNumbers', 'hidden'];
        const texts = { className: 'a', title: 'b', id: 'c', placeholder: 'd', helpUrl: '/e' };
        const all = (value) => Object.fromEntries(flags.map((name) => [name, value]));
        return [{ ...all(true), ...texts }, { ...all(false), 'aria-invalid': false }, {}].map((props) => {
          window.render(props);
          const set = [...flags, ...Object.keys(texts)].map((name) => editor[name]).filter(Boolean);
          return [...set, editor.getAttribute('aria-invalid')];
        });
      });
      expect(on).toEqual([...Array(7).fill(true), 'a', 'b', 'c', 'd', '/e', null]);
      expect(off).toEqual(['false']);
      expect(gone).toEqual([null]);
    });

    test('messages go with an edit, and come back as the answer to a submit', async ({ page }) => {
      await mount(page, version, APP);
      const messages = () => page.evaluate(() => editor.messages.map(({ message }) => message));
      await page.evaluate(() => window.render({ show: 'No such page' }));
      expect(await messages()).toEqual(['No such page']);
      await type(page, '23');
      expect(await messages()).toEqual([]);
      await page.keyboard.press('Enter');
      await page.evaluate(() => window.render({ show: 'No such page' }));
      expect(await messages()).toEqual(['No such page']);
      await page.evaluate(() => window.render({}));
      expect(await messages()).toEqual([]);
    });

    test('autoFocus, a cancelled submit and a failed lookup', async ({ page }) => {
      const props = `{...{ autoFocus: true, onChange: setQuery, onSubmit: (_, event) => event.preventDefault(),
        suggest: () => Promise.reject('offline'), onSuggestError: (error) => log('failed', error) }}`;
      await mount(page, version, APP.replace('{...props}', props));
      await expect(boxOf(page)).toBeFocused();
      await page.keyboard.press('Enter');
      await page.keyboard.type(' AND state = Dr');
      await expect.poll(() => page.evaluate(() => [...new Set(window.logged)])).toEqual(['failed offline']);
    });

    for (const [width, colorScheme] of [
      [900, 'light'],
      [340, 'dark'],
    ]) {
      test(`nothing moves or changes colour on waking, ${width} wide and ${colorScheme}`, async ({ page }) => {
        await page.setViewportSize({ width, height: 1400 });
        await page.emulateMedia({ colorScheme });
        const load = await prerender(page, version, GALLERY);
        const before = await page.evaluate(measure);
        expect(before[0].tokens[2]).toContain('"<b>&amp;"');
        await load();
        await page.evaluate(() => window.hydrate());
        await expect(page.locator('[data-jql]')).toHaveCount(0);
        await expect(page.locator('#broken .cm-lintRange-error').first()).toHaveText('pagse');
        expect(await page.evaluate(measure)).toEqual(before);
      });
    }

    test('what is typed before hydration reaches the app', async ({ page }) => {
      const load = await prerender(page, version, APP);
      await load();
      await type(page, '23');
      await page.evaluate(() => window.hydrate());
      await expect.poll(() => page.evaluate(() => window.logged)).toEqual(['change pages > 123']);
      await page.keyboard.type('4');
      await expect(boxOf(page)).toHaveText('pages > 1234');
    });
  });
}
