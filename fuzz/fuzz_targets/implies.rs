//! Two queries, a line each. `implies` never panics, and agrees with AND and OR.
#![no_main]

use jql_wasm::jast::CompoundOperatorValue::{And, Or};
use jql_wasm::schema::{Field, Schema};
use jql_wasm::{combine, implies, parse};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (a, b) = text.split_once('\n').unwrap_or((text, "created > -1d"));
    let app = Schema::new(
        vec![
            Field::new("status", "string").many(false).values(&["Open", "Done"]).closed(),
            Field::new("priority", "string").order(&["Low", "High"]),
            Field::new("created", "datetime").many(false),
            Field::new("a", "number").many(false),
        ],
        Vec::new(),
    );
    for schema in [Schema::builtin(), &app] {
        let Ok(is_implied) = implies(a, b, schema) else { return };
        let (Ok(both), Ok(either)) = (combine(&[a, b], And), combine(&[a, b], Or)) else { return };
        assert_eq!(implies(&both, a, schema), Ok(true));
        // `combine` passes over a query without a condition.
        if [a, b].iter().all(|query| parse(query).query.r#where.is_some()) {
            assert_eq!(implies(&either, b, schema), Ok(is_implied));
        }
    }
});
