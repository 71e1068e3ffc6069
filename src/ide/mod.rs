//! What an editor needs beyond syntax.

mod diagnose;
mod fix;

pub use diagnose::{DiagnoseOptions, diagnose};
pub use fix::{FixOptions, fix};
