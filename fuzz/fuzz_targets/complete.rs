//! Completion and hover answer at any cursor, with ranges that lie in the text. A `^` marks the cursor.
#![no_main]

use jql_wasm::schema::Schema;
use jql_wasm::{complete, hover};
use jql_wasm_fuzz::check_range;

libfuzzer_sys::fuzz_target!(|marked: &str| {
    let cursor = marked.find('^').unwrap_or(marked.len()) as u32;
    let text = &marked.replacen('^', "", 1);
    // The offsets around it may lie inside a character, or past the end.
    for offset in cursor.saturating_sub(1)..=cursor + 1 {
        let completion = complete(text, offset, Schema::builtin());
        check_range(text, completion.from, completion.to);
        if let Some(hover) = hover(text, offset, Schema::builtin()) {
            check_range(text, hover.from, hover.to);
        }
    }
});
