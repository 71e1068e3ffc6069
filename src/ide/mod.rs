//! What an editor needs beyond syntax.

mod analysis;
mod complete;
mod compose;
mod diagnose;
mod explain;
mod fix;
mod hover;
mod invented;
mod lint;
mod wording;

pub use analysis::Analysis;
pub use complete::{
    Completion, CompletionItem, CompletionKind, WantedArgument, WantedPlaceholder, WantedValues, complete,
};
pub use diagnose::{DiagnoseOptions, diagnose};
pub use explain::{Explanation, ExplanationKind, explain};
pub use fix::{FixOptions, fix};
pub use hover::{Hover, hover, hover_with_locale};
