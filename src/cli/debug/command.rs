//! The debugger's commands. Whatever is not one is code to evaluate, so `n + 1` needs no `print`.

pub const HELP: &str = "\
Commands, most of which may be cut to their first letter:
  break [PLACE [if CODE]]  stop at LINE, FILE:LINE, Class>>selector or a selector; alone, list them
  delete [NUMBER]          remove one breakpoint, or all
  continue                 run to a breakpoint, a halt, an uncaught error or Ctrl-C
  step                     run to the next statement, in whichever method
  next                     run to the next statement of this method or its blocks
  finish                   run until this frame returns
  backtrace [COUNT], bt    list the frames, innermost first
  up, down, frame NUMBER   choose a frame
  processes                list the processes
  process NUMBER           list the frames of one; the main process is 1
  locals                   show the frame's receiver, variables and fields
  print CODE               evaluate in the frame; code that is no command needs no print
  list [LINE]              show the source
  help, quit
An empty line repeats step, next or finish.";

/// For completion, with the short forms that a name may follow.
#[rustfmt::skip]
pub const NAMES: &[&str] = &[
    "b", "backtrace", "break", "continue", "delete", "down", "finish", "frame", "help", "list",
    "locals", "next", "p", "print", "process", "processes", "quit", "step", "up",
];

#[derive(Clone, Copy, PartialEq)]
pub enum Motion {
    Continue,
    Step,
    Next,
    Finish,
}

pub enum Command<'a> {
    Move(Motion),
    Repeat,
    Break { place: &'a str, condition: Option<&'a str> },
    ListBreakpoints,
    Delete(Option<usize>),
    Backtrace(Option<usize>),
    Frame(Option<usize>),
    Up(usize),
    Down(usize),
    Processes,
    Process(usize),
    Locals,
    Print(&'a str),
    List(Option<usize>),
    Help,
    Quit,
}

impl<'a> Command<'a> {
    pub fn parse(entry: &'a str) -> Self {
        let entry = entry.trim();
        let (word, rest) = entry.split_once(char::is_whitespace).unwrap_or((entry, ""));
        let rest = rest.trim_start();
        let number = rest.parse::<usize>().ok();
        let command = match word {
            _ if rest.starts_with(":=") => None,
            "print" | "p" if !rest.is_empty() => Some(Self::Print(rest)),
            "break" | "b" if !rest.is_empty() => Some(match rest.split_once(" if ") {
                Some((place, code)) => {
                    Self::Break { place: place.trim_end(), condition: Some(code) }
                }
                None => Self::Break { place: rest, condition: None },
            }),
            _ if rest.is_empty() => Self::alone(word).or_else(|| Self::with_number(word, None)),
            _ => number.and_then(|_| Self::with_number(word, number)),
        };
        command.unwrap_or(Self::Print(entry))
    }

    fn alone(word: &str) -> Option<Self> {
        Some(match word {
            "" => Self::Repeat,
            "continue" | "c" | "run" => Self::Move(Motion::Continue),
            "step" | "s" => Self::Move(Motion::Step),
            "next" | "n" => Self::Move(Motion::Next),
            "finish" | "f" => Self::Move(Motion::Finish),
            "break" | "b" => Self::ListBreakpoints,
            "processes" => Self::Processes,
            "locals" => Self::Locals,
            "help" | "h" | "?" | "print" => Self::Help,
            "quit" | "q" | "exit" => Self::Quit,
            _ => return None,
        })
    }

    fn with_number(word: &str, number: Option<usize>) -> Option<Self> {
        Some(match word {
            "delete" => Self::Delete(number),
            "backtrace" | "bt" | "where" => Self::Backtrace(number),
            "frame" | "f" => Self::Frame(number),
            "up" | "u" => Self::Up(number.unwrap_or(1)),
            "down" | "d" => Self::Down(number.unwrap_or(1)),
            "process" => Self::Process(number?),
            "list" | "l" => Self::List(number),
            _ => return None,
        })
    }
}

/// The part of an entry that is Smalltalk, and so may go on in the next line.
pub fn code_in(entry: &str) -> &str {
    match Command::parse(entry) {
        Command::Print(code) | Command::Break { condition: Some(code), .. } => code,
        _ => "",
    }
}
