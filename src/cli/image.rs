//! The `--image` flag of the subcommands that can start from a snapshot.

use crate::api::{Config, Error, Vm};
use std::path::PathBuf;

#[derive(clap::Args, Default)]
pub struct ImageFlag {
    /// Start from what `Smalltalk snapshot:` saved in this file
    #[arg(long, value_name = "FILE")]
    image: Option<PathBuf>,
}

impl ImageFlag {
    /// A VM made from the image, or a fresh one if none was named.
    pub fn start(&self, config: Config) -> Result<Vm, Error> {
        match &self.image {
            Some(path) => Vm::from_image(config, path),
            None => Ok(Vm::new(config)),
        }
    }
}
