import { applyJql } from 'jql-wasm/kysely';
import { DummyDriver, Kysely, PostgresAdapter, PostgresQueryCompiler } from 'kysely';

export function run() {
  const dialect = {
    createAdapter: () => new PostgresAdapter(),
    createDriver: () => new DummyDriver(),
    createIntrospector: () => undefined,
    createQueryCompiler: () => new PostgresQueryCompiler(),
  };
  const select = new Kysely({ dialect }).selectFrom('issues').select('id');
  return applyJql(select, 'votes > 3', { fields: { votes: { type: 'number' } } }).compile().parameters;
}
