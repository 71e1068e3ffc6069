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
    if !op.is_object() {
        return Err(Input::new(JsValue::UNDEFINED, "an op").wrong_type("an object"));
    }
    let op = Input::new(op.clone(), "an op");
    let action = op.get("op")?.choice(Action::from_name, "the name of an operation")?;
    let mut step = Step { action, at: None, text: String::new(), joiner: Binding::And, is_printed: false };

    let at = op.get("at")?;
    let is_absent = at.value.is_undefined() && matches!(action, AppendClause | SetOrderDirection);
    if !is_absent && !matches!(action, PrependOrderField | ReplaceOrderBy | RemoveOrderBy) {
        step.at = Some(read_position(&at, source).map_err(|_| at.wrong_type("a node's position, [from, to]"))?);
    }

    let key = match action {
        AppendClause | ReplaceClause => "clause",
        SetOperand | AppendOperand => "operand",
        PrependOrderField | ReplaceOrderField => "field",
        ReplaceOrderBy => "orderBy",
        SetOperator => return Ok(Step { text: keyword(op.get("operator")?)?.string()?, ..step }),
        SetOrderDirection => {
            let direction =
                keyword(op.get("direction")?)?.choice(OrderByDirectionValue::from_name, "'ASC' or 'DESC'")?;
            return Ok(Step { text: direction.as_str().to_owned(), ..step });
        }
        RemoveClause | RemoveOrderField | RemoveOrderBy => return Ok(step),
    };
    if action == AppendClause {
        step.joiner = read_joiner(op.get("operator")?)?;
    }
    let fragment = op.get(key)?;
    step.is_printed = fragment.value.is_object();
    step.text = match fragment.value.is_string() {
        true => fragment.string()?,
        false if step.is_printed => print_node(&fragment, action)?,
        false => return Err(fragment.wrong_type("JQL text or a Jast node")),
    };
    Ok(step)
}

/// An offset past the end or inside a character matches no node, and nor does the `null` of a node that was created.
fn read_position(at: &Input, source: &Source) -> Exported<(u32, u32)> {
    if at.value.is_null() {
        return Ok((NOWHERE, NOWHERE));
    }
    let offset = |key| {
        let utf16 = at.get(key)?.count()?;
        let byte = source.to_byte(utf16);
        Exported::Ok(if source.to_utf16(byte) == utf16 { byte } else { NOWHERE })
    };
    Ok((offset("0")?, offset("1")?))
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

fn convert(refusal: Refusal) -> Error {
    Source::new(refusal.source.to_owned()).convert_error(refusal.error)
}
