//! The simulator's command line.

use clap::Parser;
use papersim::form::Form;
use papersim::scanner::Condition;
use papersim::set::{self, Packing, Plan};
use papersim::{Result, grade, specimen};
use std::path::PathBuf;

#[derive(Parser)]
enum Command {
    /// Print a specimen form as a template folder
    Print {
        #[arg(value_parser = specimen::INSTRUMENTS)]
        instrument: String,
        out: PathBuf,
        /// 0 is the bundled printing
        #[arg(long, default_value_t = 0)]
        printing: u64,
        #[arg(long, default_value_t = 200.0)]
        dpi: f32,
    },
    /// Fill in and scan a template's form, with the known answers
    Scan {
        template: PathBuf,
        out: PathBuf,
        #[arg(long, value_delimiter = ',', required = true)]
        conditions: Vec<Condition>,
        /// For each condition
        #[arg(long, default_value_t = 1)]
        forms: usize,
        #[arg(long, default_value_t = 1)]
        seed: u64,
        /// 0 for none; 1 for about one question in ten
        #[arg(long, default_value_t = 1.0)]
        slips: f32,
        /// The share of people who mark at the words, beside the box or with one line
        #[arg(long, default_value_t = 0.0)]
        unusual: f32,
        #[arg(long)]
        packing: Option<Packing>,
        /// Write the pages this many times over
        #[arg(long, default_value_t = 1)]
        repeat: usize,
    },
    /// Set a study against a set's known answers, as one line of JSON
    Grade { set: PathBuf, study: PathBuf },
}

fn main() -> Result<()> {
    match Command::parse() {
        Command::Print { instrument, out, printing, dpi } => {
            specimen::print(&instrument, printing, dpi / 25.4, false).save(&out)
        }
        Command::Scan { template, out, conditions, forms, seed, slips, unusual, packing, repeat } => {
            set::make(&Form::load(&template)?, &Plan { conditions, forms, seed, slips, unusual, packing, repeat }, &out)
        }
        Command::Grade { set, study } => {
            let grade::Grade { fields, silent, ordinary, reviewed, texts, pages, wrong_pages, mixed } =
                grade::grade(&set, &study)?;
            let figures = serde_json::json!({
                "fields": fields, "silent": silent, "ordinary": ordinary, "reviewed": reviewed, "ids": texts[0], "ids_exact": texts[1],
                "ids_vouched": texts[2], "pages": pages, "wrong_pages": wrong_pages, "mixed": mixed,
            });
            println!("{figures}");
            Ok(())
        }
    }
}
