// Pages that were not read, and records that are not whole.

import { address, get } from "../shared/api.js";
import { dialogHeading, fill, h, openDialog, select } from "../shared/dom.js";
import { erase } from "./erase.js";
import { picture, wholePage } from "./pictures.js";
import { place } from "./place.js";
import { pager, recordTable } from "./records.js";
import { change, decidePage, reload } from "./session.js";

const KINDS = [
  ["unknown,failed", "Unknown and failed pages"],
  ["duplicate", "Duplicates"],
  ["blank", "Blank pages"],
];

/** @param {import("./types.js").Page} page */
function tile(page) {
  const name = `${page.file}, page ${page.number}`;
  const thumbnail = h("div");
  const enlarge = async () => openDialog("", dialogHeading(name), await wholePage(page.key, null));
  picture(address("page-image", { page: page.key, raw: true })).then(
    (source) =>
      fill(
        thumbnail,
        h("img", { class: "thumbnail clickable", src: source, alt: `The scan of ${name}`, onclick: enlarge }),
      ),
    (error) => page.outcome !== "failed" && fill(thumbnail, h("p", { class: "notice" }, error.message)),
  );
  const act = (/** @type {string} */ label, /** @type {string} */ action) =>
    h("button", { onclick: () => decidePage(page, action).then(reload) }, label);
  const commands = page.dismissed
    ? [page.undo && h("button", { onclick: () => change("undo", { id: page.undo }).then(reload) }, "Undo")]
    : page.outcome === "duplicate"
      ? [act("Not a duplicate", "distinct")]
      : [
          page.is_held &&
            (page.refused_by
              ? h("a", { class: "button primary", href: "#forms" }, "Add its form")
              : h("a", { class: "button primary", href: "#queue" }, "Compare the words")),
          h("button", { class: !page.is_held && "primary", onclick: () => place(page) }, "Place or key…"),
          page.outcome !== "blank" && act("Dismiss", "dismiss"),
          h("button", { onclick: () => erase(`Take out ${page.file}`, { file_of: page.key }) }, "Take out the file…"),
        ];
  const state = page.dismissed ? "dismissed" : page.is_unread ? "waiting" : page.outcome;
  return h(
    "section",
    { class: "card stack", "data-outcome": state },
    h(
      "div",
      { class: "row" },
      h("span", { class: `tag ${state}` }, state === "waiting" ? "not read yet" : state),
      h("span", { class: "quiet" }, name),
    ),
    thumbnail,
    h(
      "p",
      {},
      page.reason.replace(/^./, (first) => first.toUpperCase()),
    ),
    h("div", { class: "row" }, commands),
  );
}

/** @param {URLSearchParams} query */
export async function pages(query) {
  const outcomes = query.get("outcomes") ?? KINDS[0][0];
  const [list, incomplete] = await Promise.all([
    get("pages", { outcomes, offset: Number(query.get("offset")) }),
    get("records", { incomplete: true, offset: Number(query.get("records")) }),
  ]);
  const element = h(
    "div",
    { class: "stack" },
    h(
      "div",
      { class: "row" },
      select("Which pages", KINDS, outcomes, (value) => (location.hash = `pages?outcomes=${value}`)),
    ),
    list.length ? h("div", { class: "tiles" }, list.map(tile)) : h("p", { class: "card" }, "There are none."),
    pager("pages", query, list.length),
    h("h2", {}, "Records with a problem"),
    h("section", { class: "card" }, incomplete.length ? recordTable(incomplete) : "There are none."),
    pager("pages", query, incomplete.length, "records"),
  );
  return { element };
}
