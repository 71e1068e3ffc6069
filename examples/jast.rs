//! Prints the Jast and the tokens of queries as JSON, with byte offsets. Reads one JSON string from each line:
//!
//! ```sh
//! echo '"status = Open"' | cargo run --example jast
//! ```

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for line in std::io::stdin().lines() {
        let text: String = serde_json::from_str(&line?)?;
        println!("{}", serde_json::json!({ "jast": jql_wasm::parse(&text), "tokens": jql_wasm::tokenize(&text) }));
    }
    Ok(())
}
