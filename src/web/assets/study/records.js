// The list of records, and one record with its pages, answers and scores.

import { Conflict, get } from "../shared/api.js";
import { attempt, dialogHeading, fill, h, openDialog, rect, select, svg, table, toast } from "../shared/dom.js";
import { decisionsOn } from "./audit.js";
import { erase } from "./erase.js";
import { card, inWords } from "./card.js";
import { wholePage } from "./pictures.js";
import { ring } from "./remarks.js";
import { change, decideField, decidePage, reload, session } from "./session.js";

/** @typedef {import("./types.js").Field} Field */
/** @typedef {import("./types.js").StudyRecord} StudyRecord */

const LIST_PAGE = 48;
const SOURCES = { path: "the file's name", paper: "the paper", checker: "a checker", erased: "an erased page" };
const SIGNS = { sure: "", review: " ?", checked: " ✓" };

/** Links to the parts of a long list before and after this one. @param {string} view @param {URLSearchParams} query @param {number} count */
export function pager(view, query, count, name = "offset") {
  const offset = Number(query.get(name));
  const link = (/** @type {string} */ text, /** @type {number} */ to) =>
    h(
      "a",
      {
        class: "button",
        href: `#${view}?${new URLSearchParams({ ...Object.fromEntries(query), [name]: String(to) })}`,
      },
      text,
    );
  return h(
    "div",
    { class: "row" },
    offset > 0 && link("Previous", Math.max(0, offset - LIST_PAGE)),
    count === LIST_PAGE && link("Next", offset + LIST_PAGE),
  );
}

/** @param {import("./types.js").RecordRow[]} rows */
export function recordTable(rows) {
  const line = (/** @type {import("./types.js").RecordRow} */ row) => {
    const { status } = row;
    return [
      h("a", { href: `#record?id=${row.id}` }, row.id),
      row.participant,
      h("span", { class: `tag ${status}` }, status),
      row.file,
      row.open_doubts || "",
      row.problem,
    ];
  };
  return table(["Record", "Participant", "Status", "Starts at", "Open doubts", "Problem"], rows.map(line));
}

/** @param {URLSearchParams} query */
export async function records(query) {
  const text = query.get("text") ?? "";
  const rows = await get("records", { text, offset: Number(query.get("offset")) });
  const search = h("input", {
    type: "search",
    size: 42,
    value: text,
    placeholder: "Participant id, record id or file name",
    "aria-label": "Find a record",
    onchange: (event) => (location.hash = `records?${new URLSearchParams({ text: event.target.value })}`),
  });
  return {
    element: h(
      "div",
      { class: "stack" },
      h("div", { class: "row" }, search),
      h("section", { class: "card" }, rows.length ? recordTable(rows) : "No record matches."),
      pager("records", query, rows.length),
    ),
  };
}

/** Lets any answer be corrected. @param {Field} field @param {() => unknown} after */
export async function correct(field, after) {
  const decide = async (/** @type {string} */ action, /** @type {string} */ value) => {
    try {
      await decideField(field, action, value);
      toast(
        `Saved ${field.field}: ${inWords(field, value, action)}.${session.twoCheckers ? " It counts once two checkers agree." : ""}`,
      );
    } catch (error) {
      if (!(error instanceof Conflict)) throw error;
      toast(error.message, true);
    }
    dialog.close();
    await after();
  };
  const screen = await card(field, { decide });
  const dialog = openDialog("", dialogHeading("Correct an answer"), screen.element);
  dialog.addEventListener("keydown", (event) => attempt(() => screen.onKey?.(event)));
  dialog.tabIndex = -1;
  dialog.focus();
  screen.onShown?.();
}

/** @param {Field} field @param {() => unknown} after */
function reading(field, after) {
  const marks = field.value.split("|");
  const [x, y, width] = field.box;
  const chosen = field.options
    .filter((option) => marks.includes(option.value))
    .map((option) => rect(option.box, { class: `mark chosen ${field.status}`, rx: 1 }, 1.2));
  const text = `${field.field}${field.options.length ? `: ${field.value || "–"}` : ""}${SIGNS[field.status]}`;
  const caption = svg(
    "text",
    {
      class: `caption ${field.status}`,
      x: Math.min(x + width + 2.5, field.size[0] - 1.7 * text.length),
      y: field.options.length ? y + 2.8 : y - 1.5,
    },
    text,
  );
  return svg(
    "g",
    { class: "clickable", onclick: () => correct(field, after) },
    rect(field.box, { class: field.options.length ? "mark" : `mark outline ${field.status}` }, 0.8),
    chosen,
    caption,
  );
}

/** @param {StudyRecord} record @param {import("./types.js").Page} page */
function pageCommands(record, page) {
  const [before, after] = record.neighbours;
  const targets = [
    ["", "Move to…"],
    ...(before ? [[before, "the record before"]] : []),
    ...(after ? [[after, "the record after"]] : []),
    ["new", "a new record"],
    ["ask", "another record…"],
  ];
  const move = async (/** @type {string} */ target) => {
    const id = target === "ask" ? prompt("The id of the record that this page belongs to:")?.trim() : target;
    if (!id) return;
    await decidePage(page, "move", id === "new" ? "" : id);
    history.replaceState(null, "", `#record?page=${page.key}`);
    reload();
  };
  return [
    select("Move this page", targets, "", move),
    h("button", { onclick: () => decidePage(page, "dismiss").then(() => (location.hash = "pages")) }, "Dismiss"),
    page.undo &&
      h(
        "button",
        { onclick: () => change("undo", { id: page.undo }).then(() => (location.hash = "pages")) },
        "Undo page decision",
      ),
  ];
}

/** Whose form it is, which a checker can say even if the form has no such field. @param {StudyRecord} record @param {() => unknown} redraw */
function identity(record, redraw) {
  // What is in dispute must be typed, and cannot be confirmed out of habit.
  const [participant, visit] = [record.participant, record.visit].map((value, role) =>
    h("input", { value: record.disputed[role] ? "" : value, required: record.disputed[role], size: 11 }),
  );
  const isStray = record.problem?.includes("packet") || record.disputed[0];
  const save = async (/** @type {SubmitEvent} */ event) => {
    event.preventDefault();
    const page = { ...record.pages[0] };
    if (isStray || participant.value !== (record.participant ?? ""))
      page.revision = await decidePage(page, "participant", participant.value);
    if (record.disputed[1] || visit.value !== (record.visit ?? "")) await decidePage(page, "visit", visit.value);
    await redraw();
  };
  return h(
    "form",
    { class: "identity", onsubmit: save },
    h("label", {}, "Participant", participant),
    h("label", {}, "Visit", visit),
    h("button", {}, isStray || record.disputed[1] ? "Confirm" : "Save"),
  );
}

/** Who says what, where they disagree. @param {StudyRecord} record */
function claims({ claims, disputed }) {
  const rows = ["Participant", "Visit"].flatMap((role, at) =>
    disputed[at]
      ? claims[at].map(({ source, value }) => [role, value ?? "somebody who has withdrawn", SOURCES[source]])
      : [],
  );
  return rows.length > 0 && table(["In dispute", "", "According to"], rows);
}

/** @param {StudyRecord} record */
function erasing({ id, pages }) {
  const leave = () => (location.hash = "records");
  const [{ file, key }] = pages;
  return h(
    "div",
    { class: "row" },
    h("button", { onclick: () => erase("Erase this record", { record: id }, leave) }, "Erase this record…"),
    h("button", { onclick: () => erase(`Take out ${file}`, { file_of: key }, leave) }, "Take out its file…"),
  );
}

/** @param {StudyRecord} record @param {() => unknown} redraw */
function side(record, redraw) {
  const fields = record.pages.flatMap((page) => page.fields);
  const rule = (/** @type {string} */ label, /** @type {string} */ action) =>
    h("button", { onclick: () => decidePage(record.pages[0], action).then(redraw) }, label);
  const score = (/** @type {StudyRecord["scores"][number]} */ { id, label, value, band, withheld }) => [
    label || id,
    h(
      "span",
      { "data-score": id, class: value === null && "quiet" },
      value === null ? withheld : `${Number(value.toFixed(1))}${band ? ` (${band})` : ""}`,
    ),
  ];
  const answer = (/** @type {Field} */ field) => [
    h("button", { class: "link", title: field.label, onclick: () => correct(field, redraw) }, field.field),
    inWords(field, field.value),
    h("span", { class: `tag ${field.status}` }, field.status),
  ];
  return [
    h(
      "section",
      { class: "card stack" },
      h(
        "div",
        { class: "row" },
        h("h1", {}, record.participant ?? record.id),
        h("span", { class: `tag ${record.status}` }, record.status),
      ),
      h("p", { class: "quiet" }, `Record ${record.id}, read with ${record.template}`),
      record.attention.map((words) => h("p", { class: "notice heed" }, words)),
      identity(record, redraw),
      record.problem && h("p", { class: "notice" }, `Not final: ${record.problem}.`),
      claims(record),
      record.may_be_confirmed &&
        rule(record.pages.length > 1 ? "These pages belong together" : "This is a form of its own", "confirm"),
      record.may_be_lost && rule("What is missing is lost for good", "lost"),
      record.open_doubts > 0 && h("a", { href: `#queue?record=${record.id}` }, "Settle this record's doubts"),
      record.scores.length > 0 && table(["Score", ""], record.scores.map(score)),
    ),
    h("section", { class: "card" }, table(["Field", "Answer", ""], fields.map(answer))),
  ];
}

/** @param {URLSearchParams} query */
export async function record(query) {
  const [pages, facts] = [h("div", { class: "stack" }), h("aside", { class: "stack side" })];
  async function redraw() {
    /** @type {StudyRecord} */
    const record = await get("record", { id: query.get("id") ?? "", page: query.get("page") ?? "" });
    const [summary, answers] = side(record, redraw);
    fill(facts, summary, await decisionsOn(record.id, redraw), answers, erasing(record));
    const show = async (/** @type {StudyRecord["pages"][number]} */ page) => {
      const size = page.placed ? (page.fields[0]?.size ?? null) : null;
      const heading = h(
        "div",
        { class: "row" },
        h("h2", {}, `Page ${(page.template_page ?? 0) + 1}`),
        h("span", { class: "quiet" }, `${page.file}, page ${page.number}`),
        h("span", { class: "row push" }, pageCommands(record, page)),
      );
      return h(
        "section",
        { class: "card stack" },
        heading,
        await wholePage(page.key, size, [
          ...page.remarks.map(({ area }) => ring(area)),
          ...page.fields.map((field) => reading(field, redraw)),
        ]),
      );
    };
    fill(pages, await Promise.all(record.pages.map(show)));
  }
  await redraw();
  return { element: h("div", { class: "two-columns" }, pages, facts) };
}
