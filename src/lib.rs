//! A fast, lossless parser and toolkit for JQL, the query language of Jira.

#[allow(dead_code)]
mod value;
