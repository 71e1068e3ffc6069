// How the type of a result follows from the `fields` (F) and `expand` (E) of its request.

import type { BuiltinFields, ByDeployment, Excerpt, Status, User } from './field-types.js';
import type { Deployment } from './options.js';

/** What Jira adds to a result only on request. */
export type Expand =
  | 'changelog'
  | 'editmeta'
  | 'names'
  | 'operations'
  | 'renderedFields'
  | 'schema'
  | 'transitions'
  | 'versionedRepresentations';

/** The id of a built-in field, of any custom field, or of a field declared in `Custom`. */
export type FieldName<Custom = object> = keyof BuiltinFields | `customfield_${number}` | (keyof Custom & string);

/** An item of `fields`: an id, a group of fields, or `-id` to leave a field out. `id` and `key` always come. */
export type FieldSelector<Custom = object> =
  FieldName<Custom> | `-${FieldName<Custom>}` | '*all' | '*navigable' | 'id' | 'key';

type Navigable<Custom> = Exclude<FieldName<Custom>, 'attachment' | 'comment' | 'timetracking' | 'worklog'>;

type Added<F, Custom> = F extends '*all'
  ? FieldName<Custom>
  : F extends '*navigable'
    ? Navigable<Custom>
    : F extends `-${string}` | 'id' | 'key'
      ? never
      : F;

type Removed<F> = F extends `-${infer Name}` ? Name : never;

type Selected<F, Custom> = Exclude<Added<F, Custom>, Removed<F>> & string;

/** `customfield_${number}` swallows the declared ids in a union, so a group has to name them apart. */
type Declared<F, Custom> = Exclude<keyof Custom & (F extends '*all' | '*navigable' ? string : F), Removed<F>>;

type Fields<F, Custom, D extends Deployment> = Flatten<
  Pick<BuiltinFields<D>, Exclude<Selected<F, Custom>, keyof Custom> & keyof BuiltinFields> &
    Pick<Custom, Declared<F, Custom>> &
    Record<Exclude<Selected<F, Custom>, keyof Custom | keyof BuiltinFields>, unknown>
>;

/** Makes an editor show the members of a type instead of the formula behind it. */
type Flatten<T> = { [K in keyof T]: T[K] } & {};

/** The type of a field's values. */
export interface FieldSchema {
  type: string;
  items?: string;
  system?: string;
  custom?: string;
  customId?: number;
  configuration?: Record<string, unknown>;
}

/** A move to another status that the caller may make. */
export interface Transition {
  id: string;
  name: string;
  to: Status;
  hasScreen?: boolean;
  isAvailable?: boolean;
}

/** The changes made to an issue. Jira may send only some: compare the length of `histories` with `total`. */
export interface Changelog<D extends Deployment = Deployment> extends Excerpt {
  histories: {
    id: string;
    author?: User<D>;
    created: string;
    items: {
      field: string;
      fieldId?: string;
      fieldtype: string;
      from: string | null;
      fromString: string | null;
      to: string | null;
      toString: string | null;
    }[];
  }[];
}

/** How one field can be edited. */
export interface EditMeta {
  name: string;
  required: boolean;
  schema: FieldSchema;
  operations: string[];
  allowedValues?: unknown[];
  autoCompleteUrl?: string;
}

interface LinkGroup {
  id?: string;
  links: { id?: string; label?: string; title?: string; href?: string }[];
  groups: LinkGroup[];
}

/** Rich text is rendered as HTML, and dates and durations as readable text. Lists keep their own shapes. */
type Rendered<Name, Value> = Name extends 'description' | 'environment'
  ? string | null
  : Value extends string | number | null
    ? string | null
    : unknown;

interface IssueExpansions<Values, D extends Deployment> {
  changelog: Changelog<D>;
  editmeta: { fields: { [K in keyof Values]?: EditMeta } };
  operations: { linkGroups: LinkGroup[] };
  renderedFields: { [K in keyof Values]: Rendered<K, Values[K]> };
  transitions: Transition[];
  versionedRepresentations: { [K in keyof Values]: Record<`${number}`, unknown> };
}

/** An issue with the fields `F`, the expansions `E` and the properties `P`, and nothing else. */
export type Issue<
  F extends string = never,
  E extends Expand = never,
  Custom = object,
  D extends Deployment = Deployment,
  P extends string = never,
> = Flatten<
  { id: string; key: string; self: string } & ('versionedRepresentations' extends E
    ? unknown
    : { fields: Fields<F, Custom, D> }) &
    Pick<IssueExpansions<Fields<F, Custom, D>, D>, Exclude<E, 'names' | 'schema'>> &
    ([P] extends [never] ? unknown : { properties: { [K in P]?: unknown } })
>;

interface PagePosition {
  cloud: {
    /** Pass it to `query`, with the same JQL, for the next page. The last page has none. */
    nextPageToken?: string;
  };
  datacenter: {
    startAt: number;
    /** The page size that the server used, which can be less than was asked for. */
    maxResults: number;
    total?: number;
  };
}

interface PageExpansions<Values> {
  names: { [K in keyof Values]-?: string };
  schema: { [K in keyof Values]-?: FieldSchema };
}

/** One page of a search. */
export type Page<
  F extends string = never,
  E extends Expand = never,
  Custom = object,
  D extends Deployment = Deployment,
  P extends string = never,
> = Flatten<
  {
    issues: Issue<F, E, Custom, D, P>[];
    /** The only sign of the end: a short or even empty page can have others after it. */
    isLast: boolean;
    /** What Jira tolerated or cut short. */
    warningMessages: string[];
  } & ByDeployment<D, PagePosition> &
    Pick<PageExpansions<Fields<F, Custom, D>>, Extract<E, 'names' | 'schema'>>
>;
