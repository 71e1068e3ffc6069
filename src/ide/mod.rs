//! What an editor needs beyond syntax.

mod complete;
mod diagnose;
mod fix;
mod hover;
mod lint;

pub use complete::{Completion, CompletionItem, CompletionKind, WantedValues, complete};
pub use diagnose::{DiagnoseOptions, diagnose};
pub use fix::{FixOptions, fix};
pub use hover::{Hover, hover};
