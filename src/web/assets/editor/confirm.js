// Sets each printed question beside the item and the values that it is bound to.

import { address } from "../shared/api.js";
import { dialogHeading, fill, h, openDialog, rect, svg, table, toast } from "../shared/dom.js";
import { boxOf, edit, hull, items, partsOf, reverseValues, state } from "./model.js";

/** How much of the page is shown above and below the options, in millimetres. */
const AROUND_MM = [20, 6];

/** What was confirmed, as it was then. A change asks again. @type {Set<string>} */
const confirmed = new Set();

function bindings() {
  return state.layout.pages.flatMap(({ fields, size_mm }, pageIndex) =>
    fields.flatMap((field) => {
      const item = items().find(({ id }) => id === field.id);
      return item && field.options
        ? [{ field, item, pageIndex, size_mm, key: JSON.stringify([field.id, field.options]) }]
        : [];
    }),
  );
}

/** @param {ReturnType<typeof bindings>[number]} binding */
function printed({ field, pageIndex, size_mm: [width, height] }) {
  const [, y, , tall] = hull(partsOf(field).map(boxOf));
  return svg(
    "svg",
    {
      class: "printed",
      role: "img",
      "aria-label": field.label ?? field.id,
      viewBox: `0 ${y - AROUND_MM[0]} ${width} ${tall + AROUND_MM[0] + AROUND_MM[1]}`,
    },
    svg("image", { href: address("blank", { index: pageIndex }), width, height, preserveAspectRatio: "none" }),
    svg(
      "g",
      { class: "field" },
      (field.options ?? []).flatMap(({ value, box_mm: [left, top, w, h] }) => [
        rect([left, top, w, h], { class: "box selected" }),
        svg("text", { x: left + w + 0.5, y: top + h }, value),
      ]),
    ),
  );
}

export function confirmItems() {
  if (!bindings().length)
    throw new Error("No question is bound to an item yet. Choose the instrument, and bind them first.");
  let at = Math.max(
    0,
    bindings().findIndex(({ key }) => !confirmed.has(key)),
  );
  const body = h("div", { class: "stack", tabindex: -1 });
  const dialog = openDialog("", dialogHeading("Confirm items"), body);
  const move = (/** @type {number} */ step) => (at = (at + step + bindings().length) % bindings().length);

  function accept() {
    confirmed.add(bindings()[at].key);
    if (bindings().some(({ key }) => !confirmed.has(key))) return move(1);
    dialog.close();
    return toast(`All ${bindings().length} items are confirmed.`);
  }

  function mend() {
    const { field, pageIndex } = bindings()[at];
    [state.page, state.selection] = [pageIndex, new Set(partsOf(field))];
    dialog.close();
    state.redraw();
  }

  /** @type {[string, string, string, () => unknown][]} */
  const commands = [
    ["Enter", "Enter", "It is right", accept],
    ["r", "R", "Reverse the values", () => edit(() => reverseValues(bindings()[at].field))],
    ["e", "E", "Another item…", mend],
    ["ArrowLeft", "←", "Back", () => move(-1)],
    ["ArrowRight", "→", "Skip", () => move(1)],
  ];

  function show() {
    const all = bindings();
    const { field, item, key } = all[at];
    const meaning = (/** @type {string} */ value) => item.value_labels[item.values.indexOf(value)] ?? "";
    fill(
      body,
      h(
        "p",
        { class: "quiet", role: "status" },
        `Question ${at + 1} of ${all.length}. ${all.filter((one) => confirmed.has(one.key)).length} confirmed${confirmed.has(key) ? ", this one too" : ""}.`,
      ),
      printed(all[at]),
      table(
        ["On the paper", "Is scored as"],
        [
          [h("strong", {}, field.label ?? ""), h("strong", {}, `${item.id}: ${item.label}`)],
          ...(field.options ?? []).map(({ label, value }, index) => [
            label ?? `option ${index + 1}`,
            `${value}  ${meaning(value)}`,
          ]),
        ],
      ),
      h(
        "div",
        { class: "row" },
        commands.map(([, cap, label, run], index) =>
          h("button", { class: !index && "primary", onclick: () => (run(), show()) }, h("kbd", {}, cap), label),
        ),
      ),
    );
    if (dialog.open) body.focus({ preventScroll: true });
  }

  dialog.addEventListener("keydown", (event) => {
    const command = commands.find(([key]) => key.toLowerCase() === event.key.toLowerCase());
    if (
      !command ||
      event.ctrlKey ||
      event.metaKey ||
      (event.key === "Enter" && event.target instanceof HTMLButtonElement)
    )
      return;
    event.preventDefault();
    event.stopPropagation();
    command[3]();
    show();
  });
  show();
}
