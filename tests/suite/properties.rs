//! What the property tests share: seeded random input, and a program that is checked line by line.

use crate::support::output_of;
use num_bigint::BigInt;
use std::fmt::Display;

pub struct Random(pub u64);

impl Random {
    pub fn bits(&mut self) -> u64 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        self.0
    }

    pub fn below(&mut self, limit: usize) -> usize {
        (self.bits() >> 8) as usize % limit
    }

    /// Mostly at or beside the edges between one representation and the next.
    pub fn integer(&mut self) -> BigInt {
        let width = [0, 3, 24, 31, 32, 47, 48, 53, 63, 64, 96, 126, 127, 128, 200][self.below(15)];
        let edge: BigInt = BigInt::from(1) << width;
        let noise = (0..4).fold(BigInt::ZERO, |high, _| (high << 64) + self.bits());
        let magnitude: BigInt =
            if self.below(2) == 0 { edge + self.below(3) - 1 } else { noise % edge };
        if self.below(2) == 0 { -magnitude } else { magnitude }
    }

    pub fn text(&mut self, longest: usize) -> String {
        (0..self.below(longest + 1))
            .map(|_| ['a', 'b', 'B', ' ', 'é', '😀'][self.below(6)])
            .collect()
    }
}

/// Statements, each with the line that it must print.
#[derive(Default)]
pub struct Script(Vec<(String, String)>);

impl Script {
    pub fn expect(&mut self, expression: impl Display, expected: impl Display) {
        self.0.push((format!("({expression}) print."), expected.to_string()));
    }

    /// Runs the statements in order, a few to a method, with one variable `it` between them.
    pub fn check(&self) {
        let mut source = String::from("class Script [ | it |\n");
        let methods = self.0.chunks(50);
        let count = methods.len();
        for (index, chunk) in methods.enumerate() {
            let statements: Vec<&str> = chunk.iter().map(|step| step.0.as_str()).collect();
            source += &format!("part{index} [ {} ]\n", statements.join("\n"));
        }
        source += &format!(
            "]\nScript new in: [:script | 0 to: {count} - 1 do: [:part | script perform: 'part', \
             part]]"
        );
        let output = output_of(&source);
        for ((statement, expected), line) in self.0.iter().zip(output.lines()) {
            assert_eq!(line, expected, "{statement}");
        }
        assert_eq!(output.lines().count(), self.0.len());
    }
}

pub fn braces<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    format!("{{{}}}", items.join(". "))
}
