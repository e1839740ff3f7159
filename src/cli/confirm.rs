//! `ticksheet template confirm`

use super::{Ending, printable, say};
use crate::desk::forms::Form;
use crate::desk::options;
use crate::error::{Error, Result};
use crate::message::Message;
use crate::study::Study;
use crate::study::results::files;
use crate::template::{FILE_NAME, FormDoubt};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// The template folder, whose pictures and values you have checked
    #[arg(value_name = "DIR")]
    template: PathBuf,
    /// A study that was read with it, whose records then follow at once
    #[arg(long, value_name = "DIR")]
    study: Option<PathBuf>,
}

pub fn run(args: &Args) -> Result<Ending> {
    if !args.template.join(FILE_NAME).is_file() {
        let problem = Message::in_english("there is no template.json here. Give the folder that `template learn` made");
        return Err(Error::invalid(&args.template, problem));
    }
    let form = Form { folder: args.template.clone() };
    let study =
        args.study.clone().or_else(|| form.study_folder()).map(|folder| Study::open_writable(&folder)).transpose()?;
    let doubts = match &study {
        Some(study) => form.doubts(study)?,
        None => form.template()?.doubts(),
    };
    form.confirm()?;
    FormDoubt::in_brief(&doubts).iter().for_each(|doubt| say!("Settled:  {}", printable(doubt.english())));
    match study {
        Some(study) => options::follow_edit(&study, &form).and_then(|()| files::write(&study))?,
        None => say!("Next:     `ticksheet read` takes this into a study, and reads no page again for it"),
    }
    Ok(Ending::Clean)
}
