//! The types of fields and functions. A type is a name, since sites and apps add their own.

use super::Operators;

/// How Atlassian's class names end, and the type that each stands for. The first match counts.
const CLASSES: &str = include_str!("classes.txt");

/// How the values of a field are written.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(crate) enum Syntax {
    /// Any word or string, which names a thing such as a status or a user.
    #[default]
    Name,
    /// The search language on the right of `~`.
    Text,
    Number,
    Duration,
    Date,
    DateTime,
}

impl Syntax {
    /// A field of several types takes the values of each, so none of their rules applies.
    pub fn of(types: &[String]) -> Self {
        let Some(first) = types.first().filter(|&first| types.iter().all(|name| name == first)) else {
            return Self::Name;
        };
        match first.as_str() {
            "text" => Self::Text,
            "number" => Self::Number,
            "duration" => Self::Duration,
            "date" => Self::Date,
            "datetime" => Self::DateTime,
            _ => Self::Name,
        }
    }

    pub fn is_date(self) -> bool {
        matches!(self, Self::Date | Self::DateTime)
    }

    /// Whether the values lie on a scale: numbers, durations and dates.
    pub fn is_quantity(self) -> bool {
        !matches!(self, Self::Name | Self::Text)
    }

    pub fn operators(self) -> Operators {
        Operators::IS.with(match self {
            Self::Name => Operators::EQ,
            Self::Text => Operators::TEXT,
            _ => Operators::EQ.with(Operators::ORDER),
        })
    }
}

/// Puts types in place of the Java classes of a site's data. Unknown classes stay, and `Object` stands for any type.
pub(super) fn translate_classes(types: &mut Vec<String>) {
    for class in types.iter_mut().filter(|class| class.starts_with("java.") || class.starts_with("com.atlassian.")) {
        let mut rows = CLASSES.split('\n').filter_map(|line| line.split_once('|'));
        if let Some((_, name)) = rows.find(|(ending, _)| class.ends_with(ending)) {
            *class = name.into();
        }
    }
    if types.iter().any(String::is_empty) {
        types.clear();
    }
}

/// Whether a function of the one list of types can stand beside a field of the other. An empty list is any type.
pub(super) fn types_meet(ours: &[String], theirs: &[String]) -> bool {
    ours.is_empty() || theirs.is_empty() || theirs.iter().any(|name| has_type(ours, name))
}

pub(super) fn has_type(types: &[String], wanted: &str) -> bool {
    types.iter().any(|name| family(name) == family(wanted))
}

/// Whether a type is a Java class that we know nothing about, not even what it extends.
pub(super) fn has_unknown_class(types: &[String]) -> bool {
    types.iter().any(|name| name.as_bytes().contains(&b'.'))
}

/// The first type as people read it: a Java class without its package.
pub(super) fn type_label(types: &[String]) -> &str {
    types.first().map_or("", |name| name.rsplit_once('.').map_or(name, |(_, class)| class))
}

/// The name of the status category that has this case-folded name, key or id.
pub(crate) fn status_category(value: &str) -> Option<&'static str> {
    match value {
        "no category" | "undefined" | "1" => Some("No Category"),
        "to do" | "new" | "2" => Some("To Do"),
        "done" | "complete" | "3" => Some("Done"),
        "in progress" | "indeterminate" | "4" => Some("In Progress"),
        _ => None,
    }
}

/// Types of one family take the same functions.
fn family(name: &str) -> &str {
    match name {
        "date" => "datetime",
        "text" => "string",
        _ => name,
    }
}
