//! Chooses how one instruction's handler reaches the next.
//!
//! Stable Rust does not promise tail calls, and a handler that called the next would overflow the
//! native stack in a moment. LLVM does make them in optimised builds for the targets below, and
//! `tools/check_tail_calls.py` checks that it has. Every other build gets a trampoline loop.

use std::env;

fn main() {
    let variable = |name: &str| env::var(name).unwrap_or_default();
    let is_optimised = ["2", "3"].contains(&variable("OPT_LEVEL").as_str());
    let is_known_target = ["x86_64", "aarch64"]
        .contains(&variable("CARGO_CFG_TARGET_ARCH").as_str())
        && env::var_os("CARGO_CFG_UNIX").is_some();
    let is_excluded =
        ["CARGO_CFG_DEBUG_ASSERTIONS", "CARGO_CFG_FUZZING", "CARGO_FEATURE_TRAMPOLINE"]
            .iter()
            .any(|name| env::var_os(name).is_some());
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(tail_calls)");
    if is_optimised && is_known_target && !is_excluded {
        println!("cargo::rustc-cfg=tail_calls");
    }
}
