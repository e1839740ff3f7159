// A grid of participants by visit and form.

import { get } from "../shared/api.js";
import { counted, dialogHeading, h, openDialog, table, tickBox } from "../shared/dom.js";
import { erase } from "./erase.js";
import { wholePage } from "./pictures.js";
import { pager } from "./records.js";
import { change, decidePage, reload } from "./session.js";

const TAGS = { complete: "final", "in doubt": "review", missing: "absent", repeated: "repeated" };

/** @param {string} title @param {import("./types.js").GridCell} cell */
async function choose(title, { records, counts }) {
  const candidate = async (/** @type {string} */ id) => {
    /** @type {import("./types.js").StudyRecord} */
    const { pages, scores, status } = await get("record", { id });
    const [page] = pages;
    const pick = () => decidePage(page, "choose", records.join(" ")).then(() => (dialog.close(), reload()));
    const shown = scores.slice(0, 3).map(({ label, value }) => `${label}: ${value?.toFixed(1) ?? "none"}`);
    return h(
      "section",
      { class: "stack", "data-record": id },
      h(
        "div",
        { class: "row" },
        h(
          "button",
          { class: "primary", disabled: id === counts, onclick: pick },
          id === counts ? "This counts" : "Count this one",
        ),
        h("span", { class: `tag ${status}` }, status),
        h("a", { href: `#record?id=${id}`, onclick: () => dialog.close() }, `${page.file}, page ${page.number}`),
      ),
      h("p", { class: "quiet" }, shown.join("; ")),
      await wholePage(page.key, null),
    );
  };
  const candidates = await Promise.all(records.map(candidate));
  const dialog = openDialog(
    "",
    dialogHeading(`${title}: which form counts?`),
    h("div", { class: "halves" }, candidates),
  );
}

/** @param {string} title @param {import("./types.js").GridCell} cell */
function cellView(title, cell) {
  const { state, records } = cell;
  const attributes = { class: `tag ${TAGS[state]}`, "aria-label": `${title}: ${state}` };
  if (!records.length) return h("span", { class: attributes.class }, state);
  if (records.length === 1) return h("a", { ...attributes, href: `#record?id=${records[0]}` }, state);
  const words = cell.counts ? `${state}, 1 of ${records.length}` : state;
  return h("button", { ...attributes, onclick: () => choose(title, cell) }, words);
}

/** @param {string} visit @param {string[]} visits */
function changeVisit(visit, visits) {
  const rename = (/** @type {string} */ to) =>
    change("visit", { from: visit, to }).then(() => (dialog.close(), reload()));
  const name = h("input", {
    value: visit,
    required: true,
    maxlength: 80,
    pattern: ".*\\S.*",
    "aria-label": "New name",
  });
  const others = visits.filter((other) => other !== visit);
  const dialog = openDialog(
    "medium",
    dialogHeading(`The visit ${visit}`),
    h(
      "form",
      { class: "row", onsubmit: (event) => (event.preventDefault(), rename(name.value)) },
      name,
      h("button", {}, "Rename"),
    ),
    h(
      "div",
      { class: "row" },
      others.map((other) => h("button", { onclick: () => rename(other) }, `Merge into ${other}`)),
    ),
    h(
      "div",
      { class: "row" },
      h("button", { onclick: () => rename("") }, "Remove"),
      "Its records stay, without a visit.",
    ),
    h("p", { class: "quiet" }, "This also holds for scans that come later. You can take it back under Audit."),
  );
}

/** @param {import("./types.js").Grid} grid */
function visitOrder({ visits, unordered }) {
  const save = (/** @type {string[]} */ order) => change("settings", { visits: order }).then(reload);
  const earlier = (/** @type {number} */ at) => save(visits.with(at - 1, visits[at]).with(at, visits[at - 1]));
  return h(
    "div",
    { class: unordered ? "row notice" : "row" },
    unordered ? "Change is counted from the first visit. Is this their order?" : "Visits in order:",
    visits.flatMap((visit, at) => [
      at > 0 && h("button", { "aria-label": `Put ${visit} before ${visits[at - 1]}`, onclick: () => earlier(at) }, "⇄"),
      h(
        "button",
        { class: "link", title: "Rename, merge or remove", onclick: () => changeVisit(visit, visits) },
        h("strong", {}, visit),
      ),
    ]),
    unordered && h("button", { class: "primary", onclick: () => save(visits) }, "That is right"),
  );
}

/** @param {URLSearchParams} query */
export async function participants(query) {
  const filter = { text: query.get("text") ?? "", incomplete: String(query.get("incomplete") === "true") };
  /** @type {import("./types.js").Grid} */
  const grid = await get("participants", { ...filter, offset: Number(query.get("offset")) });
  const go = (/** @type {Record<string, string>} */ to) =>
    (location.hash = `participants?${new URLSearchParams({ ...filter, ...to })}`);
  const titles = grid.columns.map(([visit, form]) => (visit ? `${visit}: ${form}` : form));
  const row = (/** @type {(typeof grid.rows)[number]} */ { participant, unknown, cells }) => [
    h("span", {}, participant, unknown && h("span", { class: "tag review" }, "not on the list")),
    ...cells.map((cell, column) => cellView(`${participant}, ${titles[column]}`, cell)),
    h(
      "button",
      {
        class: "link",
        "aria-label": `Withdraw ${participant}`,
        onclick: () => erase(`Withdraw ${participant}`, { participant }),
      },
      "Withdraw…",
    ),
  ];
  const element = h(
    "div",
    { class: "stack" },
    h(
      "div",
      { class: "row" },
      h("h1", {}, "Participants"),
      h("input", {
        type: "search",
        value: filter.text,
        placeholder: "Find an id",
        "aria-label": "Find an id",
        onchange: (event) => go({ text: event.target.value }),
      }),
      tickBox("Only those with something amiss", filter.incomplete === "true", (on) => go({ incomplete: String(on) })),
    ),
    grid.visits.length > 0 && visitOrder(grid),
    grid.nameless.length > 0 &&
      h(
        "p",
        { class: "notice row" },
        `${counted(grid.nameless.length, "record")} with no participant. Open one to say whose it is:`,
        grid.nameless.slice(0, 12).map((id) => h("a", { href: `#record?id=${id}` }, id)),
      ),
    h(
      "section",
      { class: "card wide" },
      grid.rows.length
        ? table(["Participant", ...titles, "Consent"], grid.rows.map(row))
        : "Nobody is listed. Participants come from an id on the forms, from file names, or from you, in each record.",
    ),
    pager("participants", query, grid.rows.length),
  );
  return { element };
}
