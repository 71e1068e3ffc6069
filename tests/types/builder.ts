import { type ClauseBuilder, EMPTY, fn, jql, Operator, type Query, query, where } from 'jql-wasm/builder';

declare const names: readonly string[];

export const chain: ClauseBuilder = where({ timeZone: 'UTC' })
  .defaultAnd()
  .project('OAK', 10)
  .status(names)
  .labels()
  .in('a', EMPTY)
  .assigneeInGroup('admins')
  .dueBetween(new Date(), null)
  .status()
  .changed()
  .by(fn('currentUser'))
  .to('Done')
  .status()
  .was()
  .string('Open')
  .before('-1w')
  .addStringCondition('f', Operator.NOT_EQUALS, 'x')
  .addNumberCondition('f', '>', 1)
  .addFunctionCondition('f', 'in', 'membersOf', 'admins');

export const sorted: Query = query(jql`status IN ${names} AND ${chain}`).orderBy('created', 'DESC').buildQuery();

// @ts-expect-error null is not a value
where().status(null);
// @ts-expect-error a field needs an operator first
where().status().and();
// @ts-expect-error eq takes one value
where().status().eq('a', 'b');
// @ts-expect-error not a number
where().votes().gt().number('1');
// @ts-expect-error IS takes only EMPTY
where().labels().is('a');
// @ts-expect-error TO belongs to CHANGED
where().status().was('Open').to('Done');
// @ts-expect-error predicates follow only WAS and CHANGED
where().status().changed().and().by('kim');
// @ts-expect-error there is no such shortcut
where().statusInGroup('a');
// @ts-expect-error a placeholder cannot be undefined
jql`status = ${names[0] as string | undefined}`;
// @ts-expect-error a query is known by its class
jql`${{ jql: 'a = 1', toJql: () => 'a = 1', toJSON: () => 'a = 1' }}`;
