//! Markup in which text stays text.

use crate::stats::share;
use quick_xml::escape::escape;

/// Markup that is safe to put in the page.
pub struct Html(pub String);

pub fn text(text: impl ToString) -> Html {
    Html(escape(text.to_string()).into_owned())
}

pub fn table(header: &[&str], rows: impl IntoIterator<Item = Vec<Html>>) -> String {
    let line = |tag: &str, cells: Vec<Html>| {
        format!("<tr>{}</tr>\n", cells.into_iter().map(|cell| format!("<{tag}>{}</{tag}>", cell.0)).collect::<String>())
    };
    format!(
        "<table>\n{}{}</table>\n",
        line("th", header.iter().map(text).collect()),
        rows.into_iter().map(|row| line("td", row)).collect::<String>()
    )
}

pub fn with_share(part: usize, whole: usize) -> String {
    format!("{part} ({:.1}%)", 100.0 * share(part, whole))
}
