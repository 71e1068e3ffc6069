//! `transform`, `combine` and `references`.

use super::input::Input;
use super::jast_reader::JastReader;
use super::output::{Exported, to_js};
use super::source::Source;
use crate::diagnostic::Error;
use crate::edit::{self, Action, Binding, Refusal, Step, item_name};
use crate::print::{PrintOptions, Printer};
use crate::syntax::{CompoundOperatorValue, MAX_LENGTH, OrderByDirectionValue};
use wasm_bindgen::prelude::*;

/// The position of no node.
const NOWHERE: u32 = u32::MAX;

/// Returns the edits alone: the package has the text already.
#[wasm_bindgen(unchecked_return_type = "Edit[]")]
pub fn transform(text: JsValue, ops: JsValue) -> Exported {
    let source = Source::read(text)?;
    let (mut steps, mut budget) = (Vec::new(), Budget::default());
    for op in Input::new(ops, "ops").items()? {
        let step = read_step(&op.value, &source).map_err(|error| blame(error, "ops", steps.len()))?;
        budget.spend(&step.text)?;
        steps.push(step);
    }
    let mut edits = edit::apply(&source.text, &steps).map_err(convert)?.edits;
    source.convert_edits(&mut edits);
    Ok(to_js(&edits))
}

#[wasm_bindgen]
pub fn combine(queries: JsValue, operator: JsValue) -> Exported<String> {
    let (mut texts, mut budget) = (Vec::new(), Budget::default());
    for query in Input::new(queries, "queries").items()? {
        let source = Source::read(query.value).map_err(|error| blame(error, "queries", texts.len()))?;
        budget.spend(&source.text)?;
        texts.push(source.text);
    }
    let joiner = read_joiner(Input::new(operator, "operator"))?;
    edit::join(&texts.iter().map(String::as_str).collect::<Vec<_>>(), joiner).map_err(convert)
}

/// Each `field` is still an index. The package looks the name up, so that a long one is not copied for every value.
#[wasm_bindgen(
    unchecked_return_type = "{ kind: ReferenceKind, name: string, field?: number | string, from: number, to: number }[]"
)]
pub fn references(text: JsValue) -> Exported {
    let source = Source::read(text)?;
    let mut found = edit::references(&source.text);
    for reference in &mut found {
        (reference.from, reference.to) = (source.to_utf16(reference.from), source.to_utf16(reference.to));
    }
    Ok(to_js(&found))
}

fn read_step(op: &JsValue, source: &Source) -> Exported<Step> {
    use Action::*;
    let op = Input::new(if op.is_undefined() { JsValue::NULL } else { op.clone() }, "an op");
    let action = op.get("op")?.choice(Action::from_name, "the name of an operation")?;
    let position = op.get("at")?;
    let at = match action {
        PrependOrderField | ReplaceOrderBy | RemoveOrderBy => None,
        AppendClause | SetOrderDirection if position.value.is_undefined() => None,
        _ => {
            Some(read_position(&position, source).ok_or_else(|| position.wrong_type("a node's position, [from, to]"))?)
        }
    };
    let joiner = if action == AppendClause { read_joiner(op.get("operator")?)? } else { Binding::And };
    let argument = op.get(match action {
        SetOperand | AppendOperand => "operand",
        PrependOrderField | ReplaceOrderField => "field",
        ReplaceOrderBy => "orderBy",
        SetOperator => "operator",
        SetOrderDirection => "direction",
        _ => "clause",
    })?;
    let is_printed = argument.value.is_object();
    Ok(Step { action, at, text: read_text(argument, action)?, joiner, is_printed })
}

#[inline(never)]
fn read_text(argument: Input, action: Action) -> Exported<String> {
    match action {
        Action::RemoveClause | Action::RemoveOrderField | Action::RemoveOrderBy => Ok(String::new()),
        Action::SetOperator => keyword(argument)?.string(),
        Action::SetOrderDirection => {
            let direction = keyword(argument)?.choice(OrderByDirectionValue::from_name, "'ASC' or 'DESC'")?;
            Ok(direction.as_str().to_owned())
        }
        _ if argument.value.is_object() => print_node(&argument, action),
        _ if argument.value.is_string() => argument.string(),
        _ => Err(argument.wrong_type("JQL text or a Jast node")),
    }
}

/// An offset past the end or inside a character matches no node, and nor does the `null` of a node that was created.
fn read_position(at: &Input, source: &Source) -> Option<(u32, u32)> {
    if at.value.is_null() {
        return Some((NOWHERE, NOWHERE));
    }
    let offset = |key| {
        let utf16 = at.get(key).and_then(|offset| offset.count()).ok()?;
        let byte = source.to_byte(utf16);
        Some(if source.to_utf16(byte) == utf16 { byte } else { NOWHERE })
    };
    Some((offset("0")?, offset("1")?))
}

fn read_joiner(operator: Input) -> Exported<Binding> {
    keyword(operator)?.choice(CompoundOperatorValue::from_name, "'and' or 'or'").map(Binding::from)
}

/// An operator or a direction may be given as its node.
fn keyword(input: Input) -> Exported<Input> {
    if input.value.is_object() { input.get("value") } else { Ok(input) }
}

fn print_node(node: &Input, action: Action) -> Exported<String> {
    let options = PrintOptions { print_width: None, ..PrintOptions::default() };
    let (mut reader, mut printer) = (JastReader::default(), Printer::new(&options));
    printer.clarifies = false;
    match action {
        Action::AppendClause | Action::ReplaceClause => printer.clause(&reader.clause(node)?),
        Action::SetOperand | Action::AppendOperand => printer.operand(&reader.operand(node)?),
        Action::ReplaceOrderBy => {
            let sort = reader.order_by(node)?;
            if !sort.fields.is_empty() {
                printer.order_by(&sort);
            }
        }
        _ => printer.order_by_field(&reader.order_by_field(node)?),
    }
    Ok(printer.out)
}

/// Counts the bytes copied in, since an array can repeat one long string until the memory is full.
#[derive(Default)]
struct Budget(usize);

impl Budget {
    #[inline(never)]
    fn spend(&mut self, text: &str) -> Exported<()> {
        self.0 += text.len();
        // No code unit takes more than four bytes.
        if self.0 > 4 * MAX_LENGTH {
            return Err(Error::new("too-long", &["The parts are together longer than a query may be"]));
        }
        Ok(())
    }
}

fn blame(error: Error, list: &str, index: usize) -> Error {
    Error { message: [&item_name(list, index), ": ", &error.message].concat(), ..error }
}

#[inline(never)]
fn convert(refusal: Refusal) -> Error {
    Source::new(refusal.source.to_owned()).convert_error(refusal.error)
}
