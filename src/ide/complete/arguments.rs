//! The arguments of Jira's functions that are the same on every site.

use super::habits::RELATIVE_DATES;
use crate::schema::Function;

const INCREMENTS: &[&str] =
    &["-1", r#""+1""#, "-1d", r#""+1d""#, "-1w", r#""+1w""#, "-1M", r#""+1M""#, "-1y", r#""+9h""#];

const DURATIONS: &[&str] = &["30m", "1h", "2h", "4h", "8h", "24h"];

const LINK_TYPES: &[&str] = &[
    "blocks",
    r#""is blocked by""#,
    r#""relates to""#,
    "duplicates",
    r#""is duplicated by""#,
    "clones",
    r#""is cloned by""#,
];

const PERMISSIONS: &[&str] = &[
    r#""Browse Projects""#,
    r#""Create Issues""#,
    r#""Edit Issues""#,
    r#""Assign Issues""#,
    r#""Assignable User""#,
    r#""Transition Issues""#,
    r#""Resolve Issues""#,
    r#""Close Issues""#,
    r#""Delete Issues""#,
    r#""Link Issues""#,
    r#""Move Issues""#,
    r#""Schedule Issues""#,
    r#""Add Comments""#,
    r#""Administer Projects""#,
];

/// The known values of an argument, as JQL.
pub(super) fn known_values(function: &Function, index: usize) -> &'static [&'static str] {
    // An app's parameters mean what the app says, whatever their names.
    let parameters = function.parameters.as_deref().filter(|_| function.is_catalogued).unwrap_or_default();
    let Some(parameter) = parameters.get(index).or(parameters.last()) else { return &[] };
    match parameter.trim_end_matches(['?', '.']) {
        "increment" => INCREMENTS,
        "duration" => DURATIONS,
        "from" | "to" => RELATIVE_DATES,
        "linkType" => LINK_TYPES,
        "permission" => PERMISSIONS,
        "role" => &["Administrators"],
        "parent" | "child" => &["none"],
        _ => &[],
    }
}
