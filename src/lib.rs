//! A fast, lossless parser and toolkit for JQL, the query language of Jira.
