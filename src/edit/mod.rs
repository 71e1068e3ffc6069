//! Changing a query by small edits to its text, so that everything else stays as it was typed.

mod binding;
mod case;
mod clauses;
mod combine;
mod editor;
mod fill;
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
pub use fill::{Value, fill};
pub use op::Op;
pub use references::{Reference, ReferenceKind, references};
pub use transform::transform;
#[cfg(feature = "wasm")]
pub(crate) use {
    combine::join,
    fill::fill_in,
    op::{Action, Step},
    references::references_in,
    refusal::Refusal,
    transform::apply,
};
