//! Turns scanned paper questionnaires into scored records.
//!
//! An answer that ticksheet vouches for is right, everything else goes to a person, and every page
//! is accounted for.
//!
//! ```no_run
//! use ticksheet::{ReadOptions, Template};
//!
//! let template = Template::load("ohs")?;
//! let study = ticksheet::read(&["scans"], &[template], "study", &ReadOptions::default())?;
//! for record in study.records()? {
//!     let record = record?;
//!     println!("{} is {}: {:?}", record.id, record.status, record.scores);
//! }
//! # Ok::<(), ticksheet::Error>(())
//! ```
#![warn(missing_docs)]

// Tools that know nothing about forms.
mod error;
mod files;
mod geometry;
mod limits;
mod message;
mod names;
mod own_files;
mod raster;
mod stats;
mod system;
mod table;

// The pipeline, in the order in which data flows.
mod instrument;

mod template;

mod scan;

mod align;

mod marks;
mod reading;
mod text;

mod account;

mod page;

mod record;

mod study;

mod batch;

// What is built on it.
mod api;
mod cli;
mod compare;
mod desk;
mod export;
mod learn;
mod web;

pub use api::{Error, Result, read};
pub use batch::ReadOptions;
#[doc(hidden)]
pub use cli::main as run_command_line;
pub use instrument::{Instrument, Score};
pub use study::{Answer, AnswerStatus, Record, RecordStatus, Study, Summary};
pub use template::Template;

const VERSION: &str = env!("CARGO_PKG_VERSION");
