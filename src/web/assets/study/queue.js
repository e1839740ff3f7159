// The open doubts: those about pages, and then those about answers, worst first.

import { get } from "../shared/api.js";
import { h, select } from "../shared/dom.js";
import { run } from "./run.js";
import { session } from "./session.js";

/** As a reason to filter by. */
const ABOUT_PAGES = "pages";

/** @param {URLSearchParams} query @returns {Promise<import("./types.js").Screen>} */
export async function queue(query) {
  const filter = {
    reason: query.get("reason") ?? "",
    field: query.get("field") ?? "",
    record: query.get("record") ?? "",
    shared: query.get("shared") ?? "",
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
  const wantsPages = !filter.field && ["", ABOUT_PAGES].includes(filter.reason);
  const load = async (/** @type {number} */ skipped) => {
    const pages = wantsPages ? await get("page-doubts", { ...filter, offset: skipped }) : { items: [], total: 0 };
    listing = await get("queue", { ...filter, who: session.who, offset: Math.max(0, skipped - pages.total) });
    return { items: pages.items.length ? pages.items : listing.items, total: pages.total + listing.total };
  };
  const screen = await run({ load, ending });
  const set = (/** @type {string} */ name) => (/** @type {string} */ value) =>
    (location.hash = `queue?${new URLSearchParams({ ...filter, [name]: value })}`);
  const fields = listing.fields.sort(([a], [b]) => a.localeCompare(b, undefined, { numeric: true }));
  const filters = h(
    "div",
    { class: "row" },
    select(
      "Reason",
      [["", "Every reason"], [ABOUT_PAGES, "About a page"], ...listing.reasons.map(([code, , title]) => [code, title])],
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
    filter.shared && h("a", { href: "#queue" }, "Back to all doubts"),
    session.twoCheckers && h("span", { class: "tag" }, "Two checkers"),
    listing.handwriting > 1 && h("a", { href: "#handwriting" }, "Confirm handwritten numbers many at a time"),
    screen.progress,
  );
  return { ...screen, element: h("div", { class: "stack" }, filters, screen.element) };
}
