//! `ticksheet instruments` and `ticksheet templates`

use super::{Ending, say, status::counted};
use crate::error::Result;
use crate::instrument::Instrument;
use crate::template::Template;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct InstrumentArgs {
    /// Show this instrument's items and rules: a bundled id, or the path of an instrument file
    #[arg(value_name = "ID")]
    instrument: Option<PathBuf>,
}

pub fn instruments(args: &InstrumentArgs) -> Result<Ending> {
    let Some(name) = &args.instrument else {
        for Instrument(instrument) in Instrument::bundled() {
            say!("{:12}{:3} items  {}", instrument.id, instrument.items.len(), instrument.name);
        }
        return Ok(Ending::Clean);
    };
    let instrument = Instrument::find(name)?;
    say!("{}. {}\n\nItems, with their values from the left or the top:", instrument.0.name, instrument.0.terms);
    instrument.0.items.iter().for_each(|item| say!("  {:6}{:14}{}", item.id, item.values.join(" "), item.label));
    say!("\nScores:");
    for rule in &instrument.0.scores {
        say!("  {}: {}\n      {}", rule.id, rule.label, rule.describe());
        rule.unverified.iter().for_each(|part| say!("      unverified: {part}"));
    }
    say!("\n{}", instrument.describe_two_marks());
    Ok(Ending::Clean)
}

pub fn templates() -> Result<Ending> {
    for name in Template::bundled_names() {
        let template = Template::find(&name)?;
        say!(
            "{name:12}{:9}{}",
            counted(template.blanks.len(), "page"),
            template.instrument.as_ref().map_or("", |instrument| &instrument.0.name)
        );
    }
    say!(
        "\nThese are specimens for trying the program, not the real forms.\nAttach your own licensed printing with `ticksheet template learn`."
    );
    Ok(Ending::Clean)
}
