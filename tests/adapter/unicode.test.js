import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { filter, jiraConfig } from 'jql-wasm/adapter';
import { openEngines } from './engines.js';

const engines = await openEngines();
after(engines.close);

const decomposed = (text) => text.normalize('NFD');

test('a decomposed query finds composed text in every engine', async () => {
  await engines.load([
    { status: 'Résolu', priority: 'Élevée', summary: 'Le café fuit', labels: ['ガス'], comments: ['한글 문서'] },
    { status: 'Resolu', priority: 'High', summary: 'Le cafe fuit', labels: ['カス'], comments: ['Größe'] },
    { status: 'Ouvert', priority: 'Low', summary: 'Thé' },
  ]);
  const settings = { functions: { équipe: (_, name) => (name === 'é' ? [decomposed('Résolu')] : []) } };
  for (const [query, expected] of [
    ['status = RÉSOLU', [1]],
    ['status != Résolu', [2, 3]],
    ['status IN (Résolu, Ouvert)', [1, 3]],
    ['status != Résolu AND status != Ouvert', [2]],
    ['status IN équipe(é)', [1]],
    ['priority >= Élevée', [1, 2]],
    ['labels = ガス', [1]],
    ['summary ~ café', [1]],
    ['summary ~ "\\"CAFÉ fuit\\""', [1]],
    ['summary ~ "fuit -café"', [2]],
    ['summary !~ thé', [1, 2]],
    ['comment ~ 한글 OR comment ~ "grö*"', [1, 2]],
  ]) {
    for (const [name, run] of Object.entries(engines.runners)) {
      assert.deepEqual(await run(decomposed(query), settings), expected, `${name}: ${query}`);
    }
  }
});

test('it still finds text that is stored as it was typed', async () => {
  await engines.load([{ status: decomposed('Résolu'), summary: decomposed('Le café') }, { status: 'Ouvert' }]);
  for (const run of Object.values(engines.runners)) {
    assert.deepEqual(await run(decomposed('status = Résolu AND summary ~ café')), [1]);
  }
});

test('names of fields, and what resolvers are asked, are composed', () => {
  const seen = [];
  const resolve = (_, value, predicates) => {
    seen.push(value, predicates[0].value);
    return () => true;
  };
  const rows = [{ a: 'x' }];
  const fields = { Échéance: { column: 'a' }, État: { resolve } };
  assert.deepEqual(filter(rows, decomposed('échéance = x AND état WAS IN (é) BY Zoë'), { fields }), rows);
  assert.deepEqual(seen, [['é'], 'Zoë']);

  const issue = { fields: { status: { name: 'Résolu' } }, changelog: { total: 0, histories: [] } };
  assert.equal(filter([issue], decomposed('status = Résolu AND status WAS Résolu'), jiraConfig()).length, 1);
});
