// The side panel: the selected field's settings, regrouping, and the items still to place.

import { h, select, table } from "../shared/dom.js";
import { findAlike, offerSection } from "./alike.js";
import { KEY_HELP } from "./keys.js";
import {
  bind,
  edit,
  items,
  patternFrom,
  regroup,
  removeSelection,
  reverseValues,
  selectedFields,
  setKind,
  state,
  unplaced,
} from "./model.js";

/** @typedef {import("./model.js").Field} Field */

const KINDS = [
  ["choice", "One option"],
  ["multi", "Any number of options"],
  ["text", "Text"],
  ["number", "Number"],
  ["date", "Date"],
  ["comb", "One character a box"],
  ["barcode", "Barcode or QR code"],
  ["line", "Mark on a line"],
];

/** An empty value removes the key. @param {Record<string, any>} owner @param {string} key @param {unknown} value */
function set(owner, key, value) {
  edit(() => (value === "" || value === false ? delete owner[key] : (owner[key] = value)));
}

/** @param {Record<string, any>} owner @param {string} key @param {string} label @param {"text" | "required" | "number" | "date"} type */
function input(owner, key, label, type = "text") {
  const take = (/** @type {string} */ text) =>
    type === "required" && !text ? state.redraw() : set(owner, key, type === "number" && text ? Number(text) : text);
  return h("input", {
    type: type === "required" ? "text" : type,
    step: "any",
    value: owner[key] ?? "",
    "aria-label": label,
    onchange: (event) => take(event.target.value.trim()),
  });
}

/** @param {string} label @param {HTMLElement} control */
function setting(label, control) {
  return h("label", { class: "setting" }, label, control);
}

/** @param {Record<string, any>} owner @param {string} key @param {string} label @param {string[][]} choices */
function choice(owner, key, label, choices) {
  return setting(
    label,
    select(label, choices, owner[key] ?? "", (value) => set(owner, key, value)),
  );
}

/** @param {Field} field */
function optionSettings(field) {
  const options = field.options ?? [];
  return [
    choice(field, "target", "Marked", [
      ["box", "In a box, ring or cell"],
      ["label", "On a printed digit or word"],
    ]),
    table(
      ["Value", "Label"],
      options.map((option, index) => [
        input(option, "value", `Value ${index + 1}`, "required"),
        input(option, "label", `Label ${index + 1}`),
      ]),
    ),
    h(
      "div",
      { class: "row" },
      h("button", { onclick: () => edit(() => reverseValues(field)) }, "Reverse the values"),
      h("button", { onclick: findAlike }, h("kbd", {}, "F"), "Find others like it"),
    ),
  ];
}

/** @param {Field} field */
function textSettings(field) {
  const number = (/** @type {string} */ key, /** @type {string} */ label) =>
    setting(label, input(field, key, label, "number"));
  const isText = ["text", "comb", "barcode"].includes(field.kind);
  return [
    ...(field.kind === "number" ? [number("min", "Lowest"), number("max", "Highest")] : []),
    field.kind === "comb" && number("cells", "Boxes"),
    field.kind === "date" &&
      choice(field, "date_order", "Order", [
        ["", "Ask when in doubt"],
        ["dmy", "Day, month, year"],
        ["mdy", "Month, day, year"],
        ["ymd", "Year, month, day"],
      ]),
    field.kind === "date" && setting("Earliest", input(field, "earliest", "Earliest", "date")),
    field.kind === "date" && setting("Latest", input(field, "latest", "Latest", "date")),
    isText &&
      setting(
        "Example",
        h("input", {
          "aria-label": "Example",
          placeholder: "such as H-0042",
          onchange: (event) => set(field, "pattern", patternFrom(event.target.value.trim())),
        }),
      ),
    isText && setting("Pattern", input(field, "pattern", "Pattern")),
    isText &&
      choice(field, "format", "Format", [
        ["", "Any"],
        ["cpr", "Danish CPR number"],
      ]),
    isText &&
      choice(field, "check_digit", "Check digit", [
        ["", "None"],
        ["luhn", "Luhn"],
        ["mod11", "Modulus 11, as in NHS numbers"],
        ["bsn", "Dutch BSN"],
      ]),
    choice(field, "role", "Says", [
      ["", "As its id implies"],
      ["participant", "Who the participant is"],
      ["visit", "Which visit it is"],
    ]),
  ];
}

/** @param {Field[]} fields */
function binding(fields) {
  const bound = fields.length === 1 && items().find((item) => item.id === fields[0].id);
  const choices = [
    ["", fields.length > 1 ? "In order, from…" : "Not bound"],
    ...items().map(({ id, label }) => [id, `${id}: ${label}`]),
  ];
  return setting(
    "Item",
    select("Item", choices, bound ? bound.id : "", (id) => (id ? bindTo(fields, id) : state.redraw())),
  );
}

/** @param {Field[]} fields @param {string} id */
function bindTo(fields, id) {
  try {
    edit(() => bind(fields, id));
  } finally {
    state.redraw();
  }
}

function selection() {
  const fields = selectedFields();
  const [field] = fields;
  if (!field)
    return [
      h("h2", {}, "Nothing is selected"),
      h(
        "p",
        { class: "quiet" },
        "Click a box, or a field's name for all of it. Drag over several, or add to them with Shift. Drag to move, and the corner to resize.",
      ),
      table(["Key", "Does"], KEY_HELP),
    ];
  const command = (/** @type {string} */ label, /** @type {() => void} */ change) =>
    h("button", { onclick: () => edit(change) }, label);
  const canRegroup = state.selection.size > 1 && fields.some(({ options }) => options);
  const own = fields.length === 1 && [
    setting("Id", input(field, "id", "Id", "required")),
    setting("Label", input(field, "label", "Label")),
    setting(
      "Kind",
      select("Kind", KINDS, field.kind, (kind) => edit(() => setKind(field, kind))),
    ),
    ...(field.options ? optionSettings(field) : textSettings(field)),
    h(
      "label",
      {},
      h("input", {
        type: "checkbox",
        checked: Boolean(field.identifying),
        onchange: (event) => set(field, "identifying", event.target.checked),
      }),
      "Identifies a person",
    ),
  ];
  return [
    h("h2", {}, fields.length === 1 ? field.id : `${fields.length} fields`),
    items().length > 0 && fields.every(({ options }) => options) && binding(fields),
    ...(own || []),
    canRegroup &&
      h(
        "div",
        { class: "row" },
        h("span", { class: "quiet" }, "Regroup as"),
        command("One question", () => regroup("one")),
        command("Rows", () => regroup("rows")),
        command("Columns", () => regroup("columns")),
      ),
    h(
      "div",
      { class: "row" },
      command(state.selection.size > 1 ? `Delete ${state.selection.size} boxes` : "Delete this box", removeSelection),
    ),
  ];
}

function itemsToPlace() {
  const [left, fields] = [unplaced(), selectedFields()];
  const chip = (/** @type {import("./model.js").Item} */ { id, label }) =>
    h("button", { class: "chip", title: label, disabled: !fields.length, onclick: () => bindTo(fields, id) }, id);
  return [
    h(
      "h2",
      {},
      left.length ? `${left.length} of ${items().length} items unplaced` : `All ${items().length} items are placed`,
    ),
    left.length > 0 && h("p", { class: "quiet" }, "Select a question, then click its item."),
    h("div", { class: "row" }, left.map(chip)),
  ];
}

export function panel() {
  const { layout } = state;
  const instruments = [
    ["", "None: answers without scores"],
    ...Object.keys(state.instruments).map((name) => [name, name]),
  ];
  return [
    offerSection(),
    h("section", { class: "stack" }, selection()),
    items().length > 0 && h("section", { class: "stack", id: "unplaced" }, itemsToPlace()),
    h(
      "section",
      { class: "stack" },
      h("h2", {}, "Template"),
      choice(layout, "instrument", "Instrument", instruments),
      setting("Language", input(layout, "language", "Language")),
    ),
  ];
}
