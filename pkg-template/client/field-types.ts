// The shapes of Jira's built-in fields. Timestamps are text such as `2026-02-03T09:15:30.000+0100`, which `new Date`
// reads; days are `2026-02-03`; durations are seconds.

import type { Deployment } from './options.js';

/** A node of the Atlassian Document Format. */
export interface AdfNode {
  type: string;
  text?: string;
  attrs?: Record<string, unknown>;
  marks?: { type: string; attrs?: Record<string, unknown> }[];
  content?: AdfNode[];
}

/** Rich text as Cloud sends it. Data Center sends a string of wiki markup. */
export interface AdfDocument extends AdfNode {
  type: 'doc';
  version: number;
  content: AdfNode[];
}

type RichText<D extends Deployment> = D extends 'cloud' ? AdfDocument : string;

interface Resource {
  id: string;
  self: string;
}

interface Named extends Resource {
  name: string;
  description?: string;
}

interface UserIdentity {
  cloud: { accountId: string; accountType?: string };
  datacenter: { name: string; key: string };
}

/** A person: known by `accountId` on Cloud and by `name` on Data Center. */
export type User<D extends Deployment = Deployment> = ByDeployment<D, UserIdentity> & {
  self: string;
  displayName: string;
  active: boolean;
  emailAddress?: string;
  timeZone?: string;
  avatarUrls?: Record<string, string>;
};

/** The members of one deployment; while the deployment is not known to the compiler, those of both, as optional. */
export type ByDeployment<D extends Deployment, Members extends Record<Deployment, object>> = Deployment extends D
  ? Partial<Members['cloud'] & Members['datacenter']>
  : Members[D];

/** A step of a workflow. */
export interface Status extends Named {
  iconUrl?: string;
  statusCategory: { id: number; key: 'new' | 'indeterminate' | 'done' | 'undefined'; name: string; colorName?: string };
}

/** A kind of issue, such as Bug. */
export interface IssueType extends Named {
  subtask: boolean;
  iconUrl?: string;
  hierarchyLevel?: number;
}

/** How important an issue is. */
export interface Priority extends Named {
  iconUrl?: string;
}

/** How an issue was closed. */
export interface Resolution extends Named {}

/** A part of a project. */
export interface Component extends Named {}

/** A release of a project. */
export interface Version extends Named {
  archived: boolean;
  released: boolean;
  releaseDate?: string;
}

/** The project that holds an issue. */
export interface Project extends Named {
  key: string;
  projectTypeKey?: string;
  projectCategory?: Named;
  avatarUrls?: Record<string, string>;
}

/** Another issue, as it appears in `parent`, `subtasks` and `issuelinks`. */
export interface IssueReference extends Resource {
  key: string;
  fields: { summary: string; status: Status; issuetype: IssueType; priority?: Priority };
}

/** A link to another issue, which is either `inwardIssue` or `outwardIssue`. */
export interface IssueLink extends Resource {
  type: Named & { inward: string; outward: string };
  inwardIssue?: IssueReference;
  outwardIssue?: IssueReference;
}

/** A file attached to an issue; `content` is its address. */
export interface Attachment<D extends Deployment = Deployment> extends Resource {
  filename: string;
  mimeType: string;
  size: number;
  created: string;
  content: string;
  thumbnail?: string;
  author?: User<D>;
}

interface Authored<D extends Deployment> extends Resource {
  author?: User<D>;
  updateAuthor?: User<D>;
  created: string;
  updated: string;
}

/** A comment on an issue. */
export interface Comment<D extends Deployment = Deployment> extends Authored<D> {
  body: RichText<D>;
}

/** Time logged on an issue. */
export interface Worklog<D extends Deployment = Deployment> extends Authored<D> {
  started: string;
  timeSpent: string;
  timeSpentSeconds: number;
  comment?: RichText<D>;
}

/** The start of a list that Jira may have cut short: compare its length with `total`. */
export interface Excerpt {
  startAt: number;
  maxResults: number;
  total: number;
}

interface Progress {
  progress: number;
  total: number;
  percent?: number;
}

/** Jira's own fields, by the ids that `fields` takes. */
export interface BuiltinFields<D extends Deployment = Deployment> {
  aggregateprogress: Progress;
  aggregatetimeestimate: number | null;
  aggregatetimeoriginalestimate: number | null;
  aggregatetimespent: number | null;
  assignee: User<D> | null;
  attachment: Attachment<D>[];
  comment: Excerpt & { comments: Comment<D>[] };
  components: Component[];
  created: string;
  creator: User<D> | null;
  description: RichText<D> | null;
  duedate: string | null;
  environment: RichText<D> | null;
  fixVersions: Version[];
  issuelinks: IssueLink[];
  issuetype: IssueType;
  labels: string[];
  lastViewed: string | null;
  /** Left out for an issue that has no parent. */
  parent?: IssueReference;
  priority: Priority | null;
  progress: Progress;
  project: Project;
  reporter: User<D> | null;
  resolution: Resolution | null;
  resolutiondate: string | null;
  security?: Named | null;
  status: Status;
  /** Cloud only. */
  statusCategory?: Status['statusCategory'];
  /** Cloud only. */
  statuscategorychangedate?: string;
  subtasks: IssueReference[];
  summary: string;
  timeestimate: number | null;
  timeoriginalestimate: number | null;
  timespent: number | null;
  timetracking: {
    originalEstimate?: string;
    originalEstimateSeconds?: number;
    remainingEstimate?: string;
    remainingEstimateSeconds?: number;
    timeSpent?: string;
    timeSpentSeconds?: number;
  };
  updated: string;
  /** The affected versions. */
  versions: Version[];
  votes: { self: string; votes: number; hasVoted: boolean };
  watches: { self: string; watchCount: number; isWatching: boolean };
  worklog: Excerpt & { worklogs: Worklog<D>[] };
  workratio: number;
}
