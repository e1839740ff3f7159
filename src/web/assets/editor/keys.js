// All that the pointer does on the form, by keyboard.

import { isTyping } from "../shared/dom.js";
import { acceptOffer, findAlike } from "./alike.js";
import { drawByKey, revealSelection, tool } from "./canvas.js";
import { confirmItems } from "./confirm.js";
import { boxOf, edit, page, partsOf, removeSelection, selectedFields, state, tidy, travel } from "./model.js";

/** @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
/** @type {Record<string, string>} */
const TOOL_KEYS = { V: "select", B: "box", G: "grid", T: "text" };
const ZOOM_STEP = 1.25;

export const KEY_HELP = [
  ["N, P", "next or previous field; with Shift, add it"],
  ["O", "one option of the field"],
  ["Arrows", "move; with Shift, faster; with Ctrl, resize"],
  ["Enter", "with a drawing tool, put it down"],
  ["Page Up, Page Down", "turn the page"],
  ["+, −", "zoom"],
];

/** @param {number} index */
export function showPage(index) {
  state.page = Math.min(Math.max(index, 0), state.layout.pages.length - 1);
  state.selection.clear();
  state.redraw();
}

/** @param {number} steps */
export function zoom(steps) {
  tool.zoom *= ZOOM_STEP ** steps;
  state.redraw();
}

/** @param {import("./model.js").Boxed[]} parts @param {boolean} adding */
function choose(parts, adding) {
  state.selection = new Set([...(adding ? state.selection : []), ...parts]);
  state.redraw();
  revealSelection();
}

/** @param {number} step @param {boolean} adding */
function stepField(step, adding) {
  const { fields } = page();
  const from = selectedFields().at(step > 0 ? -1 : 0);
  const next = from ? fields.at((fields.indexOf(from) + step) % fields.length) : fields.at(step > 0 ? 0 : -1);
  if (next) choose(partsOf(next), adding);
}

/** @param {boolean} adding */
function stepOption(adding) {
  const parts = selectedFields().flatMap(partsOf);
  const last = parts.findLastIndex((part) => state.selection.has(part));
  if (parts.length) choose([parts[(last + 1) % parts.length]], adding);
}

/** Resizing a whole row or grid spreads it. @param {KeyboardEvent} event */
function nudge(event) {
  const step = ARROWS[event.key].map((sign) => sign * (event.shiftKey ? 1 : 0.1));
  const parts = [...state.selection];
  const spans = [0, 1]
    .map((axis) => parts.map((part) => boxOf(part)[axis]))
    .map((all) => [Math.min(...all), Math.max(...all)]);
  const changed = (/** @type {number[]} */ box) =>
    box.map((mm, index) => {
      const [[from, to], by] = [spans[index % 2], step[index % 2]];
      if (!event.ctrlKey && !event.metaKey) return index < 2 ? mm + by : mm;
      if (to - from < 1) return index < 2 ? mm : mm + by;
      return index < 2 ? mm + (by * (mm - from)) / (to - from) : mm;
    });
  edit(() => parts.forEach((part) => (part.box_mm = tidy(changed(boxOf(part))))));
  revealSelection();
}

/** @param {KeyboardEvent} event @param {() => unknown} save @returns {(() => unknown) | undefined} */
export function commandFor(event, save) {
  const [key, control] = [event.key.toUpperCase(), event.ctrlKey || event.metaKey];
  if (control && key === "S") return save;
  if (document.querySelector("dialog[open]")) return undefined;
  if (isTyping(event)) return key === "ESCAPE" ? () => /** @type {HTMLElement} */ (event.target).blur() : undefined;
  if (event.key in ARROWS && state.selection.size) return () => nudge(event);
  if (control) return { Z: () => travel(event.shiftKey ? "future" : "past"), Y: () => travel("future") }[key];
  if (key in TOOL_KEYS) return () => ((tool.name = TOOL_KEYS[key]), state.redraw());
  if (key === "ENTER" && event.target instanceof HTMLButtonElement) return undefined;
  return {
    ENTER: state.offer ? acceptOffer : drawByKey,
    ESCAPE: () => edit(() => (state.selection.clear(), (tool.name = "select"))),
    DELETE: () => edit(removeSelection),
    BACKSPACE: () => edit(removeSelection),
    N: () => stepField(1, event.shiftKey),
    P: () => stepField(-1, event.shiftKey),
    O: () => stepOption(event.shiftKey),
    F: findAlike,
    C: confirmItems,
    PAGEDOWN: () => showPage(state.page + 1),
    PAGEUP: () => showPage(state.page - 1),
    "+": () => zoom(1),
    "-": () => zoom(-1),
  }[key];
}
