//! The tree and the tokens lose no text, and every string reads back from its quoted form.
#![no_main]

use jql_wasm::{parse, quote, references, syntax_tree, tokenize, unquote};
use jql_wasm_fuzz::{check_range, descendants};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let tree = syntax_tree(text);
    let leaves: String =
        descendants(tree.root()).iter().filter(|node| node.is_token()).map(|node| node.text()).collect();
    assert_eq!(leaves, text);
    let tokens: String = tokenize(text).iter().map(|token| &text[token.from as usize..token.to as usize]).collect();
    assert_eq!(tokens, text);
    parse(text).errors.iter().for_each(|error| check_range(text, error.from, error.to));
    references(text).iter().for_each(|reference| check_range(text, reference.from, reference.to));

    let quoted = quote(text);
    assert_eq!(unquote(&quoted), text);
    assert_eq!(parse(&format!("a = {quoted}")).errors, []);
});
