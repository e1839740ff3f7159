// Checks on what the machine vouched for: a contact sheet, and a random sample keyed blind.

import { get } from "../shared/api.js";
import { fill, h, select, notice } from "../shared/dom.js";
import { ratesInWords } from "./overview.js";
import { cropOf, drawnOn } from "./pictures.js";
import { correct, pager } from "./records.js";
import { run } from "./run.js";
import { reload, session } from "./session.js";

/** @typedef {import("./types.js").Field} Field */

/** Only the options, and all at one size, so that a mark in another place stands out. @param {Field} field @param {HTMLElement} trouble */
function tile(field, trouble) {
  const button = h("button", { title: `${field.file}, page ${field.number}`, onclick: () => correct(field, reload) });
  const [x, y, width, height] = field.box;
  cropOf(field).then(
    (source) => field.crop && fill(button, drawnOn(source, field.crop, [], [x - 4, y - 3, width + 8, height + 6])),
    (error) => (button.remove(), fill(trouble, notice(error))),
  );
  return button;
}

/** @param {URLSearchParams} query */
async function contactSheet(query) {
  const template = session.templates.find(({ digest }) => digest === query.get("template")) ?? session.templates[0];
  const field = template?.fields.find(({ id }) => id === query.get("field")) ?? template?.fields[0];
  if (!field) return [h("p", {}, "This study has no marked fields.")];
  /** @type {{ items: Field[], total: number, value: string }} */
  let sheet = { items: [], total: 0, value: "" };
  // Unless a value is asked for, the first that anyone gave is shown.
  for (const value of query.has("value") ? query.getAll("value") : field.values) {
    if (!sheet.total)
      sheet = {
        value,
        ...(await get("sheet", {
          template: template.digest,
          field: field.id,
          value,
          offset: Number(query.get("offset")),
        })),
      };
  }
  const { items, total, value } = sheet;
  const go = (/** @type {Record<string, string>} */ to) =>
    (location.hash = `spot?${new URLSearchParams({ template: template.digest, ...to })}`);
  const trouble = h("div");
  const controls = h(
    "div",
    { class: "row" },
    session.templates.length > 1 &&
      select(
        "Template",
        session.templates.map(({ digest, id }) => [digest, id]),
        template.digest,
        (digest) => go({ template: digest }),
      ),
    select(
      "Item",
      template.fields.map(({ id, label }) => [id, label === id ? id : `${id}: ${label.slice(0, 50)}`]),
      field.id,
      (id) => go({ field: id }),
    ),
    [...field.values, ""].map((other) =>
      h(
        "button",
        { "aria-pressed": String(other === value), onclick: () => go({ field: field.id, value: other }) },
        other || "No answer",
      ),
    ),
    h("span", { class: "quiet push" }, `${total} vouched for`),
  );
  const isTall = items[0] && items[0].box[3] > items[0].box[2];
  return [
    controls,
    trouble,
    h(
      "div",
      { class: isTall ? "tiles narrow" : "tiles" },
      items.map((item) => tile(item, trouble)),
    ),
    pager("spot", query, items.length),
  ];
}

/** @param {URLSearchParams} query */
export async function spot(query) {
  const [size, seed] = [h("input", { type: "number", min: 1, value: 300 }), h("input", { size: 6, value: "1" })];
  const rates = await get("sample", { size: 0 });
  const start = (/** @type {boolean} */ handwriting) =>
    (location.hash = `sample?${new URLSearchParams({ size: size.value, seed: seed.value, handwriting: String(handwriting) })}`);
  const element = h(
    "div",
    { class: "stack" },
    h(
      "section",
      { class: "card stack" },
      h("h2", {}, "This study's own error rate"),
      h(
        "p",
        {},
        ratesInWords(rates) ||
          "Key a random sample of the fields that the machine vouched for, without seeing its reading. The same seed gives the same sample.",
      ),
      h(
        "div",
        { class: "row" },
        h("label", {}, "Fields", size),
        h("label", {}, "Seed", seed),
        h("button", { class: "primary", onclick: () => start(false) }, "Key the sample"),
        h("button", { onclick: () => start(true) }, "Sample handwriting alone"),
      ),
    ),
    h(
      "section",
      { class: "card stack" },
      h("h2", {}, "Contact sheet"),
      h("p", { class: "quiet" }, "All of these were read as the same value. Click any that looks different."),
      await contactSheet(query),
    ),
  );
  return { element };
}

/** @param {URLSearchParams} query @returns {Promise<import("./types.js").Screen>} */
export async function sample(query) {
  let result = "";
  const load = async (/** @type {number} */ offset) => {
    const listing = await get("sample", {
      size: Number(query.get("size")),
      seed: query.get("seed") ?? "",
      handwriting: query.get("handwriting") === "true",
      offset,
    });
    result = ratesInWords(listing);
    return listing;
  };
  const ending = () =>
    h(
      "div",
      { class: "stack" },
      h("h1", {}, "The sample is keyed"),
      h("p", { id: "rate" }, result),
      h(
        "p",
        {},
        "Where you and the machine differ, the field is now in the ",
        h("a", { href: "#queue" }, "queue"),
        ".",
      ),
    );
  const screen = await run({ load, ending, blind: true });
  return {
    ...screen,
    element: h(
      "div",
      { class: "stack" },
      h("div", { class: "row" }, h("span", {}, "Blind sample: key what you see."), screen.progress),
      screen.element,
    ),
  };
}
