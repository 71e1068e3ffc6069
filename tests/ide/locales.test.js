// The shipped translations. How a call takes any locale is in locale.test.js.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { diagnose, explain, hover } from 'jql-wasm';
import * as locales from 'jql-wasm/locales';

const { en, ...translations } = locales;
const NAMES = ['de', 'es', 'fr', 'ja', 'ptBR', 'zhCN'];

const ARGUMENT = /\{\w*\}?|\}/g;
/** What a person is told to type: keywords, operators, escapes, date formats and increments. */
const JQL = /\b[A-Z]{2,}(?![A-Z])|[!<>]=|\\.|"(?:yyyy|[+\d])[^"]*"|-\d\w?|\w+\[\d+\]/g;
const found = (sentence, pattern) => [...new Set(sentence.match(pattern))].sort();

test('the entry has six languages, and the English of the engine, the editors and the filter bar', () => {
  assert.deepEqual(Object.keys(locales).sort(), ['en', ...NAMES].sort());
  assert.equal(en['missing-value'], 'Add a value after {text}');
  assert.equal(en['editor.search'], 'Search');
  assert.equal(en['filters.add'], 'Add filter');
});

for (const [name, locale] of Object.entries(translations)) {
  test(`${name} has the keys of English, and no others`, () => {
    assert.deepEqual(Object.fromEntries(Object.entries(en).filter(([key]) => !locale[key])), {});
    assert.deepEqual(
      Object.keys(locale).filter((key) => !Object.hasOwn(en, key)),
      [],
    );
  });

  test(`${name} has the arguments of English, and leaves JQL as it is`, () => {
    for (const [key, sentence] of Object.entries(locale)) {
      assert.deepEqual(found(sentence, ARGUMENT), found(en[key] ?? '', ARGUMENT), key);
      for (const jql of found(en[key] ?? '', JQL)) assert.ok(sentence.includes(jql), `${key} lacks ${jql}`);
    }
  });

  test(`${name} leaves no sentence in English`, () => {
    const isSentence = (key) => /[a-z]{2} [a-z]{2}/.test(en[key]);
    assert.deepEqual(
      Object.keys(en).filter((key) => locale[key] === en[key] && isSentence(key)),
      [],
    );
  });
}

test('diagnose gives a message and its fix in German', () => {
  const [{ message, fixes }] = diagnose('status == Open', { locale: locales.de });
  assert.deepEqual([message, fixes[0].title], ['Schreiben Sie = statt ==', 'Durch = ersetzen']);
});

test('hover describes a function in Japanese', () => {
  const { title, description } = hover('assignee = currentUser()', 12, { locale: locales.ja });
  assert.deepEqual([title, description], ['currentUser()', 'クエリを実行するユーザー。\n値を 1 つ返します。']);
});

test('explain gives a whole query in Spanish', () => {
  assert.equal(
    explain('assignee = currentUser() AND updated > -2w ORDER BY created DESC', { locale: locales.es }).text,
    'Todas estas condiciones: Persona asignada es el usuario actual; Fecha de actualización es de hace 2 semanas como ' +
      'máximo. Ordenado por Fecha de creación (lo más reciente primero).',
  );
});

test('a date that is more than 14 days ago is not called the greater one', () => {
  const expected = {
    en: ['Created is more than 14 days ago.', 'Created is at least 14 days ago.'],
    de: ['Erstellungsdatum liegt mehr als 14 Tage zurück.', 'Erstellungsdatum liegt mindestens 14 Tage zurück.'],
    es: ['Fecha de creación es de hace más de 14 días.', 'Fecha de creación es de hace al menos 14 días.'],
    fr: ['Date de création remonte à plus de 14 jours.', 'Date de création remonte à 14 jours au moins.'],
    ja: ['作成日から14日を超えて経過している。', '作成日から14日以上経過している。'],
    ptBR: ['Data de criação foi há mais de 14 dias.', 'Data de criação foi há pelo menos 14 dias.'],
    zhCN: ['创建时间距今超过14天。', '创建时间距今至少14天。'],
  };
  for (const [name, locale] of Object.entries(locales)) {
    const said = ['created < -14d', 'created <= -14d'].map((query) => explain(query, { locale }).text);
    assert.deepEqual(said, expected[name]);
  }
});
