//! Running source in GNU Smalltalk's dialect, where text is bytes.

use super::{Error, Handle, Vm};
use crate::dialect::gnu::{self, Manner};
use crate::source::Source;
use crate::value::Value;

impl Vm {
    /// Loads each source in turn, and answers the value of the last statement.
    pub(crate) fn load_gnu(&mut self, sources: &[Source], manner: Manner) -> Result<Handle, Error> {
        let mut answer = self.handle(Value::NIL);
        // Loading nothing need not compile the loader.
        for source in sources.iter().filter(|source| !source.text.trim_ascii().is_empty()) {
            let message = gnu::loading(&mut self.machine.runtime, source, manner);
            let message = message.map_err(|error| self.out_of_memory(error))?;
            let result = self.machine.send(message);
            answer = self.finish(result)?;
        }
        Ok(answer)
    }
}
