//! Prints the Jast, tokens and lossless tree of queries as JSON, with byte offsets. Reads one JSON string from each line:
//!
//! ```sh
//! echo '"status = Open"' | cargo run --example jast
//! ```

use jql_wasm::{SyntaxNode, parse, syntax_tree, tokenize};
use serde_json::{Value, json};

fn tree(node: SyntaxNode) -> Value {
    let mut value = json!({ "kind": node.kind(), "from": node.from(), "to": node.to() });
    if !node.is_token() {
        value["children"] = node.children().map(tree).collect();
    }
    value
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for line in std::io::stdin().lines() {
        let text: String = serde_json::from_str(&line?)?;
        let tree = tree(syntax_tree(&text).root());
        println!("{}", json!({ "jast": parse(&text), "tokens": tokenize(&text), "tree": tree }));
    }
    Ok(())
}
