//! Fits stored code and objects to a superclass whose fields have changed since. Bytecode reaches
//! fields by number, inherited ones first, so object files and images also keep their names.

use super::{Class, Instruction};
use std::collections::HashMap;

/// Where an instance's stored fields are now. The inherited ones are matched by name; those after
/// them keep their order.
#[derive(Default)]
pub struct FieldMap {
    /// The names that were inherited, each with its place if it still has one.
    saved: Vec<(String, Option<usize>)>,
    /// How many are inherited now.
    current: usize,
}

impl FieldMap {
    pub fn new(saved: &[String], current: &[String]) -> Self {
        // A name that is declared again means its last field, so matching starts from the end.
        let mut places: HashMap<&String, Vec<usize>> = HashMap::new();
        current.iter().zip(0..).for_each(|(name, at)| places.entry(name).or_default().push(at));
        let locate = |name: &String| (name.clone(), places.get_mut(name).and_then(Vec::pop));
        let mut saved: Vec<_> = saved.iter().rev().map(locate).collect();
        saved.reverse();
        Self { saved, current: current.len() }
    }

    /// How many fields were stored for an instance that now has `count`.
    pub fn saved_count(&self, count: usize) -> usize {
        count - self.current + self.saved.len()
    }

    /// The names that were inherited, and no longer are.
    pub fn lost(&self) -> impl Iterator<Item = &String> {
        self.saved.iter().filter(|field| field.1.is_none()).map(|field| &field.0)
    }

    /// The place of a stored field, or its name if it is gone.
    pub fn place(&self, index: usize) -> Result<usize, &str> {
        match self.saved.get(index) {
            Some((name, place)) => place.ok_or(name),
            None => Ok(index - self.saved.len() + self.current),
        }
    }

    /// Fails if a method uses a field that is gone. Code that is malformed, or names a field that
    /// never was, is left for the verifier to refuse.
    pub fn renumber(&self, class: &mut Class) -> Result<(), String> {
        for method in class.methods.iter_mut().filter(|method| !method.is_class_side) {
            for body in std::iter::once(&mut method.body).chain(&mut method.blocks) {
                self.renumber_code(&mut body.code).map_err(|field| {
                    let (class, selector) = (&class.name, &method.selector);
                    format!("{class}>>{selector} uses the field {field}, which is gone")
                })?;
            }
        }
        Ok(())
    }

    fn renumber_code(&self, code: &mut [u8]) -> Result<(), &str> {
        let mut renumbered = Vec::with_capacity(code.len());
        for (_, mut instruction) in Instruction::all(code) {
            if let Instruction::PushField { index } | Instruction::StoreField { index } =
                &mut instruction
            {
                *index = u16::try_from(self.place((*index).into())?).unwrap_or(u16::MAX);
            }
            instruction.encode(&mut renumbered);
        }
        code[..renumbered.len()].copy_from_slice(&renumbered);
        Ok(())
    }
}
