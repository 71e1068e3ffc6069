//! Translations.

use std::collections::HashMap;

/// Sentences in another language, by key. What it lacks stays English.
///
/// ```
/// let german = jql_wasm::Locale::from_iter([("missing-value".into(), "Nach {text} fehlt ein Wert".into())]);
/// let mut options = jql_wasm::DiagnoseOptions::default();
/// options.locale = Some(&german);
/// assert_eq!(jql_wasm::diagnose("status =", &options)[0].message, "Nach = fehlt ein Wert");
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Locale(HashMap<String, String>);

impl Locale {
    /// The sentence for `key`, unless it is missing or empty.
    pub fn get(&self, key: &str) -> Option<&str> {
        self.0.get(key).map(String::as_str).filter(|sentence| !sentence.is_empty())
    }

    /// The keys and their sentences, in no order.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(key, sentence)| (key.as_str(), sentence.as_str()))
    }
}

impl FromIterator<(String, String)> for Locale {
    fn from_iter<Pairs: IntoIterator<Item = (String, String)>>(pairs: Pairs) -> Self {
        Self(pairs.into_iter().collect())
    }
}
