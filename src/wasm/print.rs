//! `format` and `print`.

use super::jast_reader::JastReader;
use super::output::{Exported, WRONG_TYPE, refuse};
use super::source::Source;
use crate::diagnostic::Error;
use crate::print::{self, OperatorCase, PrintOptions, Printer};
use wasm_bindgen::prelude::*;

/// What `print` is given, and how it is printed. `core/print.ts` has the same numbers.
const QUERY: u8 = 0;
const LIKE_ATLASKIT: u8 = 1;
const CLAUSE: u8 = 2;
const OPERAND: u8 = 3;
const SORT_FIELD: u8 = 4;

/// A negative width stands for none, and the cases count in the order of their enum.
fn options(width: i32, case: u8, like_atlaskit: bool) -> PrintOptions {
    let operator_case = [OperatorCase::Upper, OperatorCase::Lower, OperatorCase::Preserve][usize::from(case % 3)];
    PrintOptions { print_width: usize::try_from(width).ok(), operator_case, like_atlaskit }
}

#[wasm_bindgen]
pub fn format(text: String, length: u32, width: i32, case: u8) -> Exported<String> {
    let source = Source::new(text, length);
    print::format(&source.text, &options(width, case, false)).map_err(|mut error| {
        source.convert_diagnostics(&mut error.diagnostics);
        refuse(error)
    })
}

/// Only a query is checked here. The other nodes are fragments, which `transform` checks.
#[wasm_bindgen]
pub fn print(tape: &str, what: u8, width: i32, case: u8) -> Exported<String> {
    let options = options(width, case, what == LIKE_ATLASKIT);
    let (mut reader, mut printer) = (JastReader::new(tape, options.like_atlaskit), Printer::new(&options));
    printer.clarifies = false;
    match what {
        QUERY | LIKE_ATLASKIT => printer.out = print::print_query(&reader.query(), &options),
        CLAUSE => printer.clause(&reader.clause()),
        OPERAND => printer.operand(&reader.operand()),
        SORT_FIELD => printer.order_by_field(&reader.order_by_field()),
        _ => printer.order_by(&reader.order_by()),
    }
    if let Some(word) = reader.unknown_word {
        return Err(refuse(Error::new(
            WRONG_TYPE,
            &["jast is malformed: it has the operator or direction '", word, "'"],
        )));
    }
    if what == QUERY {
        print::check_printed(&printer.out).map_err(|error| refuse(Source::convert_error(&printer.out, error)))?;
    }
    Ok(printer.out)
}
