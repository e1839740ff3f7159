//! `ticksheet read`

use super::{Ending, say, status};
use crate::batch::{self, ReadOptions, Watched, Watcher, expected};
use crate::error::Result;
use crate::message::Message;
use crate::scan::{path_ids, walk};
use crate::study::intake::plan;
use crate::study::{Study, Summary};
use crate::template::Template;
use indicatif::{ProgressBar, ProgressStyle};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

const MAX_SHARDS: u32 = 10_000;

#[derive(clap::Args)]
pub struct Args {
    /// Files, or folders to search, in natural order
    #[arg(value_name = "SCAN", required = true)]
    scans: Vec<PathBuf>,
    /// A template folder, or the name of a bundled one; may be repeated
    #[arg(long = "template", value_name = "T", required = true)]
    templates: Vec<PathBuf>,
    /// The study folder, which is made or added to
    #[arg(long, value_name = "DIR")]
    study: PathBuf,
    /// How many pages to read at once [default: all cores]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
    /// Read only part I of N, for `ticksheet merge`; I counts from 1
    #[arg(long, value_name = "I/N", value_parser = shard)]
    shard: Option<(u32, u32)>,
    /// Both sides of each sheet were scanned, one after the other
    #[arg(long)]
    two_sided: bool,
    /// Each file holds one respondent's form
    #[arg(long)]
    form_per_file: bool,
    /// Write each page with its fields and verdicts drawn on it into DIR/overlays
    #[arg(long)]
    overlays: bool,
    /// Take ids from each file's path, as in '{participant}_{visit}.pdf' or '{participant}/*'
    #[arg(long, value_name = "PATTERN", value_parser = id_pattern)]
    id_from_path: Option<String>,
    /// A table of the participant ids that should turn up
    #[arg(long, value_name = "TABLE")]
    expected: Option<PathBuf>,
    /// Each respondent filled in all the given templates, in that order
    #[arg(long)]
    packet: bool,
    /// Go on reading what arrives in these folders, until Ctrl-C
    #[arg(long, conflicts_with_all = ["shard", "again"])]
    watch: bool,
    /// Have a person confirm all handwriting; the study remembers this
    #[arg(long)]
    confirm_handwriting: bool,
    /// Read pages again that the study already has; decisions are kept
    #[arg(long)]
    again: bool,
    #[command(flatten)]
    sharing: super::Sharing,
}

fn shard(text: &str) -> Result<(u32, u32), String> {
    let parsed = text.split_once('/').and_then(|(number, total)| Some((number.parse().ok()?, total.parse().ok()?)));
    parsed
        .filter(|&(number, total)| (1..=total).contains(&number) && total <= MAX_SHARDS)
        .ok_or_else(|| format!("write it as 2/8, with I from 1 to N and N up to {MAX_SHARDS}"))
}

fn id_pattern(text: &str) -> Result<String, String> {
    path_ids::path_pattern(text).map(|_| text.to_owned()).map_err(|problem| problem.to_string())
}

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

struct Progress {
    /// Hidden unless standard error is a terminal.
    bar: ProgressBar,
    done: AtomicUsize,
}

impl Watcher for Progress {
    fn warn(&self, message: &Message) {
        super::warn(message);
    }

    fn begin(&self, pages: usize) {
        self.bar.set_length(pages as u64);
    }

    fn page_done(&self) {
        self.bar.inc(1);
        self.done.fetch_add(1, Ordering::Relaxed);
    }

    fn wants_to_stop(&self) -> bool {
        INTERRUPTED.load(Ordering::Relaxed)
    }
}

struct Given<'a> {
    scans: Vec<PathBuf>,
    bar: &'a ProgressBar,
}

impl Watched for Given<'_> {
    fn folders(&self, _: &Study) -> Result<Vec<PathBuf>> {
        Ok(self.scans.clone())
    }

    fn after_reading(&self, study: &Study, summary: &Summary) -> Result<()> {
        self.bar.finish_and_clear();
        self.bar.reset();
        status::show(study, summary, false).map(drop)
    }
}

/// A folder that is not there is waited for only if the study has read it before.
fn refuse_misspelt(scans: &[PathBuf], study: &Path) -> Result<()> {
    let known = if Study::is_in(study) { plan::get(&Study::open_writable(study)?)?.folders } else { Vec::new() };
    let is_known = |path: &&PathBuf| known.contains(&crate::system::resolved_as_far_as_it_exists(path));
    scans.iter().filter(|path| !path.exists() && !is_known(path)).try_for_each(|path| walk::find(&[path]).map(drop))
}

pub fn run(args: Args) -> Result<Ending> {
    let templates: Vec<Template> = args.templates.iter().map(Template::find).collect::<Result<_>>()?;
    let options = ReadOptions {
        jobs: args.jobs.map(usize::from),
        two_sided: args.two_sided,
        form_per_file: args.form_per_file,
        shared: args.sharing.shared,
        again: args.again,
        packet: args.packet,
        confirm_handwriting: args.confirm_handwriting,
        shard: args.shard,
        overlays: args.overlays,
        id_from_path: args.id_from_path,
        expected: args
            .expected
            .as_deref()
            .map(|path| expected::read(path, &mut |warning| super::warn(warning)))
            .transpose()?,
    };
    for template in &templates {
        let doubts = template.doubts();
        if !doubts.is_empty() {
            super::warn(template.unconfirmed(&doubts));
        }
    }
    // The first Ctrl-C finishes the pages in hand; a second stops at once, which is safe too.
    let _ = ctrlc::set_handler(|| {
        if INTERRUPTED.swap(true, Ordering::Relaxed) {
            std::process::exit(Ending::Interrupted as i32);
        }
    });
    let style = ProgressStyle::with_template("{bar:32} {pos}/{len} pages, {eta} left")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    let progress = Progress { bar: ProgressBar::no_length().with_style(style), done: AtomicUsize::new(0) };
    if args.watch {
        refuse_misspelt(&args.scans, &args.study)?;
        say!("Watching for scans. Press Ctrl-C to stop.");
        let mut given = Given { scans: args.scans, bar: &progress.bar };
        return batch::watch(&args.study, &templates, &options, &progress, &mut given).map(|()| Ending::Clean);
    }
    let result = batch::read_watched(&args.scans, &templates, &args.study, &options, &progress);
    progress.bar.finish_and_clear();
    let (study, summary) = result?;
    let done = progress.done.load(Ordering::Relaxed);
    say!("Read {} in {:.1} s.", status::counted(done, "new page"), progress.bar.elapsed().as_secs_f32());
    if progress.wants_to_stop() {
        say!("Stopped. Run the same command again to finish.");
        return Ok(Ending::Interrupted);
    }
    if options.overlays && done == 0 {
        super::warn(
            "--overlays draws pages as they are read, and these were read before. Read them into a new study folder to see them",
        );
    }
    status::show(&study, &summary, options.shard.is_some())
}
