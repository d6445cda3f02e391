//! Draws the sampled stacks as an SVG: callees stand on their callers, each as wide as its share of
//! the samples. It has no script, so it looks the same in a browser and in a document.

use super::samples::{Samples, percentage};
use crate::cli::observing::{is_library, one_line};
use crate::runtime::{FunctionId, Runtime};
use unicode_width::UnicodeWidthChar;

/// All in pixels.
const WIDTH: f64 = 1200.0;
const MARGIN: f64 = 10.0;
const HEADER: f64 = 56.0;
const ROW: f64 = 18.0;
const PADDING: f64 = 4.0;
const NARROWEST: f64 = 0.5;
/// Of a character in a monospaced font of 12 pixels.
const CHARACTER_WIDTH: f64 = 7.3;

struct Bar {
    name: String,
    colour: String,
    row: usize,
    /// How many samples lie to its left.
    start: u64,
    samples: u64,
}

pub fn draw(runtime: &Runtime, samples: &Samples, title: &str) -> String {
    let scale = (WIDTH - 2.0 * MARGIN) / samples.count.max(1) as f64;
    let bars = lay_out(runtime, samples, scale);
    let rows = bars.iter().map(|bar| bar.row + 1).max().unwrap_or(1);
    let height = HEADER + rows as f64 * ROW + MARGIN;
    let (title, count) = (escaped(title), samples.count);
    let mut svg = format!(
        r##"<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}"
 viewBox="0 0 {WIDTH} {height}" font-family="monospace" font-size="12">
<rect width="100%" height="100%" fill="#fff"/>
<text x="{MARGIN}" y="24" font-size="16" font-weight="bold">{title}</text>
<text x="{MARGIN}" y="43" fill="#555">{count} samples. Callees stand on their callers;
the program's methods are orange and the library's blue.</text>
"##
    );
    for Bar { name, colour, row, start, samples } in bars {
        let (x, width) = (MARGIN + start as f64 * scale, samples as f64 * scale);
        let y = height - MARGIN - (row + 1) as f64 * ROW;
        svg += &format!(
            "<g><title>{}: {samples} samples, {:.1}%</title>\
             <rect x=\"{x:.1}\" y=\"{y}\" width=\"{width:.1}\" height=\"{ROW}\" fill=\"{colour}\" \
             stroke=\"#fff\" stroke-width=\"0.5\"/><text x=\"{:.1}\" y=\"{}\">{}</text></g>\n",
            escaped(&name),
            percentage(samples, count),
            x + PADDING,
            y + ROW - 5.0,
            escaped(&label(&name, width)),
        );
    }
    svg + "</svg>\n"
}

/// Callees are in the order of their names, so that two profiles of one program look alike.
fn lay_out(runtime: &Runtime, samples: &Samples, scale: f64) -> Vec<Bar> {
    let grey = || "#d4d4d4".to_owned();
    let root = Bar { name: "all".into(), colour: grey(), row: 0, start: 0, samples: samples.count };
    let (mut bars, mut waiting) = (Vec::new(), vec![(root, 0)]);
    while let Some((bar, node)) = waiting.pop().filter(|(bar, _)| bar.samples > 0) {
        let name = |step: Option<FunctionId>| {
            step.map_or("(outer frames not read)".into(), |function| {
                runtime.function_name(function)
            })
        };
        let children = samples.tree[node].children.iter();
        let mut children: Vec<_> = children.map(|&(step, node)| (name(step), step, node)).collect();
        children.sort_by(|a, b| a.0.cmp(&b.0));
        let mut start = bar.start;
        for (name, step, node) in children {
            let samples = samples.tree[node].samples;
            if samples as f64 * scale >= NARROWEST {
                let colour = step.map_or_else(grey, |function| colour(runtime, function, &name));
                waiting.push((Bar { name, colour, row: bar.row + 1, start, samples }, node));
            }
            start += samples;
        }
        bars.push(bar);
    }
    bars
}

/// The shade depends on the name alone, and tells neighbours apart.
fn colour(runtime: &Runtime, function: FunctionId, name: &str) -> String {
    let shade = (fxhash::hash64(name) >> 32) % 60;
    if is_library(runtime, function) {
        format!("rgb({},{},240)", 130 + shade, 180 + shade / 2)
    } else {
        format!("rgb(250,{},{})", 150 + shade, 90 + shade / 2)
    }
}

/// As much of the name as fits in a bar.
fn label(name: &str, width: f64) -> String {
    let room = ((width - 2.0 * PADDING) / CHARACTER_WIDTH) as usize;
    let fitting = |room: usize| -> String {
        let mut used = 0;
        let fits = |character: &char| {
            used += character.width().unwrap_or(1);
            used <= room
        };
        name.chars().take_while(fits).collect()
    };
    match fitting(room) {
        whole if whole == name => whole,
        _ if room < 4 => String::new(),
        _ => fitting(room - 1) + "…",
    }
}

/// Selectors such as `<` and `&` must stay text, and XML has no way to hold a control character.
fn escaped(text: &str) -> String {
    one_line(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
