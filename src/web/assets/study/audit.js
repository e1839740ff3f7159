// The latest decisions, and how many checkers each doubt needs.

import { address, get } from "../shared/api.js";
import { h, table, tickBox } from "../shared/dom.js";
import { change, reload, session } from "./session.js";

const AUDIT_ROWS = 300;
/** @type {Record<string, string>} */
const ACTIONS = {
  value: "decided",
  both: "let both marks stand",
  unreadable: "found it unreadable",
  flag: "queued it",
  spot: "keyed it blind",
  opinion: "gave an opinion",
  dismiss: "dismissed the page",
  move: "moved the page",
  place: "placed the page",
  distinct: "said it is no duplicate",
  confirm: "confirmed the record",
  participant: "gave the participant",
  visit: "gave the visit",
  choose: "chose this record",
  lost: "closed it without what is lost",
  dispute: "erased one of its ids",
  contest: "found the page moved in two ways",
  look: "looked at a note",
  ignore: "ignored a place",
  same_form: "said it is the same form",
  other_form: "said it is another form",
  rename_visit: "renamed a visit",
  erase: "erased",
  undo: "undid",
};

/** @param {Record<string, string>} row */
function line(row) {
  // For these, the values are the program's own names for pages.
  const [old, now] = ["move", "confirm", "choose"].includes(row.action) ? [] : [row.old, row.new];
  const action = ACTIONS[row.action] + (row.undone ? " (undone)" : "");
  return [
    new Date(row.when).toLocaleString(),
    row.who,
    row.record && h("a", { href: `#record?id=${row.record}` }, row.record),
    row.field || (row.file && `${row.file}, page ${row.page}`),
    action,
    old,
    now,
    undoButton(row, reload),
  ];
}

/** @param {Record<string, string>} row @param {() => unknown} after */
function undoButton({ id, revision, action, undone }, after) {
  const undo = () => change("undo", { id, seen: revision }).then(after);
  return !undone && !["undo", "erase"].includes(action) && h("button", { class: "link", onclick: undo }, "Undo");
}

/** One record's decisions. @param {string} id @param {() => unknown} after */
export async function decisionsOn(id, after) {
  /** @type {Record<string, string>[]} */
  const rows = await get("audit", { id });
  const brief = (/** @type {Record<string, string>} */ row) => {
    const [, who, , , action, , now] = line(row);
    return [`${who} ${action} ${row.field}`, now, undoButton(row, after)];
  };
  return (
    rows.length > 0 &&
    h("section", { class: "card", id: "decisions" }, table(["Decision", "Value", "Take back"], rows.map(brief)))
  );
}

/** @param {URLSearchParams} query */
export async function audit(query) {
  const offset = Number(query.get("offset"));
  const rows = await get("audit", { offset });
  const setting = (/** @type {string} */ label, /** @type {string} */ key, /** @type {boolean} */ isOn) =>
    tickBox(label, isOn, (wanted) => change("settings", { [key]: wanted }).then(reload));
  const element = h(
    "div",
    { class: "stack" },
    h(
      "section",
      { class: "card stack" },
      setting("Each doubt needs two checkers", "two_checkers", session.twoCheckers),
      h("p", { class: "quiet" }, "They cannot see each other's choice. If they differ, a third checker decides."),
      setting("A person confirms all handwriting", "confirm_handwriting", session.confirmsHandwriting),
    ),
    h(
      "section",
      { class: "card stack" },
      h(
        "div",
        { class: "row" },
        h("h2", {}, "Latest decisions"),
        h("a", { class: "button push", href: address("audit.csv") }, "Download the whole trail"),
      ),
      rows.length
        ? table(["When", "Who", "Record", "Field or page", "What", "Old", "New", "Take back"], rows.map(line))
        : h("p", { class: "quiet" }, "Nothing has been decided yet."),
      rows.length === AUDIT_ROWS && h("a", { href: `#audit?offset=${offset + AUDIT_ROWS}` }, "Earlier decisions"),
    ),
  );
  return { element };
}
