// The form with its fields drawn over it, and what the pointer does there.

import { address } from "../shared/api.js";
import { fill, rect, svg } from "../shared/dom.js";
import { errandShapes } from "./errand.js";
import { addOption, addQuestion, addText, boxOf, edit, hull, items, page, partsOf, state, tidy } from "./model.js";

/** @typedef {import("./model.js").Boxed} Boxed */

/** A press that moves less than this is a click. */
const DRAG_MM = 0.4;
/** What the keyboard puts down: boxes this far apart, or a text field of this size. */
const STEP_MM = 10;
const TEXT_MM = [40, 7];

export const tool = { name: "select", rows: 1, columns: 5, side: 3.5, down: false, zoom: 4.2 };

const [blank, fields, preview] = [
  svg("image", { preserveAspectRatio: "none" }),
  svg("g"),
  svg("g", { class: "preview" }),
];
export const canvas = svg("svg", { onpointerdown: press }, blank, fields, preview);
/** @type {WeakMap<EventTarget, Boxed[]>} */
const partsBehind = new WeakMap();

/** @template {Element} E @param {E} element @param {Boxed[]} parts */
function standingFor(element, parts) {
  partsBehind.set(element, parts);
  return element;
}

/** @param {import("./model.js").Field} field */
function drawField(field) {
  const parts = partsOf(field);
  const area = hull(parts.map(boxOf));
  const isUnbound = field.options && items().length > 0 && !items().some((item) => item.id === field.id);
  const boxes = parts.map((part) =>
    standingFor(rect(boxOf(part), { class: state.selection.has(part) ? "box selected" : "box" }), [part]),
  );
  const values = (field.options ?? []).map(({ value, box_mm: [x, y, w, h] }) =>
    svg("text", { x: x + w + 0.5, y: y + h }, value),
  );
  const name = standingFor(svg("text", { class: "name", x: area[0] - 1.4, y: area[1] + 2.4 }, field.id), parts);
  return svg(
    "g",
    { class: `field${field.options ? "" : " text"}${isUnbound ? " unbound" : ""}`, "data-id": field.id },
    field.options && rect(area, { class: "hull" }, 0.8),
    boxes,
    values,
    name,
  );
}

export function drawCanvas() {
  const [width, height] = page().size_mm;
  for (const [name, value] of Object.entries({
    viewBox: `0 0 ${width} ${height}`,
    width: width * tool.zoom,
    height: height * tool.zoom,
    class: tool.name === "select" ? "" : "drawing",
  }))
    canvas.setAttribute(name, String(value));
  for (const [name, value] of Object.entries({ href: address("blank", { index: state.page }), width, height }))
    if (blank.getAttribute(name) !== String(value)) blank.setAttribute(name, String(value));
  const [x, y, w, h] = boxOf([...state.selection][0] ?? {});
  fill(
    fields,
    errandShapes(),
    page().fields.map(drawField),
    svg(
      "g",
      { class: "preview" },
      (state.offer?.pages[state.page] ?? []).flat().map((box) => rect(box)),
    ),
    state.selection.size > 0 && tool.name === "select" && rect([x + w, y + h, 0, 0], { class: "handle" }, 0.8),
  );
}

/** The boxes of a grid that spans an area, by question. A box size of 0 makes them fill it, as cells do. @param {number[]} area */
function grid([x, y, width, height]) {
  const spread = (/** @type {number} */ from, /** @type {number} */ length, /** @type {number} */ count) => {
    const size = Math.min(tool.side || Infinity, length / count);
    return Array.from({ length: count }, (_, index) => [
      count > 1 ? from + (index * (length - size)) / (count - 1) : from + (length - size) / 2,
      size,
    ]);
  };
  const [columns, rows] = [spread(x, width, tool.columns), spread(y, height, tool.rows)];
  return tool.down
    ? columns.map(([left, w]) => rows.map(([top, h]) => [left, top, w, h]))
    : rows.map(([top, h]) => columns.map(([left, w]) => [left, top, w, h]));
}

/** @param {number[]} area */
function finishDrawing(area) {
  if (tool.name === "box") return addOption(area);
  state.selection.clear();
  if (tool.name === "text") addText(area);
  else for (const boxes of grid(area)) addQuestion(boxes);
  tool.name = "select";
}

/** Puts the tool's shape down after the selection, or mid-page. The arrow keys then place it. */
export function drawByKey() {
  if (tool.name === "select") return;
  const boxes = [...state.selection].map(boxOf);
  const side = tool.side || STEP_MM;
  const [x, y, w, h] = boxes.length ? hull(boxes) : [...page().size_mm.map((length) => length / 3), side, side];
  /** @type {Record<string, number[]>} */
  const areas = {
    box: [x + w + STEP_MM - side, y, side, side],
    grid: [x, y + h + STEP_MM - side, (tool.columns - 1) * STEP_MM + side, (tool.rows - 1) * STEP_MM + side],
    text: [x, y + h + STEP_MM - side, ...TEXT_MM],
  };
  edit(() => finishDrawing(areas[tool.name]));
  revealSelection();
}

export function revealSelection() {
  [...canvas.querySelectorAll(".selected")].at(-1)?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/** @param {number[]} area */
function selectWithin([x, y, width, height]) {
  for (const part of page().fields.flatMap(partsOf)) {
    const [left, top, w, h] = boxOf(part);
    if (left + w / 2 > x && left + w / 2 < x + width && top + h / 2 > y && top + h / 2 < y + height)
      state.selection.add(part);
  }
}

/** @param {PointerEvent} down */
function press(down) {
  if (down.button !== 0 || !(down.target instanceof Element)) return;
  // Whatever is being typed in the panel is taken before the selection changes.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  const at = (/** @type {PointerEvent} */ event) =>
    new DOMPoint(event.clientX, event.clientY).matrixTransform(canvas.getScreenCTM()?.inverse());
  const [start, before, resizing] = [at(down), JSON.stringify(state.layout), down.target.matches(".handle")];
  const pressed = tool.name === "select" ? (partsBehind.get(down.target) ?? []) : [];
  const wasSelected = pressed.length > 0 && pressed.every((part) => state.selection.has(part));
  if (tool.name === "select" && !resizing && !down.shiftKey && !wasSelected) state.selection.clear();
  for (const part of pressed) state.selection[down.shiftKey && wasSelected ? "delete" : "add"](part);
  const origins = new Map([...state.selection].map((part) => [part, boxOf(part)]));
  const carrying = resizing || pressed.length > 0;
  /** @type {number[] | null} */
  let area = null;

  canvas.setPointerCapture(down.pointerId);
  canvas.onpointermove = (event) => {
    const [dx, dy] = [at(event).x - start.x, at(event).y - start.y];
    if (!area && Math.hypot(dx, dy) < DRAG_MM) return;
    area = [start.x + Math.min(dx, 0), start.y + Math.min(dy, 0), Math.abs(dx), Math.abs(dy)];
    if (!carrying)
      return fill(
        preview,
        (tool.name === "grid" ? grid(area).flat() : [area]).map((box) => rect(box)),
      );
    for (const [part, [x, y, w, h]] of origins)
      part.box_mm = tidy(resizing ? [x, y, w + dx, h + dy] : [x + dx, y + dy, w, h]);
    drawCanvas();
  };
  canvas.onlostpointercapture = () => {
    canvas.onpointermove = canvas.onlostpointercapture = null;
    fill(preview);
    edit(() => {
      if (area && !carrying) (tool.name === "select" ? selectWithin : finishDrawing)(area);
      else if (!area && wasSelected && !down.shiftKey) state.selection = new Set(pressed);
    }, before);
  };
  drawCanvas();
}
