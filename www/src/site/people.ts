// The made-up company's people. As on Jira Cloud, a query knows them only by their account ids.
import type { Describe } from 'jql-wasm/codemirror';

function person(id: string, name: string, colour: string) {
  const picture = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16" fill="#fff">
    <path d="M0 0h16v16H0z" fill="${colour}"/><circle cx="8" cy="6.2" r="2.8"/><circle cx="8" cy="15.6" r="5.4"/></svg>`;
  return { id, name, image: `data:image/svg+xml,${encodeURIComponent(picture)}` };
}

export const PEOPLE = {
  aiko: person('5c74f0d1e6b3a94d2f81c7a0', 'Aiko Tanaka', '#d9468f'),
  jonas: person('5d2e91b7c40f6a3e8b15d9c2', 'Jonas Berg', '#0e8fa3'),
  mira: person('5b10ac8d82e05b22cc7d4ef5', 'Mira Okafor', '#6d5df0'),
  noor: person('5e83c6a29d17f40b6e2a58d1', 'Noor Haddad', '#d97706'),
  tomás: person('5fa41d08b92c7e5a3d60f1b4', 'Tomás Rocha', '#16975a'),
};

export const personWith = (id: string | null) => Object.values(PEOPLE).find((candidate) => candidate.id === id);

const isPersonField = (field: string) => /^(assignee|reporter)$/i.test(field);

export const describe: Describe = async ({ values }) =>
  values.flatMap(({ field, value }) => {
    const found = isPersonField(field) && personWith(value);
    return found ? [{ field, value, label: found.name, image: found.image }] : [];
  });
