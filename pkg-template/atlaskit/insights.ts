import { collapsedType } from './collapsed-field.js';
import { TEAM_CUSTOM_FIELD_TYPE } from './constants.js';
import * as fields from './fields.js';
import { walkAST } from './traversal.js';
import type * as ast from './types.js';

/** Figures about a query, for analytics. */
export type JqlInsightsAttributes = {
  /** How many values, calls and EMPTYs each of these fields is tested against. */
  jqlFieldValueCount: Record<
    'issueType' | 'project' | 'assignee' | 'reporter' | 'priority' | 'status' | 'resolution' | 'team',
    number
  >;
  /** Whether the condition tests each of these fields. */
  jqlFieldIsUsed: Record<'summary' | 'due' | 'resolutionDate' | 'created' | 'lastviewed' | 'updated' | 'team', boolean>;
  /** The fields of the condition, sorted. All that are not in `PRIVACY_SAFE_FIELDS` appear as one `other`. */
  jqlUsedFields: string[];
  /** How many different fields the condition tests. */
  jqlUsedFieldsCount: number;
  /** The fields of the sort, in order. Custom fields keep their names here. */
  jqlUsedFieldsOrderBy: string[];
  jqlLineCount: number;
  jqlErrorCount: number;
  /** How many clauses there are of each kind, and how many sort fields. */
  jqlClauseCount: Record<'orderBy' | 'leaf' | 'and' | 'not' | 'or', number>;
  jqlMaxCompoundClauseDepth: number;
  /** How many calls of `membersOf` there are. */
  membersOfTotalCount: number;
  /** How many of their arguments are teams, written `id:...`. */
  membersOfTeamCount: number;
  membersOfTeamIds: string[];
  /** How many of their arguments are groups. */
  membersOfGroupCount: number;
};

const TEAM_PREFIX = 'id:';

/** Counts the fields, values and clauses of a query. */
export function computeJqlInsights(jast: ast.Jast): JqlInsightsAttributes {
  const { valueCounts, sortFields, clauseCounts, maxDepth, membersOfCalls } = survey(jast);
  const count = (field: string) => valueCounts.get(field) ?? 0;
  const publicNames = [...valueCounts.keys()].map((name) =>
    fields.PRIVACY_SAFE_FIELDS.includes(name) ? name : 'other',
  );
  const members = membersOfCalls.flatMap((call) => call.arguments.map((argument) => argument.value));
  const teams = members.filter((member) => member.toLowerCase().startsWith(TEAM_PREFIX));
  return {
    jqlFieldValueCount: {
      issueType: count(fields.ISSUE_TYPE_FIELD) + count(fields.TYPE_FIELD),
      project: count(fields.PROJECT_FIELD),
      assignee: count(fields.ASSIGNEE_FIELD),
      reporter: count(fields.REPORTER_FIELD),
      priority: count(fields.PRIORITY_FIELD),
      status: count(fields.STATUS_FIELD),
      resolution: count(fields.RESOLUTION_FIELD),
      team: count(TEAM_CUSTOM_FIELD_TYPE),
    },
    jqlFieldIsUsed: {
      summary: valueCounts.has(fields.SUMMARY_FIELD),
      due: valueCounts.has(fields.DUE_DATE_FIELD),
      resolutionDate: valueCounts.has(fields.RESOLUTION_DATE_FIELD),
      created: valueCounts.has(fields.CREATED_FIELD),
      lastviewed: valueCounts.has(fields.LAST_VIEWED_FIELD),
      updated: valueCounts.has(fields.UPDATED_FIELD),
      team: valueCounts.has(TEAM_CUSTOM_FIELD_TYPE),
    },
    jqlUsedFields: [...new Set(publicNames)].sort(),
    jqlUsedFieldsCount: valueCounts.size,
    jqlUsedFieldsOrderBy: [...sortFields],
    jqlLineCount: jast.represents.split(/\r\n?|\n/).length,
    jqlErrorCount: jast.errors.length,
    jqlClauseCount: clauseCounts,
    jqlMaxCompoundClauseDepth: maxDepth,
    membersOfTotalCount: membersOfCalls.length,
    membersOfTeamCount: teams.length,
    membersOfTeamIds: teams.map((team) => team.slice(TEAM_PREFIX.length).trim()),
    membersOfGroupCount: members.length - teams.length,
  };
}

function survey(jast: ast.Jast) {
  const valueCounts = new Map<string, number>();
  const sortFields = new Set<string>();
  const clauseCounts = { orderBy: 0, leaf: 0, and: 0, not: 0, or: 0 };
  const membersOfCalls: ast.FunctionOperand[] = [];
  let [depth, maxDepth, currentField] = [0, 0, ''];
  const addValues = (count: number) => valueCounts.set(currentField, (valueCounts.get(currentField) ?? 0) + count);

  walkAST(
    {
      enterCompoundClause(clause) {
        clauseCounts[clause.operator.value]++;
        maxDepth = Math.max(maxDepth, ++depth);
      },
      exitCompoundClause: () => depth--,
      enterNotClause: () => clauseCounts.not++,
      enterTerminalClause(clause) {
        clauseCounts.leaf++;
        currentField = nameOf(clause.field);
        addValues(0);
      },
      enterValueOperand: () => addValues(1),
      enterKeywordOperand: () => addValues(1),
      enterFunctionOperand(call) {
        addValues(1);
        if (call.function.value.toLowerCase() === 'membersof') membersOfCalls.push(call);
      },
      enterOrderByField({ field }) {
        clauseCounts.orderBy++;
        sortFields.add(nameOf(field));
      },
    },
    jast,
  );
  return { valueCounts, sortFields, clauseCounts, maxDepth, membersOfCalls };
}

/** Collapsed fields of one type count as one field. */
function nameOf(field: ast.Field): string {
  const name = field.value.toLowerCase();
  return collapsedType(name) ?? name;
}
