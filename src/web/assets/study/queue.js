// The open doubts, worst first.

import { get } from "../shared/api.js";
import { h, select } from "../shared/dom.js";
import { run } from "./run.js";
import { session } from "./session.js";

/** @param {URLSearchParams} query @returns {Promise<import("./types.js").Screen>} */
export async function queue(query) {
  const filter = {
    reason: query.get("reason") ?? "",
    field: query.get("field") ?? "",
    record: query.get("record") ?? "",
  };
  const isFiltered = Object.values(filter).some(Boolean);
  /** @type {{ reasons: [string, number, string][], fields: [string, number][], items: import("./types.js").Field[], total: number, handwriting: number }} */
  let listing = { reasons: [], fields: [], items: [], total: 0, handwriting: 0 };
  const ending = () => {
    const waiting = session.twoCheckers && listing.reasons.length > 0 && !isFiltered;
    return h(
      "div",
      { class: "stack" },
      h(
        "h1",
        {},
        isFiltered
          ? "No doubts are left under this filter"
          : waiting
            ? "You have seen every doubt"
            : "No doubts are left",
      ),
      waiting && h("p", {}, "Some still wait for another checker."),
      h(
        "p",
        {},
        isFiltered
          ? h("a", { href: "#queue" }, "Show all doubts")
          : h("a", { href: "#pages" }, "Look at unread pages and incomplete records"),
      ),
      !isFiltered && h("p", {}, h("a", { class: "button primary", href: "#results" }, "Next: results")),
    );
  };
  const screen = await run({
    load: async (offset) => (listing = await get("queue", { ...filter, who: session.who, offset })),
    ending,
  });
  const set = (/** @type {string} */ name) => (/** @type {string} */ value) =>
    (location.hash = `queue?${new URLSearchParams({ ...filter, [name]: value })}`);
  const fields = listing.fields.sort(([a], [b]) => a.localeCompare(b, undefined, { numeric: true }));
  const filters = h(
    "div",
    { class: "row" },
    select(
      "Reason",
      [["", "Every reason"], ...listing.reasons.map(([code, , title]) => [code, title])],
      filter.reason,
      set("reason"),
    ),
    select("Item", [["", "Every item"], ...fields.map(([id]) => [id, id])], filter.field, set("field")),
    h("input", {
      placeholder: "Record id",
      "aria-label": "Record",
      size: 13,
      value: filter.record,
      onchange: (event) => set("record")(event.target.value),
    }),
    session.twoCheckers && h("span", { class: "tag" }, "Two checkers"),
    listing.handwriting > 1 && h("a", { href: "#handwriting" }, "Confirm handwritten numbers many at a time"),
    screen.progress,
  );
  return { ...screen, element: h("div", { class: "stack" }, filters, screen.element) };
}
