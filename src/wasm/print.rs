//! `format` and `print`.

use super::input::Input;
use super::jast_reader::JastReader;
use super::output::Exported;
use super::source::Source;
use crate::print::{self, OperatorCase, PrintOptions};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn format(text: JsValue, options: JsValue) -> Exported<String> {
    let source = Source::read(text)?;
    let options = read_options(options, PrintOptions::default())?;
    print::format(&source.text, &options).map_err(|error| source.convert_error(error))
}

#[wasm_bindgen]
pub fn print(jast: JsValue, options: JsValue) -> Exported<String> {
    let options = read_options(options, PrintOptions::default())?;
    let jast = Input::new(jast, "jast");
    let mut reader = JastReader::default();
    if options.operator_case == OperatorCase::Preserve {
        reader.represents = jast.get("represents")?.value.dyn_into().ok();
    }
    let query = reader.query(&jast.get("query")?)?;
    print::print_checked(&query, &options)
        .map_err(|error| Source::new(print::print_query(&query, &options)).convert_error(error))
}

#[wasm_bindgen(js_name = printLikeAtlaskit)]
pub fn print_like_atlaskit(jast: JsValue, options: JsValue) -> Exported<String> {
    let defaults = PrintOptions { print_width: Some(100), operator_case: OperatorCase::Preserve, like_atlaskit: true };
    let options = read_options(options, defaults)?;
    let Some(query) = Input::new(jast, "jast").get("query")?.optional() else { return Ok(String::new()) };
    let mut reader = JastReader::default();
    reader.trusts_text = true;
    Ok(print::print_query(&reader.query(&query)?, &options))
}

fn read_options(input: JsValue, mut options: PrintOptions) -> Exported<PrintOptions> {
    let Some(input) = Input::new(input, "options").optional() else { return Ok(options) };
    let width = input.get("printWidth")?;
    if !width.value.is_undefined() {
        options.print_width = width.optional().map(|width| width.count()).transpose()?.map(|width| width as usize);
    }
    if let Some(case) = input.get("operatorCase")?.optional() {
        let parse = |name: &str| match name {
            "upper" => Some(OperatorCase::Upper),
            "lower" => Some(OperatorCase::Lower),
            "preserve" => Some(OperatorCase::Preserve),
            _ => None,
        };
        options.operator_case = case.choice(parse, "'upper', 'lower' or 'preserve'")?;
    }
    Ok(options)
}
