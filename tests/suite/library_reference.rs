//! docs/library.md ends with a reference that is made from the comments in src/library/.
//! `UPDATE_DOCS=1 cargo test library_reference` writes it again.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};

const HEADING: &str = "## Reference\n";
const INDENT: &str = "    ";

const LAYERS: [&str; 2] = ["core", "course"];

#[derive(Default)]
struct Class {
    name: String,
    superclass: Option<String>,
    comment: String,
    /// Each comment with the patterns of the methods that it stands before.
    groups: Vec<(String, Vec<String>)>,
    /// Of all its methods, described or not.
    patterns: Vec<String>,
}

/// Adds what a file says to the classes that it defines or extends. Each part's heading starts a
/// line, and has the part's comment, if there is one, just above it.
fn read_parts(source: &str, classes: &mut BTreeMap<String, Class>) {
    let is_heading = |line: &str| {
        line.starts_with(char::is_alphabetic)
            && (line.starts_with("class ") && line.contains(" [") || line.ends_with(" extend ["))
    };
    let mut lines = source.lines();
    let mut comment = String::new();
    while let Some(line) = lines.next() {
        if !is_heading(line) {
            comment = if line.is_empty() { String::new() } else { format!("{comment} {line}") };
            continue;
        }
        let (heading, rest) = line.split_once(" [").unwrap();
        let defined = heading.strip_prefix("class ");
        let name = defined.unwrap_or(heading).split(' ').next().unwrap();
        let class = classes.entry(name.into()).or_default();
        if let Some(defined) = defined {
            let superclass = defined.split_once(" : ").map_or("Object", |names| names.1);
            class.name = name.into();
            class.superclass = (!matches!(name, "Object" | "Class")).then(|| superclass.into());
        }
        if !comment.is_empty() {
            class.comment = one_line(std::mem::take(&mut comment).trim().trim_matches('"'));
        }
        if rest.ends_with(']') {
            continue;
        }
        let body: Vec<&str> = lines.by_ref().take_while(|&line| line != "]").collect();
        class.patterns.extend(body.iter().copied().filter_map(pattern));
        class.groups.extend(body.join("\n").split("\n\n").filter_map(|paragraph| {
            let (comment, methods) =
                paragraph.trim_start().strip_prefix('"')?.split_once("\"\n")?;
            let patterns: Vec<String> = methods.lines().filter_map(pattern).collect();
            (!patterns.is_empty()).then(|| (one_line(comment), patterns))
        }));
    }
}

fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The selector and argument names, if a line starts a method.
fn pattern(line: &str) -> Option<String> {
    let line = line.strip_prefix(INDENT).filter(|line| !line.starts_with([' ', ']']))?;
    let end = [" [", " <primitive:"].iter().filter_map(|body| line.find(body)).min()?;
    Some(line[..end].into())
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|it| it.unwrap().path()).collect();
    paths.sort();
    paths
}

/// The public classes of the course's dialect, by name.
fn library() -> Vec<Class> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/library");
    let subjects = LAYERS.iter().flat_map(|layer| entries(&root.join(layer)));
    let mut classes = BTreeMap::new();
    for path in subjects.flat_map(|subject| entries(&subject)) {
        read_parts(&fs::read_to_string(path).unwrap(), &mut classes);
    }
    classes.into_values().filter(|class| !class.comment.starts_with("Private")).collect()
}

/// The subclasses of a class, each followed by its own, with their depths.
fn below<'a>(classes: &'a [Class], parent: Option<&str>, depth: usize) -> Vec<(usize, &'a Class)> {
    let children = classes.iter().filter(|class| class.superclass.as_deref() == parent);
    let family = |class: &'a Class| {
        [vec![(depth, class)], below(classes, Some(&class.name), depth + 1)].concat()
    };
    children.flat_map(family).collect()
}

fn reference(classes: &[Class]) -> Result<String, std::fmt::Error> {
    let link = |name: &str| format!("[{name}](#{})", name.to_lowercase());
    let hierarchy = below(classes, None, 0);
    let mut text = format!(
        "{HEADING}\nMade from the comments in `src/library/`. \
         A pattern that starts with `class` is sent to the class.\n\n"
    );
    for &(depth, class) in &hierarchy {
        let name = if class.groups.is_empty() {
            format!("{}: {}", class.name, class.comment)
        } else {
            link(&class.name)
        };
        writeln!(text, "{}- {name}", "  ".repeat(depth))?;
    }
    for (_, class) in hierarchy.into_iter().filter(|(_, class)| !class.groups.is_empty()) {
        let parent = class
            .superclass
            .as_ref()
            .map(|name| format!(" Inherits from {name}."))
            .unwrap_or_default();
        writeln!(
            text,
            "\n### {}\n\n{}{parent}\n\n| messages | meaning |\n|---|---|",
            class.name, class.comment
        )?;
        for (comment, patterns) in &class.groups {
            let messages = format!("`{}`", patterns.join("`, `"));
            writeln!(
                text,
                "| {} | {} |",
                messages.replace('|', "\\|"),
                comment.replace('|', "\\|")
            )?;
        }
    }
    Ok(text)
}

#[test]
fn the_reference_matches_the_library() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/library.md");
    let page = fs::read_to_string(&path).unwrap();
    let guide = page.split(HEADING).next().unwrap();
    let expected = guide.to_owned() + &reference(&library()).unwrap();
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::write(path, expected).unwrap();
    } else {
        assert!(page == expected, "docs/library.md has drifted: run this test with UPDATE_DOCS=1");
    }
}

/// A method outside every described group must be private or override a described one.
#[test]
fn every_public_selector_is_described() {
    let selector = |pattern: &str| -> String {
        let words: Vec<&str> =
            pattern.strip_prefix("class ").unwrap_or(pattern).split(' ').collect();
        words.into_iter().step_by(2).collect()
    };
    let classes = library();
    let patterns = classes.iter().flat_map(|class| &class.groups).flat_map(|group| &group.1);
    let described: Vec<String> = patterns.map(|pattern| selector(pattern)).collect();
    for class in &classes {
        for name in class.patterns.iter().map(|it| selector(it)) {
            let is_private =
                name.starts_with(['_', '"']) || name.starts_with("pushMark") || name == "restart";
            assert!(
                is_private || described.contains(&name),
                "{}>>{name} has no comment",
                class.name
            );
        }
    }
}
