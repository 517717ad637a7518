//! What a Fluent file defines, and what each message needs. The build script and the tests share it.

use fluent_syntax::{
    ast::{self, Expression, InlineExpression, Pattern, PatternElement},
    parser,
};
use std::collections::BTreeSet;

/// A variable that starts like this is one of the editor's labels, which every message is given.
pub const LABEL_PREFIX: &str = "paint_";

pub struct Entry {
    pub id: String,
    variables: BTreeSet<String>,
}

impl Entry {
    /// The control that it names, if it is a label. Those are called `editor-control`.
    pub fn label(&self) -> Option<&str> {
        self.id.split_once('-').map(|(_, control)| control)
    }

    /// The values that the code must give.
    pub fn values(&self) -> impl Iterator<Item = &str> {
        self.variables.iter().map(String::as_str).filter(|name| !name.starts_with(LABEL_PREFIX))
    }

    pub fn labels_named(&self) -> impl Iterator<Item = &str> {
        self.variables.iter().filter_map(|name| name.strip_prefix(LABEL_PREFIX))
    }
}

pub fn entries(source: &str) -> Result<Vec<Entry>, String> {
    let resource = parser::parse(source).map_err(|(_, errors)| {
        let line = source[errors[0].pos.start..].lines().next().unwrap_or_default();
        format!("{} at “{line}”", errors[0])
    })?;
    let mut entries = Vec::new();
    for entry in resource.body {
        if let ast::Entry::Message(ast::Message { id, value: Some(pattern), .. }) = entry {
            let mut variables = BTreeSet::new();
            gather_from_pattern(&pattern, &mut variables);
            entries.push(Entry { id: id.name.into(), variables });
        }
    }
    Ok(entries)
}

fn gather_from_pattern(pattern: &Pattern<&str>, variables: &mut BTreeSet<String>) {
    for element in &pattern.elements {
        match element {
            PatternElement::TextElement { .. } => {}
            PatternElement::Placeable { expression: Expression::Inline(inline) } => gather(inline, variables),
            PatternElement::Placeable { expression: Expression::Select { selector, variants } } => {
                gather(selector, variables);
                for variant in variants {
                    gather_from_pattern(&variant.value, variables);
                }
            }
        }
    }
}

fn gather(inline: &InlineExpression<&str>, variables: &mut BTreeSet<String>) {
    if let InlineExpression::VariableReference { id } = inline {
        variables.insert(id.name.into());
    }
}
