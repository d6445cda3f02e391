//! What the compiler needs to know of classes and pools that are defined outside the file.

/// The variables that a class's methods, and so its subclasses, can name.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ClassShape {
    /// Inherited ones first.
    pub fields: Vec<String>,
    /// SOM's class-side fields, inherited ones first.
    pub class_fields: Vec<String>,
    /// Class and pool variables, with the inherited ones.
    pub shared: Vec<String>,
}

/// The library and the files loaded earlier.
pub trait Environment {
    fn class(&mut self, name: &str) -> Option<ClassShape>;

    /// The names of a pool's variables.
    fn pool(&mut self, name: &str) -> Option<Vec<String>>;
}

/// Knows no class and no pool.
pub struct NoEnvironment;

impl Environment for NoEnvironment {
    fn class(&mut self, _: &str) -> Option<ClassShape> {
        None
    }

    fn pool(&mut self, _: &str) -> Option<Vec<String>> {
        None
    }
}
