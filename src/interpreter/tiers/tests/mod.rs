//! What code costs to keep and to make, by counts that no program can see.

mod dead_methods;
mod long_functions;
