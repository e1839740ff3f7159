//! The closing summary of `read` and `merge`.

use super::{Ending, printable, say, typed};
use crate::error::Result;
use crate::study::gather::verdicts;
use crate::study::results::{pages, recurring};
use crate::study::{Study, Summary};

const PAGES_LISTED: u32 = 10;

pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub fn show(study: &Study, summary: &Summary, is_shard: bool) -> Result<Ending> {
    let Summary { read, blank, duplicate, unknown, failed, .. } = summary;
    let folder = typed(study.folder());
    say!("Pages:    {read} read, {blank} blank, {duplicate} duplicate, {unknown} unknown, {failed} failed");
    if summary.unread > 0 && !is_shard {
        say!("Not read: {} of the failed, which only wait to be read", summary.unread);
    }
    if summary.withdrawn > 0 {
        say!("Erased:   {}, on request", counted(summary.withdrawn, "page"));
    }
    say!(
        "Records:  {} final, {} provisional, {} incomplete",
        summary.final_records,
        summary.provisional_records,
        summary.incomplete_records
    );
    let doubts = summary.open_doubts + summary.page_doubts;
    match summary.page_doubts {
        0 => say!("Doubts:   {doubts} open"),
        about_pages => say!("Doubts:   {doubts} open, {about_pages} of them about pages"),
    }
    let [returned, homeless] = verdicts::displaced_decisions(study)?;
    if returned > 0 {
        say!("Changed:  {} returned to review, because the template changed there", counted(returned, "decided field"));
    }
    if homeless > 0 {
        say!("Changed:  {} no longer read; their decisions stay in audit.csv", counted(homeless, "decided field"));
    }
    if let [unknown, repeated, absent] = summary.participants
        && unknown + repeated + absent > 0
    {
        say!("Ids:      {unknown} unknown, {repeated} repeated, {absent} absent (see participants.csv)");
    }
    if summary.attention > 0 {
        say!(
            "Heed:     {} with an answer that may need attention (see Results in review)",
            counted(summary.attention, "record")
        );
    }
    if summary.nameless > 0 {
        super::warn(format!(
            "{} no participant, and others have one (see participants.csv). If each person filled in several forms, read again with --packet. Otherwise give them their participant in review",
            if summary.nameless == 1 { "1 record has".into() } else { format!("{} records have", summary.nameless) }
        ));
    }
    say!("Results:  records.csv, answers.csv, pages.csv and records.jsonl in {folder}");
    for place in recurring::find(study)? {
        super::warn(format!(
            "{} have ink on page {} of {} where the template has no field. See {}. If that is a question, add it with `ticksheet template edit` and read again. If not, ignore the place in review",
            counted(place.forms, "form"),
            place.page + 1,
            place.template_id,
            typed(&study.folder().join(&place.picture))
        ));
    }
    // Where a path gives the participant it identifies them, so it stays out of logs.
    for page in pages::with_outcomes(study, "unknown,failed", 0, PAGES_LISTED)?.iter().filter(|page| !page.dismissed) {
        let file = if page.is_named { "a file named in pages.csv".into() } else { printable(&page.file) };
        eprintln!("{}: {file}, page {}: {}", page.outcome, page.number, page.reason);
    }
    if summary.unsettled_pages() > PAGES_LISTED as usize {
        eprintln!("... and {} more, listed in pages.csv", summary.unsettled_pages() - PAGES_LISTED as usize);
    }
    if is_shard {
        say!("Next:     when every shard is read, ticksheet merge SHARD... --study STUDY");
    } else if doubts + summary.incomplete_records + summary.unsettled_pages() > 0 {
        say!("Next:     ticksheet review {folder}");
    } else {
        say!("Next:     ticksheet export {folder} --format xlsx --out results.xlsx");
    }
    Ok(Ending::partial_if(summary.unsettled_pages() > 0))
}
