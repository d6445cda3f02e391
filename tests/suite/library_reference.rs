//! docs/library.md ends with a reference that is made from the comments in src/library/.
//! `UPDATE_DOCS=1 cargo test library_reference` writes it again.

use std::fmt::Write;
use std::fs;
use std::path::Path;

const HEADING: &str = "## Reference\n";
const INDENT: &str = "    ";

struct Class {
    name: String,
    superclass: Option<String>,
    comment: String,
    /// Each comment with the patterns of the methods that it stands before.
    groups: Vec<(String, Vec<String>)>,
}

fn parse(source: &str) -> Class {
    let (comment, rest) = source[1..].split_once("\"\nclass ").expect("a comment, then the class");
    let (header, body) = rest.split_once(" [").unwrap();
    let (name, superclass) = header.split_once(" : ").unwrap_or((header, "Object"));
    let groups = body.split("\n\n").filter_map(|paragraph| {
        let (comment, methods) = paragraph.trim_start().strip_prefix('"')?.split_once("\"\n")?;
        let patterns: Vec<String> = methods.lines().filter_map(pattern).collect();
        (!patterns.is_empty()).then(|| (one_line(comment), patterns))
    });
    Class {
        name: name.into(),
        superclass: (!matches!(name, "Object" | "Class")).then(|| superclass.into()),
        comment: one_line(comment),
        groups: groups.collect(),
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

fn library() -> Vec<Class> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/library");
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let sources = paths.filter(|path| path.extension().is_some_and(|extension| extension == "st"));
    let mut classes: Vec<Class> =
        sources.map(|path| parse(&fs::read_to_string(path).unwrap())).collect();
    classes.retain(|class| !class.comment.starts_with("Private"));
    classes.sort_by(|a, b| a.name.cmp(&b.name));
    classes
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
        "{HEADING}\nMade from the comments in `src/library/`. A pattern that starts with `class` is sent to the class.\n\n"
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
        let path = format!("{}/src/library/{}.st", env!("CARGO_MANIFEST_DIR"), class.name);
        for name in
            fs::read_to_string(path).unwrap().lines().filter_map(pattern).map(|it| selector(&it))
        {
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
