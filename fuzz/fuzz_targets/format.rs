//! Formatting keeps the tree and is idempotent, at any width.
#![no_main]

use jql_wasm::{OperatorCase, PrintOptions, format, parse};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut options = PrintOptions::default();
    options.print_width = Some(text.len() * 7 % 60);
    options.operator_case = [OperatorCase::Upper, OperatorCase::Lower, OperatorCase::Preserve][text.len() % 3];
    let Ok(formatted) = format(text, &options) else { return assert!(!parse(text).errors.is_empty()) };
    assert_eq!(format(&formatted, &options).as_ref(), Ok(&formatted));
    assert_eq!(format(&formatted, &PrintOptions::default()), format(text, &PrintOptions::default()));
});
