//! The serde form of a class. It is kept apart from `Class`, which may change freely, because files
//! in this form must stay readable for good.

use super::constant::{self, Item};
use super::{FORMAT, check_format};
use crate::bytecode::{Body, Class, ClassKind, Literal, Method, Position, Site};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", expecting = "a class")]
pub struct StoredClass {
    name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    super_class_name: Option<String>,
    /// Empty text holds the place of each of the `constants`.
    literals: Vec<String>,
    fields: Vec<String>,
    methods: Vec<StoredBody>,

    #[serde(default)]
    stvm_format: u32,
    kind: Option<Kind>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    constants: BTreeMap<usize, Vec<Item>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    inherited_fields: Option<Vec<String>>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    class_fields: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    class_variables: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pools: Vec<String>,
    source_file: Option<String>,
    #[serde(default)]
    position: (u32, u32),
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
enum Kind {
    Class,
    Extension,
    Pool,
    Main,
}

/// A method or a block. Numbers are read wide, so that one out of range is reported with its
/// method.
#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", expecting = "a method or block")]
struct StoredBody {
    name: String,
    #[serde(default)]
    is_class_method: bool,
    #[serde(default)]
    qualified_name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    primitive_name: Option<String>,
    nargs: i64,
    nlocals: i64,
    bytecode: Vec<i64>,
    /// A method lists all of its blocks, however they nest. A block's own list is not used.
    #[serde(default)]
    blocks: Vec<StoredBody>,

    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    names: Vec<String>,
    /// Offset, line and column, then the statement's line and column or two zeros.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    sites: Vec<[u32; 5]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    position: Option<(u32, u32)>,
}

impl From<&Class> for StoredClass {
    fn from(class: &Class) -> Self {
        let mut constants = BTreeMap::new();
        let text = |(index, literal): (usize, &Literal)| match literal {
            Literal::String(text) => text.clone(),
            _ => {
                constants.insert(index, constant::flatten(literal));
                String::new()
            }
        };
        Self {
            name: class.name.clone(),
            super_class_name: class.superclass.clone(),
            literals: class.literals.iter().enumerate().map(text).collect(),
            fields: class.fields.clone(),
            methods: class.methods.iter().map(|method| StoredBody::method(class, method)).collect(),
            stvm_format: FORMAT,
            kind: Some(match class.kind {
                ClassKind::Definition => Kind::Class,
                ClassKind::Extension => Kind::Extension,
                ClassKind::Pool => Kind::Pool,
                ClassKind::Main => Kind::Main,
            }),
            constants,
            inherited_fields: class.inherited_fields.clone(),
            class_fields: class.class_fields.clone(),
            class_variables: class.class_variables.clone(),
            pools: class.pools.clone(),
            source_file: Some(class.file.to_string()),
            position: (class.position.line, class.position.column),
        }
    }
}

impl StoredClass {
    /// The class, which is yet to be verified. `file` stands for its source file if it names none.
    pub fn into_class(self, file: &str) -> Result<Class, String> {
        check_format(self.stvm_format)?;
        let mut literals: Vec<_> = self.literals.into_iter().map(Literal::String).collect();
        for (index, items) in self.constants {
            let fault =
                |cause: &str| format!("malformed constant {index} in {}: {cause}", self.name);
            let slot = literals.get_mut(index).ok_or_else(|| fault("there is no such literal"))?;
            *slot = constant::rebuild(items).map_err(|cause| fault(&cause))?;
        }
        let methods = self.methods.into_iter().map(|method| method.into_method(&self.name));
        let methods: Vec<_> = methods.collect::<Result<_, _>>()?;
        let has_main =
            methods.iter().any(|method| method.selector == "main" && !method.is_class_side);
        Ok(Class {
            kind: match self.kind {
                Some(Kind::Extension) => ClassKind::Extension,
                Some(Kind::Pool) => ClassKind::Pool,
                Some(Kind::Main) => ClassKind::Main,
                None if self.name == "MainClass" && has_main => ClassKind::Main,
                Some(Kind::Class) | None => ClassKind::Definition,
            },
            name: self.name,
            superclass: self
                .super_class_name
                .filter(|name| !matches!(name.as_str(), "" | "Object")),
            fields: self.fields,
            inherited_fields: self.inherited_fields,
            class_fields: self.class_fields,
            class_variables: self.class_variables,
            pools: self.pools,
            literals,
            methods,
            file: self.source_file.as_deref().unwrap_or(file).into(),
            position: position(self.position),
        })
    }
}

impl StoredBody {
    fn new(name: String, qualified_name: String, body: &Body) -> Self {
        let site = |site: &Site| {
            let (at, statement) = (site.position, site.statement.unwrap_or_default());
            [site.offset, at.line, at.column, statement.line, statement.column]
        };
        Self {
            name,
            is_class_method: false,
            qualified_name,
            primitive_name: None,
            nargs: body.nargs.into(),
            nlocals: body.nlocals.into(),
            bytecode: body.code.iter().map(|byte| byte.cast_signed().into()).collect(),
            blocks: Vec::new(),
            names: body.names.clone(),
            sites: body.sites.iter().map(site).collect(),
            position: None,
        }
    }

    fn method(class: &Class, method: &Method) -> Self {
        let block =
            |(index, name)| Self::new(method.block_name(index), name, &method.blocks[index]);
        let qualified_name = format!("{}>>{}", class.name, method.selector);
        Self {
            is_class_method: method.is_class_side,
            primitive_name: method.primitive.clone(),
            blocks: method.qualified_block_names().into_iter().enumerate().map(block).collect(),
            position: Some((method.position.line, method.position.column)),
            ..Self::new(method.selector.clone(), qualified_name, &method.body)
        }
    }

    fn into_method(mut self, class: &str) -> Result<Method, String> {
        // Some compilers store the name as the listing shows it, and the primitive's with its `#`.
        let unprefixed = self.name.strip_prefix("static ");
        let primitive = self.primitive_name.as_deref();
        let blocks = std::mem::take(&mut self.blocks).into_iter();
        Ok(Method {
            selector: unprefixed.unwrap_or(&self.name).to_owned(),
            is_class_side: self.is_class_method || unprefixed.is_some(),
            primitive: primitive.map(|name| name.trim_start_matches('#').to_owned()),
            position: position(self.position.unwrap_or_default()),
            body: self.into_body(class)?,
            blocks: blocks.map(|block| block.into_body(class)).collect::<Result<_, _>>()?,
        })
    }

    fn into_body(self, class: &str) -> Result<Body, String> {
        let fault = |detail: String| format!("invalid bytecode in {class}>>{}{detail}", self.name);
        let count = |what: &str, count: i64| {
            u16::try_from(count).map_err(|_| fault(format!(": {what} {count} is out of range")))
        };
        let byte = |(offset, &value): (usize, &i64)| match value {
            -128..=255 => Ok(value as u8),
            _ => Err(fault(format!(" at offset {offset:04}: {value} is not a byte"))),
        };
        let site = |&[offset, line, column, start_line, start_column]: &[u32; 5]| Site {
            offset,
            position: position((line, column)),
            statement: (start_line != 0).then_some(position((start_line, start_column))),
        };
        Ok(Body {
            nargs: count("nargs", self.nargs)?,
            nlocals: count("nlocals", self.nlocals)?,
            code: self.bytecode.iter().enumerate().map(byte).collect::<Result<_, _>>()?,
            names: self.names,
            sites: self.sites.iter().map(site).collect(),
        })
    }
}

fn position((line, column): (u32, u32)) -> Position {
    Position { line, column }
}
