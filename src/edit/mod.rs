//! Changing a query by small edits to its text, so that everything else stays as it was typed.

mod binding;
mod case;
mod clauses;
mod combine;
mod editor;
mod fragment;
mod op;
mod operands;
mod parts;
mod plan;
mod references;
mod refusal;
mod sort;
mod transform;
mod writer;

pub use combine::combine;
pub use op::Op;
pub use references::{Reference, ReferenceKind, references};
pub use transform::transform;
#[cfg(feature = "wasm")]
pub(crate) use {
    combine::join,
    op::{Action, Step},
    refusal::Refusal,
    transform::apply,
};
