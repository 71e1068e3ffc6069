export type { JastListener, JastNode } from '../common/index.js';
export { JqlError, walk } from '../common/index.js';
export type * from '../common/types.js';
export {
  type CompleteOptions,
  type Completion,
  type CompletionItem,
  complete,
  createSchema,
  type DiagnoseOptions,
  diagnose,
  escapeText,
  type FixOptions,
  fix,
  format,
  hover,
  parse,
  print,
  quote,
  type Schema,
  type SchemaDefinition,
  type SchemaField,
  type SchemaFunction,
  type SchemaType,
  schemaFromJira,
  syntaxTree,
  tokenize,
} from '../core/index.js';
