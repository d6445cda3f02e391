//! From gst's syntax of regular expressions to that of `fancy-regex`. Both follow Perl's, but gst's
//! is made of bytes, takes an unknown escape literally, and has no operators inside brackets.

/// gst's `\s` leaves out the vertical tab.
const SPACE: &str = r"[\t\n\x0C\r\x20]";
const NOT_SPACE: &str = r"[^\t\n\x0C\r\x20]";

/// `None` if the pattern is malformed. `$` also matches before a line feed that ends the subject.
/// Looking for one needs backtracking, so it is done only if `minds_line_feed`.
pub fn translate(pattern: &[u8], minds_line_feed: bool) -> Option<String> {
    let mut translator = Translator { rest: pattern, output: String::new() };
    while let Some(byte) = translator.next() {
        match byte {
            b'$' if minds_line_feed => translator.write(r"(?:$|(?=\n\z))"),
            b'[' => translator.brackets()?,
            b'(' if translator.skip(b"?#") => while translator.next()? != b')' {},
            b'\\' => match translator.next()? {
                b'Z' => translator.write(if minds_line_feed { r"(?=\n?\z)" } else { r"\z" }),
                kept @ (b'A' | b'z' | b'b' | b'B' | b'G' | b'<' | b'>' | b'1'..=b'9') => {
                    translator.output.extend(['\\', kept.into()]);
                }
                other => match class(other) {
                    Some(class) => translator.write(class),
                    None => translator.escaped(other),
                },
            },
            _ if byte.is_ascii() => translator.output.push(byte.into()),
            _ => translator.literal(byte),
        }
    }
    Some(translator.output)
}

/// The set of bytes that an escaped letter stands for.
fn class(letter: u8) -> Option<&'static str> {
    Some(match letter {
        b'd' => r"\d",
        b'D' => r"\D",
        b'w' => r"\w",
        b'W' => r"\W",
        b's' => SPACE,
        b'S' => NOT_SPACE,
        _ => return None,
    })
}

struct Translator<'a> {
    rest: &'a [u8],
    output: String,
}

impl Translator<'_> {
    fn next(&mut self) -> Option<u8> {
        self.rest.split_off_first().copied()
    }

    fn skip(&mut self, prefix: &[u8]) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    fn write(&mut self, text: &str) {
        self.output.push_str(text);
    }

    fn literal(&mut self, byte: u8) {
        self.write(&format!(r"\x{byte:02X}"));
    }

    /// The one byte that an escape stands for, given what follows its backslash.
    fn escaped(&mut self, first: u8) {
        let byte = match first {
            b'a' => 0x07,
            b'b' => 0x08,
            b't' => b'\t',
            b'n' => b'\n',
            b'v' => 0x0B,
            b'f' => 0x0C,
            b'r' => b'\r',
            b'e' => 0x1B,
            b'x' => self.two_digits_after(0, 16),
            b'0'..=b'7' => self.two_digits_after(first - b'0', 8),
            _ => first,
        };
        self.literal(byte);
    }

    fn two_digits_after(&mut self, mut value: u8, radix: u8) -> u8 {
        for _ in 0..2 {
            let digit = self.rest.first().and_then(|&it| char::from(it).to_digit(radix.into()));
            let Some(digit) = digit else { break };
            value = value.wrapping_mul(radix).wrapping_add(digit as u8);
            self.next();
        }
        value
    }

    /// The rest of a set such as `[^a-z\d]`.
    fn brackets(&mut self) -> Option<()> {
        let opener = if self.skip(b"^") { "[^" } else { "[" };
        self.write(opener);
        loop {
            if self.member()? && !self.rest.starts_with(b"-]") && self.skip(b"-") {
                let ends_in_class = matches!(self.rest, [b'\\', it, ..] if class(*it).is_some());
                self.write(if ends_in_class { r"\x2D" } else { "-" });
                self.member()?;
            }
            if self.skip(b"]") {
                self.write("]");
                return Some(());
            }
        }
    }

    /// Answers whether it was one byte, which may start a range.
    fn member(&mut self) -> Option<bool> {
        if let Some(name) = self.rest.strip_prefix(b"[:") {
            let (name, rest) =
                name.split_at(name.iter().take_while(|it| it.is_ascii_lowercase()).count());
            if let Some(rest) = rest.strip_prefix(b":]") {
                self.write(&format!("[:{}:]", name.escape_ascii()));
                self.rest = rest;
                return Some(false);
            }
        }
        match self.next()? {
            b'\\' => {
                let first = self.next()?;
                if let Some(class) = class(first) {
                    self.write(class);
                    return Some(false);
                }
                self.escaped(first);
            }
            byte => self.literal(byte),
        }
        Some(true)
    }
}
