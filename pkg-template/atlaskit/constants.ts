// The names that programs compare nodes with. Their values are those of the Jast that the parser produces.

export const NODE_TYPE_QUERY = 'query';
export const NODE_TYPE_CLAUSE = 'clause';
export const NODE_TYPE_OPERAND = 'operand';
export const NODE_TYPE_ORDER_BY = 'order_by';

export const CLAUSE_TYPE_COMPOUND = 'compound';
export const CLAUSE_TYPE_NOT = 'not';
export const CLAUSE_TYPE_TERMINAL = 'terminal';
export const CLAUSE_OPERATOR_NOT = 'not';
export const COMPOUND_OPERATOR_AND = 'and';
export const COMPOUND_OPERATOR_OR = 'or';

export const OPERAND_TYPE_FUNCTION = 'function';
export const OPERAND_TYPE_KEYWORD = 'keyword';
export const OPERAND_TYPE_LIST = 'list';
export const OPERAND_TYPE_VALUE = 'value';
export const OPERAND_EMPTY = 'empty';

export const ORDER_BY_OPERATOR_ORDER_BY = 'ORDER BY';
export const ORDER_BY_DIRECTION_ASC = 'ASC';
export const ORDER_BY_DIRECTION_DESC = 'DESC';

export const OPERATOR_EQUALS = '=';
export const OPERATOR_NOT_EQUALS = '!=';
export const OPERATOR_LIKE = '~';
export const OPERATOR_NOT_LIKE = '!~';
export const OPERATOR_LT = '<';
export const OPERATOR_GT = '>';
export const OPERATOR_LT_EQUALS = '<=';
export const OPERATOR_GT_EQUALS = '>=';
export const OPERATOR_IN = 'in';
export const OPERATOR_NOT_IN = 'not in';
export const OPERATOR_IS = 'is';
export const OPERATOR_IS_NOT = 'is not';
export const OPERATOR_WAS = 'was';
export const OPERATOR_WAS_NOT = 'was not';
export const OPERATOR_WAS_IN = 'was in';
export const OPERATOR_WAS_NOT_IN = 'was not in';
export const OPERATOR_CHANGED = 'changed';

export const EQUALS_OPERATORS = [OPERATOR_EQUALS, OPERATOR_NOT_EQUALS] as const;
export const LIKE_OPERATORS = [OPERATOR_LIKE, OPERATOR_NOT_LIKE] as const;
export const COMPARISON_OPERATORS = [OPERATOR_LT, OPERATOR_GT, OPERATOR_LT_EQUALS, OPERATOR_GT_EQUALS] as const;
export const IN_OPERATORS = [OPERATOR_IN, OPERATOR_NOT_IN] as const;
export const IS_OPERATORS = [OPERATOR_IS, OPERATOR_IS_NOT] as const;
export const WAS_OPERATORS = [OPERATOR_WAS, OPERATOR_WAS_NOT] as const;
export const WAS_IN_OPERATORS = [OPERATOR_WAS_IN, OPERATOR_WAS_NOT_IN] as const;
export const CHANGED_OPERATORS = [OPERATOR_CHANGED] as const;
/** The operators that take a list. */
export const LIST_OPERATORS = [...IN_OPERATORS, ...WAS_IN_OPERATORS] as const;
/** Every operator of a terminal clause. */
export const OPERATORS = [
  ...EQUALS_OPERATORS,
  ...LIKE_OPERATORS,
  ...COMPARISON_OPERATORS,
  ...IN_OPERATORS,
  ...IS_OPERATORS,
  ...WAS_OPERATORS,
  ...WAS_IN_OPERATORS,
  ...CHANGED_OPERATORS,
] as const;

export const PREDICATE_OPERATOR_AFTER = 'after';
export const PREDICATE_OPERATOR_BEFORE = 'before';
export const PREDICATE_OPERATOR_BY = 'by';
export const PREDICATE_OPERATOR_DURING = 'during';
export const PREDICATE_OPERATOR_FROM = 'from';
export const PREDICATE_OPERATOR_ON = 'on';
export const PREDICATE_OPERATOR_TO = 'to';
/** Every operator of a history predicate. */
export const PREDICATE_OPERATORS = [
  PREDICATE_OPERATOR_AFTER,
  PREDICATE_OPERATOR_BEFORE,
  PREDICATE_OPERATOR_BY,
  PREDICATE_OPERATOR_DURING,
  PREDICATE_OPERATOR_FROM,
  PREDICATE_OPERATOR_ON,
  PREDICATE_OPERATOR_TO,
] as const;

/** Matches the text of a field such as `"Squad[Team]"`, quotes included, and captures its type. */
export const COLLAPSED_CUSTOM_FIELD_PATTERN: RegExp = /^['"].+\[(\D+)]['"]$/i;
/** Matches the value of a field such as `Squad[Team]`, and captures its type. */
export const COLLAPSED_CUSTOM_FIELD_PATTERN_NO_QUOTES: RegExp = /^.+\[(\D+)]$/i;
/** The type suffix of a team field, in lower case. */
export const TEAM_CUSTOM_FIELD_TYPE = '[team]';

/** Finds whitespace, or a character that cannot stand outside quotes. */
// biome-ignore lint/complexity/noUselessEscapeInRegex: programs may read `source`, so it is spelled as in Atlaskit
export const RESERVED_CHARACTERS_REGEX: RegExp = /[\s"'=!<>\(\)~,\[\]\|&\{\}\*/%\+\^\$#@\?;]/;
