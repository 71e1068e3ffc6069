import { type Completion, complete, createSchema, fix, type Hover, hover, type Schema, schemaFromJira } from 'jql-wasm';

const schema: Schema = createSchema({
  fields: { title: 'text', owner: { type: 'person', aliases: ['author'] } },
  functions: ['me', { name: 'team', returns: 'list' }],
});
createSchema({ ...schemaFromJira(JSON.parse('{}')), fields: [...schema.fields, 'isbn'] });

complete('', 0, { schema }) satisfies Completion;
hover('', 0) satisfies Hover | undefined;
fix('', { schema, disable: ['skips-empty'], unsafe: true }).text satisfies string;

// @ts-expect-error A function gives a single value, a list or either.
createSchema({ fields: [], functions: [{ name: 'f', returns: 'many' }] });
// @ts-expect-error A definition must go through createSchema.
complete('', 0, { schema: { fields: { title: 'text' } } });
