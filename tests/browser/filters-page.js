import { expect, openPage } from './support.js';

const APP = `
  import * as jql from 'jql-wasm';
  import 'jql-wasm/filters';

  const PEOPLE = { u1: 'Aiko Tanaka', u2: 'Jonas Berg', u3: 'Mira Okafor' };
  const VALUES = {
    status: ['Open', 'In Progress', 'Done'],
    assignee: Object.entries(PEOPLE).map(([value, label]) => ({ value, label })),
    sprint: ['Sprint 23', 'Sprint 24'],
    labels: ['ui', 'api', '<img src=x onerror=alert(1)>'],
  };
  const bar = document.querySelector('jql-filters');
  Object.assign(window, { jql, bar, events: [] });
  bar.suggest = async ({ field, prefix }) =>
    (VALUES[field.toLowerCase()] ?? []).filter((one) => (one.label ?? one).toLowerCase().includes(prefix.toLowerCase()));
  bar.describe = ({ values }) => values.flatMap((one) => (PEOPLE[one.value] ? [{ ...one, label: PEOPLE[one.value] }] : []));
  for (const type of ['input', 'change', 'submit', 'suggesterror']) {
    bar.addEventListener(type, ({ detail }) => events.push([type, detail?.message ?? bar.value]));
  }`;

/** Opens a page whose `<jql-filters>` is `window.bar`, with its events in `window.events`. */
export async function openBar(page, query = '', { body = '<jql-filters></jql-filters>', code = '' } = {}) {
  await openPage(page, APP + code, body);
  if (query) await set(page, { value: query });
}

export const set = (page, properties) => page.evaluate((given) => void Object.assign(bar, given), properties);
export const value = (page) => page.evaluate(() => bar.value);
export const expectValue = (page, query) => expect.poll(() => value(page)).toBe(query);
export const eventsOf = (page, wanted) =>
  page.evaluate((type) => events.filter((event) => event[0] === type).map((event) => event[1]), wanted);

export const chips = (page) => page.locator('[part~=filter]');
export const option = (page, name) => page.getByRole('listbox').getByRole('option', { name, exact: true });
export const options = (page) => page.getByRole('listbox').getByRole('option');
export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
export const openChip = (page, index = 0) => chips(page).nth(index).getByRole('button').first().click();

export async function addFilter(page, label) {
  await press(page, 'Add filter');
  await page.getByRole('combobox').fill(label);
  await option(page, label).click();
}
