//! Functions that people expect Jira to have, and the real ones that do the job.

/// A real call, and the names that are made up for it. A call that ends in `("")` needs the writer's arguments.
const INVENTED: &[(&str, &[&str])] = &[
    ("currentUser()", &["me", "myself", "self", "loggedInUser", "activeUser", "current_user", "getCurrentUser"]),
    ("membersOf(\"\")", &["memberOf", "membersIn", "groupMembers", "usersInGroup", "inGroup"]),
    (
        "openSprints()",
        &["activeSprint", "activeSprints", "currentSprint", "currentSprints", "thisSprint", "openSprint"],
    ),
    ("closedSprints()", &["completedSprints", "pastSprints", "previousSprints", "closedSprint"]),
    ("futureSprints()", &["upcomingSprints", "plannedSprints", "futureSprint"]),
    ("now()", &["currentTime", "currentTimestamp", "current_timestamp", "getDate", "sysdate"]),
    ("startOfDay()", &["today", "currentDate", "current_date", "curdate", "startOfToday", "beginningOfDay"]),
    ("startOfDay(-1)", &["yesterday", "startOfYesterday"]),
    ("startOfDay(1)", &["tomorrow", "startOfTomorrow"]),
    ("endOfDay()", &["endOfToday"]),
    ("startOfWeek()", &["thisWeek", "currentWeek", "beginningOfWeek"]),
    ("startOfWeek(-1)", &["lastWeek", "previousWeek", "startOfLastWeek"]),
    ("startOfWeek(1)", &["nextWeek", "startOfNextWeek"]),
    ("startOfMonth()", &["thisMonth", "currentMonth", "beginningOfMonth"]),
    ("startOfMonth(-1)", &["lastMonth", "previousMonth", "startOfLastMonth"]),
    ("startOfMonth(1)", &["nextMonth", "startOfNextMonth"]),
    ("startOfYear()", &["thisYear", "currentYear", "beginningOfYear"]),
    ("startOfYear(-1)", &["lastYear", "previousYear", "startOfLastYear"]),
    ("latestReleasedVersion()", &["latestVersion", "latestRelease", "lastReleasedVersion"]),
    ("earliestUnreleasedVersion()", &["nextVersion", "nextRelease", "nextUnreleasedVersion"]),
    ("linkedIssues(\"\")", &["relatedIssues"]),
    ("watchedIssues()", &["myWatchedIssues"]),
    ("issueHistory()", &["recentIssues", "recentlyViewed"]),
];

/// A call of a real function.
#[derive(Clone, Copy)]
pub(super) struct RealCall(pub &'static str);

impl RealCall {
    /// Those with an invented name that passes the test.
    pub fn matching(test: impl Fn(&str) -> bool) -> impl Iterator<Item = Self> {
        INVENTED.iter().filter(move |(_, names)| names.iter().any(|name| test(name))).map(|&(call, _)| Self(call))
    }

    pub fn name(self) -> &'static str {
        self.0.split_once('(').map_or(self.0, |(name, _)| name)
    }

    /// Whether it is the start or the end of a day, week, month or year.
    pub fn is_boundary(self) -> bool {
        self.0.starts_with("startOf") || self.0.starts_with("endOf")
    }

    /// Whether its own argument is part of what it means, as in `startOfDay(-1)`.
    pub fn has_argument(self) -> bool {
        !self.0.ends_with("()") && !self.0.ends_with("(\"\")")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::schema::Schema;

    #[test]
    fn the_real_ones_are_in_the_catalogue_and_the_invented_ones_are_not() {
        let exists = |name: &str| Schema::builtin().function(&name.to_lowercase()).is_some();
        for &(call, names) in INVENTED {
            assert!(exists(RealCall(call).name()), "{call}");
            assert!(!names.iter().any(|name| exists(name)), "{names:?}");
        }
    }
}
