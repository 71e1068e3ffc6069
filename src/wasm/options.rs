//! The plain options of the calls that read a query. Each public options type of the package picks its own from these.

use serde::Deserialize;
use tsify::Tsify;

#[derive(Default, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(super) struct Options {
    /// The codes of rules to switch off. Syntax errors stay.
    #[tsify(optional, type = "readonly string[] | undefined")]
    pub disable: Option<Vec<String>>,
    /// Also applies the best guess where the text could mean several things.
    #[tsify(optional, type = "boolean | undefined")]
    pub r#unsafe: Option<bool>,
}
