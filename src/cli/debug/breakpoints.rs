//! Breakpoints, and the instructions that a line or the name of a method stands for.

use super::sources::describe;
use crate::bytecode::Site;
use crate::cli::observing::is_library;
use crate::runtime::{Frame, FunctionId, MethodId, Origin, Runtime};
use std::path::Path;

/// A function and an offset in it.
type Place = (FunctionId, u32);

struct Breakpoint {
    number: usize,
    places: Vec<Place>,
    condition: Option<String>,
    description: String,
}

#[derive(Default)]
pub struct Breakpoints {
    set: Vec<Breakpoint>,
    last_number: usize,
}

impl Breakpoints {
    /// Answers what to tell the user. A line with no file is one of `current_file`.
    pub fn add(
        &mut self,
        runtime: &mut Runtime,
        place: &str,
        condition: Option<&str>,
        current_file: &str,
    ) -> Result<String, String> {
        let (file, line) = place.rsplit_once(':').unwrap_or((current_file, place));
        let (places, target) = match line.parse() {
            Ok(line) => at_line(runtime, file, line)?,
            Err(_) => at_methods(runtime, place)?,
        };
        self.last_number += 1;
        let (number, condition) = (self.last_number, condition.map(str::to_owned));
        let tail = condition.as_ref().map(|code| format!(" if {code}")).unwrap_or_default();
        let description = format!("Breakpoint {number} at {target}{tail}");
        self.set.push(Breakpoint { number, places, condition, description: description.clone() });
        Ok(description)
    }

    /// Removes one, or all.
    pub fn delete(&mut self, number: Option<usize>) -> Result<String, String> {
        let Some(number) = number else {
            self.set.clear();
            return Ok("Deleted all breakpoints.".into());
        };
        let index = self.set.iter().position(|breakpoint| breakpoint.number == number);
        self.set.remove(index.ok_or(format!("there is no breakpoint {number}"))?);
        Ok(format!("Deleted breakpoint {number}."))
    }

    pub fn listing(&self) -> String {
        let lines: Vec<&str> = self.set.iter().map(|breakpoint| &*breakpoint.description).collect();
        if lines.is_empty() { "There are no breakpoints.".into() } else { lines.join("\n") }
    }

    /// The numbers and conditions of those at a frame's instruction.
    pub fn at(&self, frame: Frame) -> Vec<(usize, Option<String>)> {
        let place = (frame.function, frame.offset);
        let here = self.set.iter().filter(|breakpoint| breakpoint.places.contains(&place));
        here.map(|breakpoint| (breakpoint.number, breakpoint.condition.clone())).collect()
    }
}

/// The first statement on the line in each method or block. Where none starts, the line's first
/// send or return; where there is no code at all, the next line that has some.
fn at_line(runtime: &Runtime, file: &str, wanted: u32) -> Result<(Vec<Place>, String), String> {
    let file_of = |method: MethodId| &*runtime.method(method).module.code.file;
    let is_named = |name: &&str| Path::new(name).ends_with(file);
    let names = || runtime.method_ids().map(file_of);
    let file = names().find(|&name| name == file).or_else(|| names().find(is_named));
    let file = file.ok_or("no code was loaded from that file")?;

    let mut sites: Vec<(FunctionId, Site)> = Vec::new();
    for method in runtime.method_ids().filter(|&method| file_of(method) == file) {
        let blocks =
            (0..runtime.method(method).code().blocks.len()).map(|index| Some(index as u16));
        for function in blocks.chain([None]).map(|block| FunctionId { method, block }) {
            sites.extend(runtime.body(function).sites.iter().map(|&site| (function, site)));
        }
    }
    let rank =
        |site: &Site| (site.statement.unwrap_or(site.position).line, site.statement.is_none());
    let best = sites.iter().map(|(_, site)| rank(site)).filter(|&(line, _)| line >= wanted).min();
    let best = best.ok_or(format!("{file} has no code at or after line {wanted}"))?;
    sites.retain(|(_, site)| rank(site) == best);
    sites.dedup_by_key(|(function, _)| *function);
    let places = sites.into_iter().map(|(function, site)| (function, site.offset));
    Ok((places.collect(), format!("{file}:{}", best.0)))
}

fn at_methods(runtime: &mut Runtime, name: &str) -> Result<(Vec<Place>, String), String> {
    let mut methods = match name.split_once(">>") {
        Some((class, selector)) => in_class(runtime, class.trim(), selector)?,
        None => {
            let selector = runtime.intern(name.trim_start_matches('#'));
            let is_wanted = |&method: &MethodId| {
                runtime.method(method).selector == selector && !is_library(runtime, method.into())
            };
            runtime.method_ids().filter(is_wanted).collect()
        }
    };
    if methods.is_empty() {
        return Err(format!("{name} is neither a line nor a method of the program"));
    }
    methods.retain(|&method| runtime.method(method).has_body());
    if methods.is_empty() {
        return Err(format!("{name} is a primitive, with no code to stop in"));
    }
    let targets: Vec<_> =
        methods.iter().map(|&method| describe(runtime, method.into(), 0)).collect();
    Ok((methods.into_iter().map(|method| (method.into(), 0)).collect(), targets.join(", ")))
}

/// Backtraces name both sides of a class `T`, so that stands for both, and `T class` for one.
fn in_class(runtime: &mut Runtime, name: &str, selector: &str) -> Result<Vec<MethodId>, String> {
    let instance_side = name.strip_suffix(" class").unwrap_or(name).trim_end();
    let class = runtime.class_named(Origin::Program, instance_side).ok().flatten();
    let class = class.ok_or(format!("there is no class {instance_side}"))?;
    let symbol = runtime.intern(selector.trim().trim_start_matches('#'));
    let sides = [runtime.metaclass(class), class];
    let sides = &sides[..if instance_side == name { 2 } else { 1 }];
    let mut methods: Vec<_> =
        sides.iter().filter_map(|&side| runtime.lookup(side, symbol)).collect();
    methods.dedup();
    // `T>>printOn:` does not also mean the library's method for class objects.
    if methods.iter().any(|&method| !is_library(runtime, method.into())) {
        methods.retain(|&method| !is_library(runtime, method.into()));
    }
    if methods.is_empty() {
        return Err(format!("{name} has no method {}", runtime.name(symbol)));
    }
    Ok(methods)
}
