//! The spec instructions, listed once: their opcodes, names, operands and encoding.

/// Declares `Instruction` with its encoder and decoder. Operands are big-endian.
macro_rules! instructions {
    ($(
        $(#[$doc:meta])*
        $opcode:literal $name:literal $variant:ident $({ $($operand:ident: $type:ty),* })?;
    )*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Instruction {
            $($(#[$doc])* $variant $({ $($operand: $type),* })?,)*
        }

        impl Instruction {
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant { .. } => $name,)*
                }
            }

            pub fn encode(self, code: &mut Vec<u8>) {
                match self {
                    $(Self::$variant $({ $($operand),* })? => {
                        code.push($opcode);
                        $($(code.extend_from_slice(&$operand.to_be_bytes());)*)?
                    })*
                }
            }

            /// The instruction at `offset` and the offset after it, if it is known and whole.
            pub fn decode(code: &[u8], offset: usize) -> Option<(Self, usize)> {
                let (opcode, mut rest) = code.get(offset..)?.split_first()?;
                let instruction = match opcode {
                    $($opcode => Self::$variant $({ $($operand: {
                        let (bytes, after) = rest.split_first_chunk()?;
                        rest = after;
                        <$type>::from_be_bytes(*bytes)
                    }),* })?,)*
                    _ => return None,
                };
                Some((instruction, code.len() - rest.len()))
            }
        }
    };
}

instructions! {
    1 "nil" Nil;
    2 "self" PushSelf;
    3 "true" True;
    4 "false" False;
    10 "push_char" PushChar { code: u16 };
    11 "push_int" PushInt { value: i32 };
    12 "push_float" PushFloat { value: f32 };
    13 "push_field" PushField { index: u16 };
    /// `scope` counts lexical scopes outwards.
    14 "push_local" PushLocal { scope: u16, index: u16 };
    /// Pushes a literal of any kind.
    15 "push_literal" PushLiteral { literal: u16 };
    16 "push_global" PushGlobal { name: u16 };
    17 "push_array" PushArray { count: u16 };
    /// Like every store, leaves the value on the stack.
    18 "store_field" StoreField { index: u16 };
    19 "store_local" StoreLocal { scope: u16, index: u16 };
    20 "pop" Pop;
    25 "send" Send { nargs: u16, selector: u16 };
    26 "send_super" SendSuper { nargs: u16, selector: u16 };
    27 "block" Block { index: u16 };
    28 "block_return" BlockReturn;
    29 "return" Return;
    /// `location` holds the line above eight bits of column.
    30 "dbg" Dbg { file: u16, location: u32 };
    /// Copies the top of the stack, for a cascade.
    31 "dup" Dup;
    /// Pushes a class, pool or workspace variable, which is bound by name when it is first run.
    32 "push_shared" PushShared { name: u16 };
    33 "store_shared" StoreShared { name: u16 };
}

impl Instruction {
    /// How many operands the instruction takes, and how many it leaves. A return leaves its
    /// operand, which balances the dead `pop` that follows a `^`.
    pub fn stack_effect(self) -> (usize, usize) {
        match self {
            Self::Nil
            | Self::PushSelf
            | Self::True
            | Self::False
            | Self::PushChar { .. }
            | Self::PushInt { .. }
            | Self::PushFloat { .. }
            | Self::PushField { .. }
            | Self::PushLocal { .. }
            | Self::PushLiteral { .. }
            | Self::PushGlobal { .. }
            | Self::PushShared { .. }
            | Self::Block { .. } => (0, 1),
            Self::StoreField { .. }
            | Self::StoreLocal { .. }
            | Self::StoreShared { .. }
            | Self::BlockReturn
            | Self::Return => (1, 1),
            Self::PushArray { count } => (count.into(), 1),
            Self::Send { nargs, .. } | Self::SendSuper { nargs, .. } => (usize::from(nargs) + 1, 1),
            Self::Pop => (1, 0),
            Self::Dup => (1, 2),
            Self::Dbg { .. } => (0, 0),
        }
    }

    /// The instructions of `code` with their offsets, up to the first malformed one.
    pub fn all(code: &[u8]) -> impl Iterator<Item = (u32, Self)> + '_ {
        let mut next = 0;
        std::iter::from_fn(move || {
            let offset = next as u32;
            let (instruction, after) = Self::decode(code, next)?;
            next = after;
            Some((offset, instruction))
        })
    }
}
