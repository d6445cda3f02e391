//! The code of one method or block while it is written, with its sites and its stack depth.

use crate::bytecode::limits::MAX_FRAME_SLOTS;
use crate::bytecode::{Body, Instruction, Position, Site};
use crate::syntax::ast::Name;

/// Where the open bodies keep their code. A block's code is written after that of the body around
/// it and moved out when the block ends, so each body is allocated once, at its exact size.
#[derive(Default)]
pub struct Emitter {
    code: Vec<u8>,
    sites: Vec<Site>,
    frame: Frame,
    /// Set from the start of a statement until its first instruction.
    statement: Option<Position>,
    /// The latest position seen, for errors about code that has none of its own.
    position: Position,
    /// Where a body first needed more than `MAX_FRAME_SLOTS`.
    pub overflow: Option<Position>,
}

#[derive(Clone, Copy, Default)]
pub struct Frame {
    code_start: usize,
    sites_start: usize,
    slots: usize,
}

/// What `end` needs to go back to the enclosing body.
pub struct Enclosing(Frame, Option<Position>);

impl Emitter {
    pub fn begin(&mut self, variables: usize) -> Enclosing {
        let frame =
            Frame { code_start: self.code.len(), sites_start: self.sites.len(), slots: variables };
        Enclosing(std::mem::replace(&mut self.frame, frame), self.statement.take())
    }

    pub fn end(&mut self, enclosing: Enclosing, arguments: &[Name], locals: &[Name]) -> Body {
        let Frame { code_start, sites_start, .. } = self.frame;
        let body = Body {
            nargs: arguments.len() as u16,
            nlocals: locals.len() as u16,
            code: self.code[code_start..].to_vec(),
            names: arguments.iter().chain(locals).map(|name| name.text.to_owned()).collect(),
            sites: self.sites[sites_start..].to_vec(),
        };
        self.code.truncate(code_start);
        self.sites.truncate(sites_start);
        Enclosing(self.frame, self.statement) = enclosing;
        body
    }

    pub fn start_statement(&mut self, position: Position) {
        self.statement = Some(position);
        self.position = position;
    }

    /// Emits an instruction that needs no site, unless it starts a statement.
    #[inline]
    pub fn emit(&mut self, instruction: Instruction) {
        if let Some(position) = self.statement {
            self.add_site(position);
        }
        self.append(instruction);
    }

    #[inline]
    pub fn emit_at(&mut self, instruction: Instruction, position: Position) {
        self.add_site(position);
        self.append(instruction);
    }

    fn add_site(&mut self, position: Position) {
        let offset = (self.code.len() - self.frame.code_start) as u32;
        self.sites.push(Site { offset, position, statement: self.statement.take() });
        self.position = position;
    }

    #[inline]
    fn append(&mut self, instruction: Instruction) {
        instruction.encode(&mut self.code);
        let (pops, pushes) = instruction.stack_effect();
        self.frame.slots = self.frame.slots + pushes - pops;
        if self.frame.slots > MAX_FRAME_SLOTS {
            self.overflow.get_or_insert(self.position);
        }
    }
}
