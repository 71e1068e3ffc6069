//! JSON whose shape differs from server to server, and of which only the top few levels matter.

use serde::Deserialize;
use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use std::fmt;

/// An entry, its members, and the items of those.
const LEVELS: u8 = 3;

#[derive(Debug)]
pub(super) enum Loose {
    /// Missing, `null`, a number, or too deep to matter.
    Absent,
    Flag(bool),
    Text(String),
    List(Vec<Loose>),
    Object(Vec<(Loose, Loose)>),
}

impl Loose {
    pub fn get(&self, key: &str) -> &Self {
        let Self::Object(members) = self else { return &Self::Absent };
        members.iter().find(|(name, _)| name.text() == Some(key)).map_or(&Self::Absent, |(_, value)| value)
    }

    pub fn text(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    /// The strings of a list, or the one string that stands in its place.
    pub fn texts(&self) -> Vec<String> {
        let items = if let Self::List(items) = self { items } else { std::slice::from_ref(self) };
        items.iter().filter_map(Self::text).map(String::from).collect()
    }
}

impl<'de> Deserialize<'de> for Loose {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Levels(LEVELS).deserialize(deserializer)
    }
}

/// Reads this many levels, so that it also ends on a cyclic JavaScript object.
#[derive(Clone, Copy)]
struct Levels(u8);

impl<'de> DeserializeSeed<'de> for Levels {
    type Value = Loose;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Loose, D::Error> {
        match self.0.checked_sub(1) {
            Some(below) => deserializer.deserialize_any(Self(below)),
            None => IgnoredAny::deserialize(deserializer).map(|_| Loose::Absent),
        }
    }
}

impl<'de> Visitor<'de> for Levels {
    type Value = Loose;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("JSON")
    }

    fn visit_unit<E: de::Error>(self) -> Result<Loose, E> {
        Ok(Loose::Absent)
    }

    fn visit_i64<E: de::Error>(self, _: i64) -> Result<Loose, E> {
        Ok(Loose::Absent)
    }

    fn visit_u64<E: de::Error>(self, _: u64) -> Result<Loose, E> {
        Ok(Loose::Absent)
    }

    fn visit_f64<E: de::Error>(self, _: f64) -> Result<Loose, E> {
        Ok(Loose::Absent)
    }

    fn visit_bool<E: de::Error>(self, flag: bool) -> Result<Loose, E> {
        Ok(Loose::Flag(flag))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Loose, E> {
        Ok(Loose::Text(text.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Loose, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = access.next_element_seed(self)? {
            items.push(item);
        }
        Ok(Loose::List(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Loose, A::Error> {
        let mut members = Vec::new();
        while let Some(member) = access.next_entry_seed(self, self)? {
            members.push(member);
        }
        Ok(Loose::Object(members))
    }
}
