//! A function of a schema.

use serde::{Deserialize, Serialize};

/// What a function gives, which decides the operators that it goes with.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Returns {
    /// One value: it follows `=` and the like, or stands in a list.
    Single,
    /// A list: it follows `IN`, or stands in a list.
    List,
    /// It goes with every operator.
    Either,
}

/// What a signature calls a parameter whose name is not known.
const UNNAMED: &str = "value";

/// A function that queries may call. See [`Schema::new`](super::Schema::new).
#[derive(Debug, Clone, Default)]
pub struct Function {
    pub(crate) name: String,
    pub(crate) aliases: Vec<String>,
    pub(crate) types: Vec<String>,
    pub(crate) parameters: Option<Vec<String>>,
    pub(crate) returns: Option<Returns>,
    pub(crate) description: String,

    // The schema works out the rest.
    /// The parameters are the catalogue's, and no site has confirmed them.
    pub(crate) is_catalogued: bool,
    pub(crate) signature: String,
}

impl Function {
    /// A function for fields of one type, with any number of arguments.
    pub fn new(name: &str, value_type: &str, returns: Returns) -> Self {
        Self { name: name.into(), types: vec![value_type.into()], returns: Some(returns), ..Self::default() }
    }

    /// Names the parameters. `from?` is optional, `id...` takes one or more arguments and `id?...` any number.
    pub fn parameters(mut self, parameters: &[&str]) -> Self {
        self.parameters = Some(parameters.iter().map(|&parameter| parameter.into()).collect());
        self
    }

    /// Sets the text for hover.
    pub fn description(mut self, description: &str) -> Self {
        self.description = description.into();
        self
    }

    /// The fewest and the most arguments.
    pub(crate) fn arity(&self) -> (usize, usize) {
        let Some(parameters) = &self.parameters else { return (0, usize::MAX) };
        let fewest = parameters.iter().filter(|name| !name.as_bytes().contains(&b'?')).count();
        let repeats = parameters.last().is_some_and(|name| name.ends_with("..."));
        (fewest, if repeats { usize::MAX } else { parameters.len() })
    }

    /// All that a site's data says about parameters: how many arguments are needed.
    pub(super) fn unnamed_parameters(needed: usize) -> Vec<String> {
        let mut parameters = vec![UNNAMED.to_owned(); needed.saturating_sub(1)];
        parameters.push(format!("{UNNAMED}{}...", if needed == 0 { "?" } else { "" }));
        parameters
    }

    /// Takes the names of the catalogue's parameters, and keeps the site's word on how many arguments are needed.
    pub(super) fn name_parameters(&mut self, catalogued: Option<&[String]>) {
        let needed = self.arity().0;
        let Some(own) = &self.parameters else { return self.parameters = catalogued.map(<[_]>::to_vec) };
        if *own != Self::unnamed_parameters(needed) {
            return;
        }
        let with_need = |(index, name): (usize, &String)| {
            let (bare, repeats) = (name.trim_end_matches(['?', '.']), name.ends_with("..."));
            format!("{bare}{}{}", if index < needed { "" } else { "?" }, if repeats { "..." } else { "" })
        };
        match catalogued {
            Some(names) if names.len() >= needed => {
                self.parameters = Some(names.iter().enumerate().map(with_need).collect())
            }
            None if needed == 0 => self.parameters = None,
            _ => {}
        }
    }

    pub(super) fn write_signature(&mut self) {
        let parameters = self.parameters.as_deref().unwrap_or_default().join(", ");
        self.signature = format!("{}({parameters})", self.name);
    }
}
