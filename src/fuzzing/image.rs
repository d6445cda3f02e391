//! The image reader's fuzz target. It skips the checksum, runs the code and uses the objects that
//! it loads, and saves them again.

use crate::api::{Config, Error, Handle, Vm};
use crate::bytecode::selector_arity;
use crate::dialect::course::COURSE;
use crate::image::{Refusal, file, restore, save};
use crate::primitives;
use crate::runtime::{Action, DialectHooks, ErrorKind, Origin, Primitive, fail};
use crate::value::Value;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

const MAX_HEAP: usize = 1 << 20;
const MAX_OBJECTS_USED: usize = 48;
/// Loaded code may loop for ever.
const TIME_SLICE: Duration = Duration::from_millis(100);

/// Mutated code could do anything, so it gets no files and no standard streams.
static CONFINED: DialectHooks = DialectHooks { primitive: confined_primitive, ..COURSE };

fn confined_primitive(name: &str) -> Option<&'static Primitive> {
    static REFUSED: Primitive = Primitive {
        name: "Refused",
        arity: None,
        action: Action::Native(|_, _| fail(ErrorKind::FileError, "there are no files")),
        intrinsic: None,
    };
    let is_outside =
        ["File_", "InputStream_", "ErrorStream_"].iter().any(|it| name.starts_with(it));
    primitives::named(name).map(|primitive| if is_outside { &REFUSED } else { primitive })
}

fn confined_vm() -> Vm {
    let config = Config::default().capture_output(true).max_heap(MAX_HEAP).optimise_after(2);
    Vm::for_dialect(&CONFINED, config)
}

/// Opens an image as if its length and checksum were right.
pub fn image(bytes: &[u8]) {
    let body = bytes.get(file::HEADER_BYTES..).unwrap_or_default();
    assert!(file::read(bytes, MAX_HEAP).ok().is_none_or(|checked| checked.ends_with(body)));
    let mut vm = confined_vm();
    let (finished, watched) = mpsc::channel::<()>();
    let interrupter = vm.interrupter();
    let watchdog = std::thread::spawn(move || {
        while watched.recv_timeout(TIME_SLICE) == Err(RecvTimeoutError::Timeout) {
            interrupter.interrupt();
        }
    });
    if restore(&mut vm.machine, body).is_ok() {
        exercise(&mut vm);
        // A process may be left handling an error that stopped a loop, which cannot be saved.
        let again = save(&mut vm.machine).ok();
        let reopened = again.map_or(Ok(()), |again| restore(&mut confined_vm().machine, &again));
        assert!(matches!(reopened, Ok(()) | Err(Refusal::TooLarge)), "{reopened:?}");
    }
    drop(finished);
    watchdog.join().expect("the watchdog only waits");
}

/// Sends messages to what the globals lead to, until the time is up.
fn exercise(vm: &mut Vm) -> Option<()> {
    let one = vm.integer(1);
    for object in some_objects(vm) {
        for selector in selectors_for(vm, &object) {
            let arguments = vec![&one; selector_arity(&selector)];
            // The third time, the optimised code runs.
            for _ in 0..3 {
                match vm.send(&object, &selector, &arguments) {
                    Err(Error::Interrupted(_)) => return None,
                    Err(_) => break,
                    Ok(_) => {}
                }
            }
        }
    }
    let system = vm.global("Smalltalk")?;
    vm.send(&system, "garbageCollect", &[]).ok().map(drop)
}

fn some_objects(vm: &mut Vm) -> Vec<Handle> {
    let runtime = &vm.machine.runtime;
    let mut found: Vec<Value> = runtime.program_globals().map(|(_, value)| value).collect();
    let mut next = 0;
    while next < found.len() && found.len() < MAX_OBJECTS_USED {
        let elements = runtime.heap.elements(found[next]).unwrap_or_default();
        let parts = runtime.heap.fields(found[next]).iter().chain(elements);
        found.extend(parts.filter(|part| !part.is_nil()));
        next += 1;
    }
    found.into_iter().take(MAX_OBJECTS_USED).map(|value| vm.handle(value)).collect()
}

fn selectors_for(vm: &Vm, object: &Handle) -> Vec<String> {
    let (value, runtime) = (vm.value(object), &vm.machine.runtime);
    let mut selectors = vec!["printString".to_owned(), "hash".to_owned()];
    if &*runtime.class(value.class()).name == "Process" {
        selectors.extend(["resume", "terminate"].map(String::from));
    }
    if let Some(function) = vm.machine.block_function(value) {
        let count = runtime.body(function).nargs.into();
        selectors.push(if count == 0 { "value".into() } else { "value:".repeat(count) });
    }
    let chain = std::iter::successors(Some(value.class()), |&id| runtime.class(id).superclass);
    let methods = chain.flat_map(|id| runtime.own_methods(id));
    let own = methods.map(|id| runtime.method(id));
    let own = own.filter(|method| method.module.origin == Origin::Program);
    selectors.extend(own.map(|method| runtime.name(method.selector).to_string()));
    selectors
}
