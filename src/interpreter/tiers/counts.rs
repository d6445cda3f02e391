//! With the `count-instructions` feature: what ran most, printed when a machine is dropped.

use crate::interpreter::code::Code;
use crate::interpreter::machine::Machine;
use fxhash::FxHashMap;

const ROWS: usize = 30;
/// Code that took this share of the dispatches, or more, is listed whole.
const LISTED_PERCENT: u64 = 2;

/// An instruction's name and the forms of its operands, as `add_integers R R K`.
fn shape(description: &str) -> String {
    let mut words = description.split([' ', ',']).filter(|word| !word.is_empty() && *word != "<-");
    let name = words.next().unwrap_or_default();
    let form = |word: &str| match word
        .strip_prefix('r')
        .and_then(|rest| rest.chars().last().filter(|_| rest.starts_with(char::is_numeric)))
    {
        Some(']') => " F",
        Some(_) => " R",
        None => " K",
    };
    let has_forms = !name.starts_with("send") && !name.starts_with("make");
    let forms = words.take_while(|word| has_forms && *word != "->").take(3).map(form);
    std::iter::once(name).chain(forms).collect()
}

fn print_table(title: &str, counts: FxHashMap<String, u64>, total: u64) {
    let mut rows: Vec<(String, u64)> = counts.into_iter().collect();
    rows.sort_by_key(|row| std::cmp::Reverse(row.1));
    eprintln!("{title}");
    for (name, count) in rows.into_iter().take(ROWS) {
        eprintln!("{:>6.2}%  {name}", 100.0 * count as f64 / total as f64);
    }
}

impl Drop for Machine {
    fn drop(&mut self) {
        let sum = |code: &Code| {
            code.instructions.iter().map(|instruction| instruction.count.get()).sum::<u64>()
        };
        let total = self.codes.all().map(|code| sum(&code)).sum::<u64>().max(1);
        let in_general_code: u64 =
            self.codes.all().filter(|code| code.fast.is_none()).map(|code| sum(&code)).sum();
        let (mut singles, mut pairs) = (FxHashMap::default(), FxHashMap::default());
        for code in self.codes.all() {
            let counted: Vec<(u64, &String)> = code
                .instructions
                .iter()
                .map(|instruction| instruction.count.get())
                .zip(&code.descriptions)
                .collect();
            for &(count, description) in &counted {
                *singles.entry(shape(description)).or_default() += count;
            }
            for pair in counted.windows(2) {
                *pairs
                    .entry(format!("{} ; {}", shape(pair[0].1), shape(pair[1].1)))
                    .or_default() += pair[0].0.min(pair[1].0);
            }
            if let Some(routine) =
                code.routine.filter(|_| sum(&code) * 100 >= total * LISTED_PERCENT)
            {
                let tier = if code.fast.is_some() { "fast" } else { "general" };
                eprintln!(
                    "{} ({tier}, {}%)",
                    self.runtime.function_name(routine.root.function),
                    sum(&code) * 100 / total
                );
                for ((count, description), note) in counted.iter().zip(&code.notes) {
                    let function = self
                        .runtime
                        .function_name(code.activations[note.activation as usize].function);
                    eprintln!("{count:>12}  {description:<64} ; {function}");
                }
            }
        }
        eprintln!("{total} dispatches, {in_general_code} of them in general code");
        print_table("instructions", singles, total);
        print_table("neighbours", pairs, total);
    }
}
