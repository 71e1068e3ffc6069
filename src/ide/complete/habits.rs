//! What people usually write in each place, the most usual first. Names are case-folded.
//!
//! `tests/corpus/ranking.js` measures how well these foretell real queries.

use crate::schema::Syntax;
use crate::syntax::OperatorValue::{self, *};
use crate::syntax::PredicateOperatorValue as Predicate;

#[rustfmt::skip]
pub(super) const CONDITION_FIELDS: &[&str] = &[
    "project", "status", "assignee", "issuetype", "type", "sprint", "priority", "created", "updated", "text", "labels",
    "summary", "resolution", "statuscategory", "fixversion", "component", "resolved", "parent", "key", "issue",
    "issuekey", "reporter", "due", "duedate", "description", "comment", "filter", "timespent", "worklogdate",
    "worklogauthor", "watcher", "creator", "affectedversion", "resolutiondate",
];

#[rustfmt::skip]
pub(super) const SORT_FIELDS: &[&str] = &[
    "created", "updated", "priority", "rank", "key", "due", "duedate", "status", "resolved", "assignee", "lastviewed",
    "summary", "issuetype", "project",
];

/// What comes after a clause on one of these fields. Queries tend to go from where, to what, to its state and when.
#[rustfmt::skip]
pub(super) const NEXT_FIELDS: &[(&[&str], &[&str])] = &[
    (&["project"], &["status", "issuetype", "assignee", "text", "labels", "component", "created", "fixversion"]),
    (&["sprint"], &["status", "assignee", "issuetype", "project", "resolution", "priority"]),
    (&["text", "summary"], &["project", "issuetype", "status", "created", "assignee", "updated"]),
    (&["issuetype"], &["status", "project", "priority", "created", "resolution", "assignee", "labels"]),
    (&["assignee"], &["status", "project", "resolution", "sprint", "updated", "issuetype", "priority"]),
    (
        &["status", "statuscategory", "resolution"],
        &["project", "assignee", "updated", "priority", "created", "issuetype", "resolved", "labels"],
    ),
];

/// What comes after a clause on any other field.
pub(super) const LATER_FIELDS: &[&str] =
    &["project", "status", "issuetype", "assignee", "priority", "created", "updated"];

/// Dates from now.
pub(super) const RELATIVE_DATES: &[&str] = &["-1w", "-1d", "-30d"];

pub(super) fn functions(operator: Option<OperatorValue>, predicate: Option<Predicate>) -> &'static [&'static str] {
    match (predicate, operator) {
        (Some(Predicate::Before), _) | (None, Some(Less | LessOrEqual)) => {
            &["now", "endofday", "endofweek", "startofday", "endofmonth", "startofweek", "startofmonth"]
        }
        (Some(Predicate::After | Predicate::During), _) | (None, Some(Greater | GreaterOrEqual)) => {
            &["startofday", "startofweek", "startofmonth", "now", "startofyear", "endofday", "endofweek"]
        }
        _ => &[
            "currentuser",
            "membersof",
            "opensprints",
            "linkedissues",
            "closedsprints",
            "unreleasedversions",
            "releasedversions",
            "watchedissues",
            "startofday",
            "now",
        ],
    }
}

/// The operators to offer ahead of the rest, which keep the order of [`OPERATORS`].
pub(super) fn leading_operators(syntax: Syntax) -> &'static [OperatorValue] {
    match syntax {
        Syntax::Name => &[],
        Syntax::Text => &[Like, NotLike],
        _ => &[GreaterOrEqual, LessOrEqual, Greater, Less],
    }
}

#[rustfmt::skip]
pub(super) const OPERATORS: [OperatorValue; 17] = [
    Equals, NotEquals, In, NotIn, Is, IsNot, Like, NotLike, GreaterOrEqual, LessOrEqual, Greater, Less,
    Was, WasNot, WasIn, WasNotIn, Changed,
];
