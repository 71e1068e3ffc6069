//! Every fix applies and changes something, and the edits of `fix` lead to its text.
#![no_main]

use jql_wasm::{FixOptions, diagnose, fix};
use jql_wasm_fuzz::{apply, check_range};

libfuzzer_sys::fuzz_target!(|text: &str| {
    for diagnostic in diagnose(text, &Default::default()) {
        check_range(text, diagnostic.from, diagnostic.to);
        diagnostic.fixes.iter().for_each(|fix| assert_ne!(apply(text, &fix.edits), text));
    }
    let mut options = FixOptions::default();
    options.r#unsafe = text.len().is_multiple_of(2);
    let fixed = fix(text, &options);
    assert_eq!(apply(text, &fixed.edits), fixed.text);
});
