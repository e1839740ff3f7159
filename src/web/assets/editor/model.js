// The template being edited, its selection and its history. No page elements here.

/** @typedef {{ value: string, box_mm: number[], label?: string }} Option */
/** @typedef {{ id: string, kind: string, options?: Option[], box_mm?: number[], [key: string]: any }} Field */
/** @typedef {{ id: string, instrument?: string, language?: string, pages: { size_mm: number[], fields: Field[] }[] }} Layout */
/** @typedef {{ id: string, label: string, values: string[], value_labels: string[] }} Item */
/** Whatever has a box: an option, or a field without options. @typedef {{ box_mm?: number[] }} Boxed */

const SAME_LINE_MM = 1.5;

export const state = {
  /** @type {Layout} */
  layout: { id: "", pages: [] },
  /** @type {Record<string, Item[]>} */
  instruments: {},
  revision: "",
  saved: "",
  page: 0,
  /** @type {Set<Boxed>} */
  selection: new Set(),
  /** @type {string[]} */
  past: [],
  /** @type {string[]} */
  future: [],
  /** Questions that are like an example, by page, until the next change. @type {{ example: Field, pages: number[][][][] } | null} */
  offer: null,
  redraw: () => {},
};

export const page = () => state.layout.pages[state.page];
export const allFields = () => state.layout.pages.flatMap(({ fields }) => fields);
export const items = () => state.instruments[state.layout.instrument ?? ""] ?? [];
export const unplaced = () => items().filter((item) => !allFields().some((field) => field.id === item.id));
export const isDirty = () => JSON.stringify(state.layout) !== state.saved;
/** @param {Field} field @returns {Boxed[]} */
export const partsOf = (field) => field.options ?? [field];
/** @param {Boxed} part */
export const boxOf = (part) => part.box_mm ?? [0, 0, 10, 10];
export const selectedFields = () =>
  page().fields.filter((field) => partsOf(field).some((part) => state.selection.has(part)));

/** @param {number[][]} boxes */
export function hull(boxes) {
  const [left, top] = [0, 1].map((axis) => Math.min(...boxes.map((box) => box[axis])));
  const [right, bottom] = [0, 1].map((axis) => Math.max(...boxes.map((box) => box[axis] + box[axis + 2])));
  return [left, top, right - left, bottom - top];
}

/** Keeps a box on the page, to a hundredth of a millimetre. @param {number[]} box */
export function tidy([x, y, w, h]) {
  const [width, height] = page().size_mm;
  [w, h] = [Math.min(Math.max(w, 0.5), width), Math.min(Math.max(h, 0.5), height)];
  return [Math.min(Math.max(x, 0), width - w), Math.min(Math.max(y, 0), height - h), w, h].map(
    (mm) => Math.round(mm * 100) / 100,
  );
}

/** Makes one change that can be undone. @param {() => void} change @param {string} before the layout when the gesture began */
export function edit(change, before = JSON.stringify(state.layout)) {
  change();
  state.offer = null;
  page().fields = page().fields.filter((field) => field.options?.length !== 0);
  if (JSON.stringify(state.layout) !== before) [state.past, state.future] = [[...state.past, before], []];
  state.redraw();
}

/** @param {"past" | "future"} towards */
export function travel(towards) {
  const snapshot = state[towards].pop();
  if (!snapshot) return;
  state[towards === "past" ? "future" : "past"].push(JSON.stringify(state.layout));
  [state.layout, state.offer] = [JSON.parse(snapshot), null];
  state.selection.clear();
  state.redraw();
}

/** @param {string} prefix */
function freeId(prefix) {
  const taken = new Set([...allFields(), ...items()].map(({ id }) => id));
  let number = 1;
  while (taken.has(prefix + number)) number += 1;
  return prefix + number;
}

/** Splits parts into lines along an axis: 1 for rows, 0 for columns. @template {Boxed} T @param {T[]} parts @param {number} axis */
function lines(parts, axis) {
  const middle = (/** @type {T} */ part, /** @type {number} */ along) =>
    boxOf(part)[along] + boxOf(part)[along + 2] / 2;
  /** @type {T[][]} */
  const found = [];
  for (const part of parts.toSorted((a, b) => middle(a, axis) - middle(b, axis))) {
    const line = found.at(-1);
    if (line && middle(part, axis) - middle(line[line.length - 1], axis) < SAME_LINE_MM) line.push(part);
    else found.push([part]);
  }
  return found.map((line) => line.sort((a, b) => middle(a, 1 - axis) - middle(b, 1 - axis)));
}

/** Adds a field where it belongs in reading order, and selects it. @param {Field} field */
function insert(field) {
  const area = (/** @type {Field} */ other) => hull(partsOf(other).map(boxOf));
  const [x, y, width] = area(field);
  const isBelow = (/** @type {Field} */ other) =>
    partsOf(other).length > 0 &&
    area(other)[1] > y &&
    area(other)[0] < x + width &&
    area(other)[0] + area(other)[2] > x;
  const at = page().fields.findIndex(isBelow);
  page().fields.splice(at < 0 ? page().fields.length : at, 0, field);
  for (const part of partsOf(field)) state.selection.add(part);
}

/** @param {number[][]} boxes @param {string} target */
export function addQuestion(boxes, target = "box") {
  const field = {
    id: freeId(items().length ? "unbound" : "q"),
    kind: "choice",
    target,
    options: boxes.map((box, index) => ({ value: String(index + 1), box_mm: tidy(box) })),
  };
  insert(field);
  return field;
}

/** @param {number[]} box */
export function addText(box) {
  insert({ id: freeId("text"), kind: "text", box_mm: tidy(box) });
}

/** Adds a box to the selected question, or as a new one. @param {number[]} box */
export function addOption(box) {
  const [field, another] = selectedFields();
  if (!field?.options || another) return (state.selection.clear(), addQuestion([box]));
  const used = field.options.map(({ value }) => value);
  const known = items().find((item) => item.id === field.id)?.values ?? [];
  const value =
    [...known, ...Array.from({ length: used.length + 1 }, (_, index) => String(index + 1))].find(
      (free) => !used.includes(free),
    ) ?? "";
  const option = { value, box_mm: tidy(box) };
  field.options = lines([...field.options, option], 1).flat();
  state.selection = new Set([option]);
}

export function removeSelection() {
  page().fields = page().fields.filter((field) => !state.selection.has(field));
  for (const field of page().fields)
    if (field.options) field.options = field.options.filter((option) => !state.selection.has(option));
  state.selection.clear();
}

/** Makes new questions of the selected options. @param {"one" | "rows" | "columns"} how */
export function regroup(how) {
  const owners = selectedFields().filter((field) => field.options);
  const options = owners.flatMap((field) => field.options ?? []).filter((option) => state.selection.has(option));
  state.selection = new Set(options);
  removeSelection();
  page().fields = page().fields.filter((field) => field.options?.length !== 0);
  const groups = how === "one" ? [lines(options, 1).flat()] : lines(options, how === "rows" ? 1 : 0);
  for (const group of groups.filter((group) => group.length)) addQuestion(group.map(boxOf), owners[0].target);
}

/** Binds questions, in their order, to an item and those after it. @param {Field[]} fields @param {string} firstId */
export function bind(fields, firstId) {
  const wanted = items()
    .slice(items().findIndex((item) => item.id === firstId))
    .slice(0, fields.length);
  if (wanted.length < fields.length)
    throw new Error(`The instrument has only ${wanted.length} items from ${firstId} on.`);
  const misfit = wanted.findIndex((item, index) => item.values.length !== fields[index].options?.length);
  if (misfit >= 0)
    throw new Error(
      `${wanted[misfit].id} has ${wanted[misfit].values.length} options, and ${fields[misfit].id} has ${fields[misfit].options?.length ?? 0}.`,
    );
  for (const other of allFields())
    if (!fields.includes(other) && wanted.some((item) => item.id === other.id)) other.id = freeId("unbound");
  fields.forEach((field, index) => {
    field.id = wanted[index].id;
    field.options?.forEach((option, at) => (option.value = wanted[index].values[at]));
  });
}

/** A field keeps its place when its kind changes. @param {Field} field @param {string} kind */
export function setKind(field, kind) {
  const area = tidy(hull(partsOf(field).map(boxOf)));
  const hasOptions = kind === "choice" || kind === "multi";
  for (const key of hasOptions
    ? ["box_mm", "pattern", "format", "min", "max", "date_order", "earliest", "latest", "check_digit", "cells"]
    : ["options", "target", "min", "max", "date_order", "earliest", "latest", "cells"])
    delete field[key];
  Object.assign(
    field,
    { kind },
    hasOptions ? { options: field.options ?? [{ value: "1", box_mm: area }] } : { box_mm: area },
    kind === "comb" ? { cells: 6 } : {},
  );
  state.selection = new Set(partsOf(field));
}

/** @param {Field} field */
export function reverseValues(field) {
  const values = (field.options ?? []).map(({ value }) => value).reverse();
  field.options?.forEach((option, index) => (option.value = values[index]));
}

/** The pattern of ids like this one. Letters before the first digit are a fixed prefix. @param {string} example */
export function patternFrom(example) {
  const pieces = example.match(/[0-9]+|[A-Z]+|[a-z]+|./gu) ?? [];
  const firstDigits = pieces.findIndex((piece) => /[0-9]/.test(piece));
  const piecePattern = (/** @type {string} */ piece, /** @type {number} */ index) => {
    const kind = ["[0-9]", "[A-Z]", "[a-z]"].find((kind) => new RegExp(kind).test(piece));
    return kind && index >= firstDigits ? `${kind}{${piece.length}}` : piece.replace(/[\\^$.*+?()[\]{}|]/, "\\$&");
  };
  return pieces.map(piecePattern).join("");
}
