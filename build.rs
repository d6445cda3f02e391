//! Chooses how one instruction's handler reaches the next, and how the binary is linked.

use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=STVM_SHARED_LIBC");
    println!("cargo::rustc-check-cfg=cfg(tail_calls)");
    let is_release = ["2", "3"].contains(&variable("OPT_LEVEL").as_str())
        && !is_set("CARGO_CFG_DEBUG_ASSERTIONS")
        && !is_set("CARGO_CFG_FUZZING");
    if is_release && has_tail_calls() {
        println!("cargo::rustc-cfg=tail_calls");
    }
    if is_release && can_link_statically() {
        link_statically();
    }
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_default()
}

fn is_set(name: &str) -> bool {
    env::var_os(name).is_some()
}

/// Stable Rust does not promise tail calls, and a handler that called the next would overflow the
/// native stack in a moment. LLVM does make them in optimised builds for these targets, and
/// `tools/check_tail_calls.py` checks that it has. Every other build gets a trampoline loop.
fn has_tail_calls() -> bool {
    ["x86_64", "aarch64"].contains(&variable("CARGO_CFG_TARGET_ARCH").as_str())
        && is_set("CARGO_CFG_UNIX")
        && !is_set("CARGO_FEATURE_TRAMPOLINE")
}

const C_ARCHIVES: [&str; 4] = ["libc.a", "libm.a", "libgcc.a", "libgcc_eh.a"];

/// Only where it is tested, if the system has the archives and the user has not said how to link.
fn can_link_statically() -> bool {
    // The C compiler answers with the bare name if it cannot find the file.
    let is_installed = |archive: &str| {
        let found = Command::new("cc").arg(format!("-print-file-name={archive}")).output();
        found.is_ok_and(|found| found.stdout.starts_with(b"/"))
    };
    let flags = variable("CARGO_ENCODED_RUSTFLAGS");
    [variable("HOST"), variable("TARGET")] == ["x86_64-unknown-linux-gnu"; 2]
        && !is_set("STVM_SHARED_LIBC")
        && !is_set("RUSTC_LINKER")
        && !["link", "crt-static", "sanitizer"].iter().any(|word| flags.contains(word))
        && C_ARCHIVES.into_iter().all(is_installed)
}

/// Shared libraries would be a third of a small program's start-up time and memory. A package
/// cannot ask for `crt-static`, so the names that rustc links are made to lead to the archives.
fn link_statically() {
    let folder = PathBuf::from(variable("OUT_DIR")).join("static");
    let group = format!("GROUP({})", C_ARCHIVES.map(|name| format!("-l:{name}")).join(" "));
    fs::create_dir_all(&folder).expect("OUT_DIR is writable");
    for library in ["c", "m", "gcc_s", "dl", "pthread", "rt", "util"] {
        fs::write(folder.join(format!("lib{library}.so")), &group).expect("OUT_DIR is writable");
    }
    // Cargo may keep this output for sources that have moved, so it names nothing among them.
    let script = folder.join("seldom.ld");
    fs::write(&script, include_str!("src/seldom.ld")).expect("OUT_DIR is writable");
    let paths = [format!("-L{}", folder.display()), format!("-T{}", script.display())];
    for argument in paths.iter().map(String::as_str).chain(["-static", "-no-pie"]) {
        println!("cargo::rustc-link-arg-bins={argument}");
    }
}
