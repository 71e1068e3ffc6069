//! What an editor needs beyond syntax.

mod complete;
mod diagnose;
mod fix;
mod hover;
mod invented;
mod lint;

pub use complete::{Completion, CompletionItem, CompletionKind, WantedArgument, WantedValues, complete};
pub use diagnose::{DiagnoseOptions, diagnose};
pub use fix::{FixOptions, fix};
pub use hover::{Hover, hover};
