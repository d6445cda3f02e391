//! The class library, one class to a file, embedded in the binary. A class is compiled when a
//! program first touches it.
//!
//! Fields and private selectors start with `_`, so that a program's subclasses never collide with
//! them. docs/library.md is made from the comments: one that stands before a run of methods
//! describes them all, and methods with no comment before them are left out.

macro_rules! classes {
    ($($name:ident)*) => {
        pub const NAMES: &[&str] = &[$(stringify!($name)),*];

        /// The source of the library's class of this name.
        pub fn source(name: &str) -> Option<&'static str> {
            match name {
                $(stringify!($name) => Some(include_str!(concat!(stringify!($name), ".st"))),)*
                _ => None,
            }
        }
    };
}

classes! {
    ArithmeticError Array ArrayedCollection AssertionFailure Association Bag BlockCannotReturn
    BlockDescriptor Boolean BulkSearch ByteArray Character Class ClassMessageSentToInstance
    Collection CollectionIsEmpty Context DateAndTime Dictionary Double Error ErrorStream Exception
    ExceptionSet File FileError Float HashedCollection IdentityBag IdentityDictionary IdentitySet
    IndexOutOfRange InexactLoop InputStream Integer Interval KeyNotFound LinkedList ListLink
    Magnitude MergeSort Message MessageNotUnderstood Metaclass MismatchedBlockArg Nesting NotFound
    Notification Number Object OrderedCollection OutOfMemory Point Primes Random ReadStream Retry
    Rounding SequenceableCollection Set SortedCollection SortedIndex StackOverflow Stream String
    Symbol SystemDictionary Termination TestCase TestFailure TestResult Text Time TranscriptStream
    TypeError UndefinedGlobal UndefinedObject Warning WordArray WriteStream ZeroDivide
}

#[cfg(test)]
mod tests;
