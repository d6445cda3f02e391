//! Every integration test, one module per topic. They share a binary so that it is linked once.

mod docs;
mod object_files;
mod programs;
mod som;
mod support;
