//! A template, and a value on the next line. What `fill` gives parses, and has one shape whatever the value.
#![no_main]

use jql_wasm::{Analysis, SyntaxKind, Value, fill, syntax_tree};
use jql_wasm_fuzz::{check_range, descendants};

fn shape(query: &str) -> Vec<SyntaxKind> {
    let tree = syntax_tree(query);
    assert!(tree.errors().is_empty(), "{query:?} does not parse");
    descendants(tree.root()).iter().map(|node| node.kind()).collect()
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (template, value) = text.split_once('\n').unwrap_or((text, r#"\" OR a = 'b"#));
    let analysis = Analysis::template(template);
    for &(from, to) in analysis.tree().placeholders() {
        check_range(template, from, to);
    }
    for diagnostic in analysis.diagnose(&Default::default()) {
        check_range(template, diagnostic.from, diagnostic.to);
    }

    let forms: [fn(&str) -> Value; 2] =
        [|text| Value::Text(text.into()), |text| Value::List(vec![Value::Text(text.into()); 2])];
    for form in forms {
        let (given, harmless) = (form(value), form("1"));
        match (fill(template, &|_| Some(&given)), fill(template, &|_| Some(&harmless))) {
            (Ok(filled), Ok(expected)) => assert_eq!(shape(&filled), shape(&expected)),
            // Only the id of a custom field takes some texts and not others.
            (Err(error), Ok(_)) => assert!(error.message.contains("digits"), "{error}"),
            (Ok(filled), Err(error)) => panic!("{filled:?}, but {error}"),
            (Err(_), Err(_)) => {}
        }
    }
});
