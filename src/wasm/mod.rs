//! The boundary: the only module that exports to JavaScript, and the only one that knows of UTF-16 offsets.

mod edit;
mod flat;
mod ide;

mod jast_reader;
mod output;
mod print;
mod schema;
mod source;
mod syntax;
mod tape;
mod text;
mod value;

// Smaller and faster than the standard library's allocator.
#[cfg(target_arch = "wasm32")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

/// Shows a panic's message. A release build leaves the messages out, and the package reports the trap instead.
#[cfg(all(debug_assertions, not(test)))]
#[wasm_bindgen::prelude::wasm_bindgen(start, private)]
fn show_panics() {
    console_error_panic_hook::set_once();
}

#[cfg(all(test, target_arch = "wasm32"))]
mod tests;
