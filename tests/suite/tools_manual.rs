//! Replays the terminal sessions in docs/tools.md, and checks that each tool's help has an example.

use crate::support::{command, project_path, run, stvm};
use std::fs;

const PROMPTS: [&str; 3] = ["st> ", "..> ", "debug> "];

#[test]
fn every_session_in_the_manual_is_what_happens() {
    let page = fs::read_to_string(project_path("docs/tools.md")).unwrap();
    let sessions = page.split("```console").skip(1).map(|rest| rest.split("\n```").next().unwrap());
    let mut replayed = 0;
    for session in sessions {
        let folder = tempfile::tempdir().unwrap();
        for step in session.split("\n$ ").skip(1) {
            let (typed, shown) = step.split_once('\n').unwrap();
            if let Some(file) = typed.strip_prefix("cat ") {
                fs::write(folder.path().join(file), shown).unwrap();
                continue;
            }
            let (mut input, mut output) = (String::new(), String::new());
            for line in shown.lines() {
                match PROMPTS.iter().find_map(|prompt| line.strip_prefix(prompt)) {
                    Some(entry) => input += &format!("{entry}\n"),
                    None => output += &format!("{line}\n"),
                }
            }
            let outcome = run(command(typed.split(' ').skip(1)).current_dir(&folder), input);
            assert_eq!(outcome.stdout + &outcome.stderr, output, "{typed}");
            replayed += 1;
        }
    }
    assert_eq!(replayed, 3);
}

#[test]
fn each_help_has_an_example() {
    for tool in ["repl", "trace", "debug", "profile"] {
        let help = stvm(&[tool, "--help"]).success();
        assert!(help.contains(&format!("Example:\n  stvm {tool} ")), "{help}");
    }
}
