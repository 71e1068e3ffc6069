//! Names that nearly every Jira site has. Recovery takes them as evidence of where a name starts and ends.
//!
//! They are short lists of their own, because syntax errors must not depend on a schema.

use crate::text::is_one_of;

const FIELDS: &str = "affectedVersion assignee attachments category comment component created createdDate creator \
    description due dueDate environment filter fixVersion id issue issueKey issueType key labels lastViewed level \
    originalEstimate parent priority project rank remainingEstimate reporter resolution resolutionDate resolved \
    sprint status statusCategory summary text timeSpent type updated updatedDate voter votes watcher watchers \
    worklogAuthor worklogDate";

const TEXT_FIELDS: &str = "comment description environment summary text";

/// Custom fields that Jira's own products add. The catalogue cannot vouch for them, as each site sets them up.
const LONG_FIELDS: &[&str] = &["Epic Link", "Epic Name", "Parent Link", "Request Type", "Story Points"];

/// Statuses, priorities, types and resolutions of one word.
const VALUES: &str = "Backlog Blocked Blocker Bug Canceled Cancelled Closed Critical Defect Done Duplicate Epic \
    Feature Fixed High Highest Improvement Incident Low Lowest Major Medium Minor New Open Pending Rejected Reopened \
    Resolved Story Sub-task Subtask Task Trivial Unresolved";

const LONG_VALUES: &[&str] = &[
    "Cannot Reproduce",
    "Code Review",
    "In Progress",
    "In Review",
    "New Feature",
    "Not Started",
    "On Hold",
    "Service Request",
    "To Do",
    "User Story",
    "Won't Do",
    "Won't Fix",
];

pub(super) fn is_field(name: &str) -> bool {
    is_one_of(name, FIELDS) || LONG_FIELDS.iter().any(|field| field.eq_ignore_ascii_case(name))
}

pub(super) fn is_text_field(name: &str) -> bool {
    is_one_of(name, TEXT_FIELDS)
}

pub(super) fn is_value(name: &str) -> bool {
    is_one_of(name, VALUES) || LONG_VALUES.iter().any(|value| value.eq_ignore_ascii_case(name))
}

/// For a word such as `blank` or `anyone` after IS: whether it says that the field is empty, or that it is not.
pub(super) fn says_empty(word: &str) -> Option<bool> {
    const EMPTY: &str = "absent blank missing no-one nobody none noone nothing unassigned undefined unfilled unset";
    const FILLED: &str = "anybody anyone anything assigned defined filled nonempty populated present set somebody \
        someone something";
    if is_one_of(word, EMPTY) { Some(true) } else { is_one_of(word, FILLED).then_some(false) }
}

/// Whether `word` has the shape of `WEB-42`.
pub(super) fn is_issue_key(word: &str) -> bool {
    word.rsplit_once('-').is_some_and(|(project, number)| {
        project.starts_with(|first: char| first.is_ascii_alphabetic())
            && project.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
            && !number.is_empty()
            && number.bytes().all(|byte| byte.is_ascii_digit())
    })
}

#[test]
fn the_fields_are_in_the_catalogue() {
    for name in FIELDS.split(' ').chain(TEXT_FIELDS.split(' ')) {
        assert!(crate::schema::Schema::builtin().resolve(&crate::quote(name)).field.is_some(), "{name}");
    }
}
