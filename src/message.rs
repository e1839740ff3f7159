//! What the program says to a person: a code with its arguments, which the app words in the user's language,
//! and the English of the command line and the result files.

use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::fmt::{self, Display};

/// The code of words that no catalogue has.
const IN_ENGLISH: &str = "in-english";

/// `message!("code", "English with {count}", count = pages.len())`. The code needs an entry in each `program.ftl`,
/// which can use the arguments that are listed here. Studies store codes, so an entry outlives its `message!`.
macro_rules! message {
    ($code:literal, $english:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        $($(let $name = &$value;)?)*
        $crate::message::Message::new($code, format!($english))$(.with(stringify!($name), &$name))*
    }};
}
pub(crate) use message;

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Message {
    english: String,
    code: String,
    arguments: BTreeMap<String, Argument>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(untagged)]
pub enum Argument {
    Count(usize),
    Text(String),
    List(Vec<Argument>),
    Message(Message),
    /// As Rust prints it. The app shows it as its user writes numbers.
    Decimal {
        decimal: String,
    },
    /// As YYYY-MM-DD.
    Day {
        day: String,
    },
}

impl Message {
    pub fn new(code: &str, english: String) -> Self {
        Self { english, code: code.into(), arguments: BTreeMap::new() }
    }

    pub fn with(mut self, name: &str, value: &impl ToArgument) -> Self {
        self.arguments.insert(name.into(), value.to_argument());
        self
    }

    /// For what only the command line says, or only somebody meets who edits a file by hand.
    pub fn in_english(text: impl Display) -> Self {
        let text = text.to_string();
        Self::new(IN_ENGLISH, text.clone()).with("text", &text)
    }

    pub fn is_coded(&self) -> bool {
        self.code != IN_ENGLISH
    }

    /// Its English no longer names a folder of the program's own, in which the user's file lay for a moment.
    pub fn without(&self, folder: &std::path::Path) -> Self {
        let folder = format!("{}{}", folder.display(), std::path::MAIN_SEPARATOR);
        Self { english: self.english.replace(&folder, ""), ..self.clone() }
    }

    pub fn english(&self) -> &str {
        &self.english
    }

    pub fn all_in_english(messages: &[Self]) -> Vec<String> {
        messages.iter().map(Self::to_string).collect()
    }
}

impl Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.english)
    }
}

pub trait ToArgument {
    fn to_argument(&self) -> Argument;
}

macro_rules! arguments {
    ($($kind:ty: |$value:ident| $argument:expr,)*) => {
        $(impl ToArgument for $kind {
            fn to_argument(&self) -> Argument {
                let $value = self;
                $argument
            }
        })*
    };
}

arguments! {
    usize: |count| Argument::Count(*count),
    u32: |count| Argument::Count(*count as usize),
    u64: |count| Argument::Count(*count as usize),
    f64: |number| Argument::Decimal { decimal: number.to_string() },
    jiff::civil::Date: |day| Argument::Day { day: day.to_string() },
    str: |text| Argument::Text(text.into()),
    String: |text| Argument::Text(text.clone()),
    Message: |message| Argument::Message(message.clone()),
}

impl<T: ToArgument> ToArgument for Vec<T> {
    fn to_argument(&self) -> Argument {
        Argument::List(self.iter().map(T::to_argument).collect())
    }
}

impl<T: ToArgument + ?Sized> ToArgument for &T {
    fn to_argument(&self) -> Argument {
        T::to_argument(self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_message_keeps_its_arguments_through_json() {
        let (inner, names) = (message!("inner", "it is {least}", least = 0.5), vec!["a", "12"]);
        let message = message!("outer", "{count} of them: {inner}", count = names.len(), names, inner);
        assert_eq!(message.to_string(), "2 of them: it is 0.5");
        assert_eq!(serde_json::from_value::<Message>(serde_json::json!(message)).unwrap(), message);
    }
}
