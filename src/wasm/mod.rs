//! The boundary: the only module that exports to JavaScript, and the only one that knows of UTF-16 offsets.

mod constants;
mod edit;
mod flat;
mod ide;
mod input;
mod locale;
mod logic;
mod offsets;
mod options;
mod output;
mod print;
mod recent;
mod schema;
mod store;
mod syntax;
mod text;
mod value;

use wasm_bindgen::prelude::*;

// Smaller and faster than the standard library's allocator.
#[cfg(target_arch = "wasm32")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

/// The package calls this first on each new instance.
#[wasm_bindgen]
pub fn start() {
    crate::text::surrogate::use_stand_ins();
    std::panic::set_hook(Box::new(|info| {
        console_error_panic_hook::hook(info);
        // The trap that would follow has no message.
        let error = js_sys::Error::new(&info.to_string());
        error.set_name("Panic");
        wasm_bindgen::throw_val(error.into());
    }));
}

#[cfg(all(test, target_arch = "wasm32"))]
mod tests;
