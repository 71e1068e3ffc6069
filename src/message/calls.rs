//! What `explain` calls the results of the catalogue's functions.

use super::{Entry, Message};

/// A key ends with the number of arguments, if there are any. The English names them in their order.
/// `-previous` and `-next` are for the increments -1 and 1.
pub(super) const ENTRIES: &[Entry] = &[
    call("call.now", "now"),
    call("call.startOfDay", "the start of today"),
    call("call.startOfDay-previous", "the start of yesterday"),
    call("call.startOfDay-next", "the start of tomorrow"),
    call("call.startOfDay.1", "the start of the day {when}"),
    call("call.startOfWeek", "the start of this week"),
    call("call.startOfWeek-previous", "the start of last week"),
    call("call.startOfWeek-next", "the start of next week"),
    call("call.startOfWeek.1", "the start of the week {when}"),
    call("call.startOfMonth", "the start of this month"),
    call("call.startOfMonth-previous", "the start of last month"),
    call("call.startOfMonth-next", "the start of next month"),
    call("call.startOfMonth.1", "the start of the month {when}"),
    call("call.startOfYear", "the start of this year"),
    call("call.startOfYear-previous", "the start of last year"),
    call("call.startOfYear-next", "the start of next year"),
    call("call.startOfYear.1", "the start of the year {when}"),
    call("call.endOfDay", "the end of today"),
    call("call.endOfDay-previous", "the end of yesterday"),
    call("call.endOfDay-next", "the end of tomorrow"),
    call("call.endOfDay.1", "the end of the day {when}"),
    call("call.endOfWeek", "the end of this week"),
    call("call.endOfWeek-previous", "the end of last week"),
    call("call.endOfWeek-next", "the end of next week"),
    call("call.endOfWeek.1", "the end of the week {when}"),
    call("call.endOfMonth", "the end of this month"),
    call("call.endOfMonth-previous", "the end of last month"),
    call("call.endOfMonth-next", "the end of next month"),
    call("call.endOfMonth.1", "the end of the month {when}"),
    call("call.endOfYear", "the end of this year"),
    call("call.endOfYear-previous", "the end of last year"),
    call("call.endOfYear-next", "the end of next year"),
    call("call.endOfYear.1", "the end of the year {when}"),
    call("call.currentLogin", "the start of my session"),
    call("call.lastLogin", "the start of my previous session"),
    call("call.currentUser", "me"),
    call("call.membersOf.1", "the members of {group}"),
    call("call.inactiveUsers", "the deactivated users"),
    call("call.organizationMembers.1", "the members of {organizations}"),
    call("call.customerDetail.2", "the customers whose {name} is {value}"),
    call("call.organizationDetail.2", "the organizations whose {name} is {value}"),
    call("call.openSprints", "the open sprints"),
    call("call.closedSprints", "the completed sprints"),
    call("call.futureSprints", "the future sprints"),
    call("call.componentsLeadByUser", "the components that I lead"),
    call("call.componentsLeadByUser.1", "the components that {user} leads"),
    call("call.projectsLeadByUser", "the projects that I lead"),
    call("call.projectsLeadByUser.1", "the projects that {user} leads"),
    call("call.projectsWhereUserHasPermission.1", "the projects where I have the permission {permission}"),
    call("call.projectsWhereUserHasRole.1", "the projects where I have the role {role}"),
    call("call.releasedVersions", "the released versions"),
    call("call.releasedVersions.1", "the released versions of {projects}"),
    call("call.unreleasedVersions", "the unreleased versions"),
    call("call.unreleasedVersions.1", "the unreleased versions of {projects}"),
    call("call.latestReleasedVersion", "the last released version"),
    call("call.latestReleasedVersion.1", "the last released version of {projects}"),
    call("call.earliestUnreleasedVersion", "the first unreleased version"),
    call("call.earliestUnreleasedVersion.1", "the first unreleased version of {projects}"),
    call("call.standardIssueTypes", "the types that are not subtasks"),
    call("call.subtaskIssueTypes", "the subtask types"),
    call("call.linkedIssues.1", "the issues linked to {key}"),
    call("call.linkedIssues.2", "the issues linked to {key} by {links}"),
    call("call.issueHistory", "the issues that I viewed recently"),
    call("call.votedIssues", "the issues that I voted for"),
    call("call.watchedIssues", "the issues that I watch"),
    call("call.updatedBy.1", "the issues that {user} changed"),
    call("call.updatedBy.2", "the issues that {user} changed since {start}"),
    call("call.updatedBy.3", "the issues that {user} changed between {start} and {end}"),
    call("call.issuesWithRemoteLinksByGlobalId.1", "the issues with the remote link {ids}"),
    call("call.portfolioChildIssuesOf.1", "the issues below {key}"),
    call("call.workItemsAddedDuringSprint.1", "the issues added during the sprint {sprints}"),
    call("call.workItemsRemovedDuringSprint.1", "the issues removed during the sprint {sprints}"),
    call("call.cascadeOption.1", "the options under {parent}"),
    call("call.cascadeOption.2", "the options under {parent} named {child}"),
    call("call.choiceOption.1", "the options {options}"),
    call("call.aqlFunction.1", "the objects in Assets that match {query}"),
    call("call.requestTypesInGroup.1", "the request types in the group {group}"),
    call("call.entitlementDetail.2", "the entitlements whose {name} is {value}"),
    call("call.entitlementProduct.1", "the entitlements to {products}"),
    call("call.approved", "approved"),
    call("call.pending", "waiting for approval"),
    call("call.myApproval", "one that has or had me as approver"),
    call("call.myPending", "waiting, with me as approver"),
    call("call.myPendingApproval", "waiting for my approval"),
    call("call.approver.1", "one that has or had {users} as approver"),
    call("call.pendingBy.1", "waiting, with {users} as approver"),
    call("call.pendingApprovalBy.1", "waiting for approval by {users}"),
    call("call.breached", "breached in the last cycle"),
    call("call.everBreached", "breached in any cycle"),
    call("call.completed", "completed"),
    call("call.paused", "paused"),
    call("call.running", "running"),
    call("call.withinCalendarHours", "running within its calendar hours"),
    call("call.outdated", "out of date"),
    call("call.elapsed.1", "{length} elapsed"),
    call("call.remaining.1", "{length} remaining"),
];

const fn call(key: &'static str, english: &'static str) -> Entry {
    Entry { key, english }
}

impl Message {
    /// The phrase for a call. Of the function's phrases, that with the most arguments is taken, and `join` makes one of
    /// its last argument and any that follow. None if no phrase has room for all.
    pub fn of_call(name: &str, given: &[String], join: &dyn Fn(&[String]) -> String) -> Option<Self> {
        let names = |entry: &Entry| entry.english.split(['{', '}']).skip(1).step_by(2);
        let entry = ENTRIES.iter().rfind(|entry| {
            let count = names(entry).count();
            entry.key.split('.').nth(1) == Some(name) && count <= given.len() && (count > 0 || given.is_empty())
        })?;
        let (count, mut arguments) = (names(entry).count(), Vec::new());
        for (index, name) in names(entry).enumerate() {
            arguments.push((name, if index + 1 < count { given[index].clone() } else { join(&given[index..]) }));
        }
        Some(Self { entry, arguments })
    }
}
