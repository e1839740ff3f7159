// What can be done to a form's fields. Each is meant to run inside `edit`.

import type { BoxMm, Choice, Field, Kind, Target } from "../replies";
import { Trouble } from "../shared/api";
import { t } from "../shared/language";
import { areaOf, boxOf, columnsOf, partsOf, rowsOf, within, X, Y } from "./geometry";
import { allFields, dropEmptyQuestions, isSelected, itemOf, items, page, selectedFields, state } from "./model";

/** As many as a short date has. */
const FIRST_CELLS = 6;
/** Boxes whose edges differ by less than this are in one line, and cannot be spread across it. */
const LEAST_SPAN_MM = 1;
const OF_ONE_KIND = ["min", "max", "date_order", "earliest", "latest", "cells"] as const;
const OF_WRITING = ["box_mm", "pattern", "format", "check_digit"] as const;
const OF_OPTIONS = ["options", "target"] as const;

export function onPage(box: BoxMm): BoxMm {
  return within(page().size_mm, box);
}

function freeId(prefix: string): string {
  const taken = new Set([...allFields(), ...items()].map(({ id }) => id));
  let number = 1;
  while (taken.has(prefix + number)) number += 1;
  return prefix + number;
}

/** Beside a questionnaire, "q13" would pass for one of its questions. */
function freeQuestionId(): string {
  return freeId(items().length ? "new" : "q");
}

/** Adds a field where it belongs in reading order, and selects it. */
function insert(field: Field) {
  const [x, y, width] = areaOf(field);
  function isBelow(other: Field) {
    const [left, top, otherWidth] = areaOf(other);
    return partsOf(other).length > 0 && top > y && left < x + width && left + otherWidth > x;
  }
  const { fields } = page();
  const at = fields.findIndex(isBelow);
  fields.splice(at < 0 ? fields.length : at, 0, field);
  for (const part of partsOf(field)) state.selection.add(part);
}

/** With an example, it takes that one's kind and values. */
export function addQuestion(boxes: BoxMm[], target: Target = "box", example?: Field) {
  const options = boxes.map((box, index) => ({
    value: example?.options?.[index].value ?? String(index + 1),
    box_mm: onPage(box),
  }));
  insert({ id: freeQuestionId(), kind: example?.kind ?? "choice", target, options });
}

export function addText(box: BoxMm) {
  insert({ id: freeId("text"), kind: "text", box_mm: onPage(box) });
}

function freeValue(field: Field, options: Choice[]): string {
  const used = new Set(options.map(({ value }) => value));
  const known = itemOf(field)?.values.find((value) => !used.has(value));
  if (known !== undefined) return known;
  let number = 1;
  while (used.has(String(number))) number += 1;
  return String(number);
}

/** Adds a box to the selected question, or as a new one. */
export function addOption(box: BoxMm) {
  const [field, another] = selectedFields();
  state.selection.clear();
  if (!field?.options || another) return addQuestion([box]);
  const option = { value: freeValue(field, field.options), box_mm: onPage(box) };
  field.options = rowsOf([...field.options, option]).flat();
  state.selection.add(option);
}

export function removeSelection() {
  page().fields = page().fields.filter((field) => !isSelected(field));
  for (const field of page().fields) {
    if (field.options) field.options = field.options.filter((option) => !isSelected(option));
  }
  state.selection.clear();
}

export function moveSelection(dx: number, dy: number) {
  for (const part of state.selection) {
    const [x, y, width, height] = boxOf(part);
    part.box_mm = onPage([x + dx, y + dy, width, height]);
  }
}

/** Along a row or a column the boxes are spread. Across it they grow. */
export function stretchSelection(dx: number, dy: number) {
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
}

/** Makes new questions of the selected options. */
export function regroup(how: "one" | "rows" | "columns") {
  const owners = selectedFields().filter((field) => field.options);
  const options = owners.flatMap((field) => field.options ?? []).filter(isSelected);
  if (!options.length) return;
  state.selection = new Set(options);
  removeSelection();
  dropEmptyQuestions();
  const groups = { one: [rowsOf(options).flat()], rows: rowsOf(options), columns: columnsOf(options) }[how];
  for (const group of groups) addQuestion(group.map(boxOf), owners[0].target);
}

/** Binds questions, in their order, to an item and those after it. If they do not fit, nothing changes. */
export function bind(fields: Field[], firstId: string) {
  const first = items().findIndex((item) => item.id === firstId);
  const wanted = items().slice(first, first + fields.length);
  if (wanted.length < fields.length) {
    throw new Trouble(() => t("editor-too-few-left", { name: firstId, count: wanted.length }));
  }
  for (const [index, { id, values }] of wanted.entries()) {
    const count = fields[index].options?.length ?? 0;
    if (count === values.length) continue;
    const selected = fields[index].id;
    throw new Trouble(() => t("editor-options-differ", { name: id, wanted: values.length, selected, count }));
  }
  for (const other of allFields()) {
    if (!fields.includes(other) && wanted.some((item) => item.id === other.id)) other.id = freeQuestionId();
  }
  for (const [index, field] of fields.entries()) {
    field.id = wanted[index].id;
    setValues(field, wanted[index].values);
  }
}

function setValues({ options = [] }: Field, values: string[]) {
  for (const [index, option] of options.entries()) option.value = values[index];
}

export function reverseValues(field: Field) {
  setValues(field, (field.options ?? []).map(({ value }) => value).reverse());
}

/** A field keeps its place when its kind changes. */
export function setKind(field: Field, kind: Kind) {
  const area = onPage(areaOf(field));
  const hasOptions = kind === "choice" || kind === "multi";
  for (const key of [...OF_ONE_KIND, ...(hasOptions ? OF_WRITING : OF_OPTIONS)]) delete field[key];
  field.kind = kind;
  if (hasOptions) field.options ??= [{ value: "1", box_mm: area }];
  else field.box_mm = area;
  if (kind === "comb") field.cells = FIRST_CELLS;
  state.selection = new Set(partsOf(field));
}
