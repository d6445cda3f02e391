//! The workloads that the timed and the counted benchmarks share.

use std::fs;
use std::path::PathBuf;

/// The name and path of each program in a folder, in order of name.
pub fn programs(folder: &str) -> Vec<(String, PathBuf)> {
    let mut programs: Vec<_> = fs::read_dir(folder)
        .expect("a folder of benchmarks")
        .map(|entry| entry.expect("a readable folder").path())
        .filter(|path| path.extension().is_some_and(|ending| ending == "st" || ending == "som"))
        .filter_map(|path| Some((path.file_stem()?.to_str()?.to_owned(), path)))
        .collect();
    programs.sort();
    programs
}

/// About 5,000 lines of ordinary classes, with no main code.
pub fn large_source() -> String {
    let sample = include_str!("../sample_class.st");
    (0..100).map(|number| sample.replace("Sample", &format!("Sample{number}"))).collect()
}
