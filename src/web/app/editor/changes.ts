// What can be done to the boxes on a page. Each is meant to run inside `edit`, and keeps the paper's order.

import type { BoxMm, Choice, Field, Target } from "../replies";
import { areaOf, boxOf, columnsOf, hull, partsOf, rowsOf, within, X, Y } from "./geometry";
import { freeId, freeQuestionId, itemOf } from "./items";
import { allFields, dropEmptyQuestions, isSelected, page, savedLayout, selectedFields, state } from "./model";
import { gridNeighbour, placeAmong, runsFromRight, standsOver, takeAfter, wayOf } from "./order";
import { rearranged } from "./values";

/** Boxes whose edges differ by less than this are in one line, and cannot be spread across it. */
const LEAST_SPAN_MM = 1;
/** Setting a question straight takes less. One that is moved further has another place on the page. */
const FAR_MM = 20;

export function onPage(box: BoxMm, { size_mm } = page()): BoxMm {
  return within(size_mm, box);
}

function isFromRight(): boolean {
  return runsFromRight(allFields());
}

function place(field: Field) {
  const { fields } = page();
  fields.splice(placeAmong(field, fields, isFromRight()), 0, field);
}

function insert(field: Field) {
  place(field);
  for (const part of partsOf(field)) state.selection.add(part);
}

function numbered(options: Choice[]): Choice[] {
  const way = wayOf([], options, isFromRight());
  return way(options).map((option, index) => ({ ...option, value: String(index + 1) }));
}

/** Each takes after the grid that it is in line with, or else after the example. */
function addGroups(groups: Choice[][], target: Target, example?: Field) {
  const others = [...page().fields];
  const drawn = hull(groups.flat().map(boxOf));
  for (const group of groups) {
    const field: Field = { id: freeQuestionId(), kind: "choice", target, options: numbered(group) };
    const neighbour = gridNeighbour(field, others, drawn);
    const model = neighbour ?? example;
    if (model) takeAfter(field, model, model === neighbour);
    insert(field);
  }
}

function newOption(box: BoxMm): Choice {
  return { value: "", box_mm: onPage(box) };
}

export function addQuestions(questions: BoxMm[][], example?: Field) {
  const groups = questions.map((boxes) => boxes.map(newOption));
  addGroups(groups, "box", example);
}

export function addText(box: BoxMm) {
  insert({ id: freeId("text"), kind: "text", box_mm: onPage(box) });
}

function setOptions(field: Field, before: Choice[], now: Choice[]) {
  field.options = rearranged(before, now, isFromRight(), itemOf(field)?.values);
}

/** Whether it is being drawn box by box, and has been given no values of its own. */
function isBeingDrawn(field: Field): boolean {
  const isNumbered = field.options?.every(({ value }, index) => value === String(index + 1)) ?? false;
  return isNumbered && !itemOf(field) && !allFields(savedLayout()).some(({ id }) => id === field.id);
}

/** Adds a box to the selected question, or as a new one. */
export function addOption(box: BoxMm) {
  const [field, another] = selectedFields();
  state.selection.clear();
  if (!field?.options || another) return addQuestions([[box]]);
  const option = newOption(box);
  setOptions(field, field.options, [...field.options, option]);
  state.selection.add(option);
  if (!isBeingDrawn(field)) return;
  const neighbour = gridNeighbour(field, page().fields);
  if (neighbour) takeAfter(field, neighbour, true);
  // Its first box alone may not have shown which column it is in.
  placeAgain([field]);
}

export function removeSelection() {
  for (const field of selectedFields()) {
    const kept = field.options?.filter((option) => !isSelected(option));
    if (field.options && kept) setOptions(field, field.options, kept);
  }
  page().fields = page().fields.filter((field) => !isSelected(field));
  state.selection.clear();
}

function placeAgain(fields: Field[]) {
  page().fields = page().fields.filter((field) => !fields.includes(field));
  fields.forEach(place);
}

function hasLeftItsPlace(from: BoxMm, to: BoxMm, others: BoxMm[]): boolean {
  const isPassed = (other: BoxMm) =>
    (standsOver(to, other) && !standsOver(from, other)) || (standsOver(other, to) && !standsOver(other, from));
  return Math.hypot(to[X] - from[X], to[Y] - from[Y]) > FAR_MM || others.some(isPassed);
}

/** Call it before the selection is moved, and what it gives afterwards: that restores the paper's order. */
export function beforeMoving(): () => void {
  const moved = selectedFields();
  const before = structuredClone(moved);
  const others = page().fields.flatMap((field) => (moved.includes(field) ? [] : [areaOf(field)]));
  return () => {
    for (const [index, field] of moved.entries()) {
      if (field.options) setOptions(field, before[index].options ?? [], field.options);
    }
    placeAgain(moved.filter((field, index) => hasLeftItsPlace(areaOf(before[index]), areaOf(field), others)));
  };
}

export function moveSelection(dx: number, dy: number) {
  const settle = beforeMoving();
  for (const part of state.selection) {
    const [x, y, width, height] = boxOf(part);
    part.box_mm = onPage([x + dx, y + dy, width, height]);
  }
  settle();
}

/** Along a row or a column the boxes are spread. Across it they grow. */
export function stretchSelection(dx: number, dy: number) {
  const settle = beforeMoving();
  const parts = [...state.selection];
  const boxes = parts.map((part): BoxMm => [...boxOf(part)]);
  for (const axis of [X, Y]) {
    const by = axis === X ? dx : dy;
    const first = Math.min(...boxes.map((box) => box[axis]));
    const span = Math.max(...boxes.map((box) => box[axis])) - first;
    for (const box of boxes) {
      if (span < LEAST_SPAN_MM) box[axis + 2] += by;
      else box[axis] += (by * (box[axis] - first)) / span;
    }
  }
  for (const [index, part] of parts.entries()) part.box_mm = onPage(boxes[index]);
  settle();
}

/** Makes new questions of the selected options. */
export function regroup(how: "one" | "rows" | "columns") {
  const owners = selectedFields().filter((field) => field.options);
  const options = owners.flatMap((field) => field.options ?? []).filter(isSelected);
  if (!options.length) return;
  state.selection = new Set(options);
  removeSelection();
  dropEmptyQuestions();
  addGroups({ one: [options], rows: rowsOf(options), columns: columnsOf(options) }[how], owners[0].target ?? "box");
}
