import { type Adapter, filter, jiraConfig, type MemoryConfig, matcher, translate } from 'jql-wasm/adapter';
import { applyJql, fieldsFromTable, indexStatements, type KyselyConfig, whereJql } from 'jql-wasm/kysely';
import { type Kysely, sql } from 'kysely';

interface Row {
  id: number;
  title: string;
}
declare const rows: Row[];
declare const db: Kysely<{ rows: Row }>;

filter(rows, 'a = me()', {
  fields: {
    a: { column: (row) => row.title },
    b: {
      resolve: (operator, value, _, context) =>
        operator === '=' ? (row) => row.id === value || !context.user : undefined,
    },
  },
  functions: { me: (context) => context.user, all: (_, ...names) => names },
  context: { user: 'kim' },
}) satisfies Row[];

const config: MemoryConfig<Row> = { fields: { id: { type: 'number' } } };
rows.filter(matcher('id > 1', config));
filter(rows, '', jiraConfig({ timeZone: 'UTC' })) satisfies Row[];
filter(rows, '', { ...config, accepts: (row) => row.id > 0 });
jiraConfig({ customFields: [{ id: 'customfield_1', name: 'A', clauseNames: ['A[Number]'] }], epics: [{ key: 'A-1' }] });
// @ts-expect-error There is no such type.
matcher('', { fields: { id: { type: 'integer' } } });
// @ts-expect-error A row has no such property.
filter(rows, '', { fields: { a: { column: (row) => row.missing } } });

// One config serves memory and SQL.
const shared = { fields: { title: { type: 'text' }, rank: { order: ['a', 'b'] } } } as const;
filter(rows, '', shared);
applyJql(db.selectFrom('rows').select('id'), '', shared).limit(1).execute() satisfies Promise<{ id: number }[]>;

const sqlConfig: KyselyConfig = { fields: { a: { column: sql`1`, resolve: () => sql<boolean>`true` } } };
applyJql(db.selectFrom('rows').selectAll(), '', sqlConfig);
// @ts-expect-error A predicate is not SQL.
applyJql(db.selectFrom('rows').selectAll(), '', { fields: { a: { resolve: () => () => true } } });

const read = await fieldsFromTable(db, 'rows', { columns: ['id', 'title'] });
const fields = { ...read, title: { ...read.title, storedCase: 'upper', required: true } } as const;
whereJql(db.selectFrom('rows').select('id'), '', { fields }).execute() satisfies Promise<{ id: number }[]>;
indexStatements(db, 'rows', '', { fields }) satisfies string[];
filter(rows, '', { fields });
// @ts-expect-error The table has no such column.
fieldsFromTable(db, 'rows', { columns: ['missing'] });

const adapter: Adapter<string[], string> = {
  start: (where) => (where ? [where] : []),
  and: (parts) => parts.join(' & '),
  or: (parts) => parts.join(' | '),
  not: (condition) => `!${condition}`,
  comparison: (field, test) => field.column.toUpperCase() + (test.operator === 'in' ? test.values.length : ''),
  order: (result, field, direction) => [...result, field.column, direction],
};
translate('', shared, adapter) satisfies string[];
