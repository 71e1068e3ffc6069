//! `parse`, `tokenize` and `syntaxTree`.

use super::flat::Writer;
use super::output::{Exported, to_js};
use super::source::Source;
use crate::jast::{self, OperatorValue, PredicateOperatorValue};
use crate::syntax::{self, SyntaxKind};
use js_sys::Array;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// Writes the flat Jast, adds the syntax errors to `errors`, and returns where the Jast is.
#[wasm_bindgen]
pub fn parse(text: JsValue, errors: &Array) -> Exported<usize> {
    let source = Source::read(text)?;
    let mut jast = jast::parse(&source.text);
    source.convert_diagnostics(&mut jast.errors);
    for error in &jast.errors {
        errors.push(&to_js(error));
    }
    let mut writer = Writer::new(&source);
    writer.query(&jast.query);
    Ok(writer.finish())
}

/// Writes the flat tokens, and returns where they are.
#[wasm_bindgen]
pub fn tokenize(text: JsValue) -> Exported<usize> {
    let source = Source::read(text)?;
    let mut writer = Writer::new(&source);
    writer.tokens(&syntax::tokenize(&source.text));
    Ok(writer.finish())
}

/// The operators and then the predicates, in the order that the flat Jast counts them, separated by commas.
#[wasm_bindgen(js_name = operatorNames)]
pub fn operator_names() -> String {
    let operators = OperatorValue::ALL.iter().map(|operator| operator.as_str());
    let predicates = PredicateOperatorValue::ALL.iter().map(|predicate| predicate.as_str());
    operators.chain(predicates).fold(String::new(), |names, name| names + name + ",")
}

/// A node of the lossless tree. Its leaves, in order, cover all the text.
#[derive(Serialize, Tsify)]
pub struct SyntaxNode {
    kind: SyntaxKind,
    from: u32,
    to: u32,
    /// Absent for a token.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    children: Option<Vec<SyntaxNode>>,
}

#[wasm_bindgen(js_name = syntaxTree, unchecked_return_type = "SyntaxNode")]
pub fn syntax_tree(text: JsValue) -> Exported {
    fn convert(node: syntax::SyntaxNode, source: &Source) -> SyntaxNode {
        let children = (!node.is_token()).then(|| node.children().map(|child| convert(child, source)).collect());
        SyntaxNode { kind: node.kind(), from: source.to_utf16(node.from()), to: source.to_utf16(node.to()), children }
    }
    let source = Source::read(text)?;
    let root = convert(syntax::syntax_tree(&source.text).root(), &source);
    Ok(to_js(&root))
}
