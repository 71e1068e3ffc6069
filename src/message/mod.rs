//! Every sentence that a person reads, declared once.
//!
//! A declaration gives a key, the named arguments and a whole English sentence. A [`Locale`] maps keys to other
//! sentences with the same arguments, so no sentence is ever put together from parts.

mod calls;
mod locale;
mod outline;
mod phrases;
mod problems;
mod repairs;

use crate::text::{LONGEST_EXCERPT, excerpt};
pub use locale::Locale;
pub(crate) use outline::Outline;
pub(crate) use phrases::Phrase;
pub(crate) use problems::Problem;
pub(crate) use repairs::{Evidence, Repair, Safety};

/// A key, and its English sentence.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Entry {
    pub key: &'static str,
    pub english: &'static str,
}

/// All that is declared here.
pub(crate) fn entries() -> impl Iterator<Item = &'static Entry> {
    Problem::ENTRIES.iter().chain(Repair::ENTRIES).chain(Phrase::ENTRIES).chain(Outline::ENTRIES).chain(calls::ENTRIES)
}

/// A sentence with its arguments, which can be put into any language.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Message {
    pub entry: &'static Entry,
    arguments: Vec<(&'static str, String)>,
}

impl Message {
    /// Longer than any list of operators or signature, which must stay whole.
    const LONGEST_ARGUMENT: usize = 120;

    fn new(entry: &'static Entry, arguments: &[(&'static str, &str)], longest: usize) -> Self {
        let arguments = arguments.iter().map(|&(name, value)| (name, excerpt(value, longest)));
        Self { entry, arguments: arguments.collect() }
    }

    /// Gives `{text}` its value: the part of the query that a problem is about.
    pub fn about(mut self, text: &str) -> Self {
        self.arguments.push(("text", excerpt(text, LONGEST_EXCERPT)));
        self
    }

    /// Braces that name no argument stay as they are.
    pub fn render(&self, locale: Option<&Locale>) -> String {
        let sentence = locale.and_then(|locale| locale.get(self.entry.key)).unwrap_or(self.entry.english);
        let mut parts = sentence.split('{');
        let mut rendered = String::from(parts.next().unwrap_or_default());
        for part in parts {
            let (value, rest) = self.argument_at(part).unwrap_or(("{", part));
            rendered.push_str(value);
            rendered.push_str(rest);
        }
        rendered
    }

    /// The value of the argument whose name and closing brace start `part`, and the rest of `part`.
    fn argument_at<'p>(&self, part: &'p str) -> Option<(&str, &'p str)> {
        let (name, rest) = part.split_once('}')?;
        self.arguments.iter().find(|(known, _)| *known == name).map(|(_, value)| (value.as_str(), rest))
    }
}

/// Declares an enum with a variant for each sentence, whose fields are the sentence's arguments.
macro_rules! sentences {
    ($(#[$meta:meta])* $name:ident { $($variant:ident $({ $($argument:ident),* })? $key:literal $english:literal)* }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug)]
        pub(crate) enum $name<'a> { $($variant $({ $($argument: &'a str),* })?),* }

        impl $name<'_> {
            pub(super) const ENTRIES: &'static [super::Entry] = &[$(super::Entry { key: $key, english: $english }),*];

            pub fn entry(self) -> &'static super::Entry {
                enum Index { $($variant),* }
                &Self::ENTRIES[match self { $(Self::$variant { .. } => Index::$variant),* } as usize]
            }

            pub fn message(self) -> super::Message {
                self.message_within(super::Message::LONGEST_ARGUMENT)
            }

            /// Cuts each argument short after `longest` characters.
            pub fn message_within(self, longest: usize) -> super::Message {
                let arguments: &[(&'static str, &str)] = match self {
                    $(Self::$variant { $($($argument),*)? } => &[$($((stringify!($argument), $argument)),*)?]),*
                };
                super::Message::new(self.entry(), arguments, longest)
            }
        }

        #[test]
        fn sentences_name_their_arguments() {
            $(super::assert_names($english, &[$($(stringify!($argument)),*)?]);)*
        }
    };
}
use sentences;

#[cfg(test)]
fn assert_names(sentence: &str, arguments: &[&str]) {
    let named = sentence.split('{').skip(1).filter_map(|part| Some(part.split_once('}')?.0));
    let named: std::collections::BTreeSet<_> = named.filter(|&name| name != "text").collect();
    assert_eq!(named, arguments.iter().copied().collect(), "{sentence}");
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_are_unique() {
        let mut seen = std::collections::HashSet::new();
        for entry in entries() {
            assert!(seen.insert(entry.key), "{}", entry.key);
        }
    }

    #[test]
    fn arguments_are_not_read_as_sentences() {
        let locale = Locale::from_iter([("missing-value".to_owned(), "{text} {other} { {text}".to_owned())]);
        let message = Problem::MissingValue.message().about("{text}");
        assert_eq!(message.render(Some(&locale)), "{text} {other} { {text}");
    }
}
