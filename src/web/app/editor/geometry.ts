// Sums with boxes, in millimetres.

import type { BoxMm, Choice, Field } from "../replies";

/** Whatever has a box: an option, or a field without options. */
export type Part = Choice | Field;

export const X = 0;
export const Y = 1;
export type Axis = typeof X | typeof Y;

/** Of their size. Boxes that were drawn by hand on one line differ by less, and even cells that touch by more. */
const SAME_LINE_SHARE = 0.75;
/** A smaller box could not be seen or taken hold of again. */
const SMALLEST_SIDE_MM = 0.5;
/** Where a field is shown whose file gives it no box, so that it can be corrected. */
const STAND_IN: BoxMm = [0, 0, 10, 10];

export function partsOf(field: Field): Part[] {
  return field.options ?? [field];
}

export function boxOf(part: Part): BoxMm {
  return part.box_mm ?? STAND_IN;
}

export function hull(boxes: BoxMm[]): BoxMm {
  const [left, top] = [X, Y].map((axis) => Math.min(...boxes.map((box) => box[axis])));
  const [right, bottom] = [X, Y].map((axis) => Math.max(...boxes.map((box) => box[axis] + box[axis + 2])));
  return [left, top, right - left, bottom - top];
}

export function areaOf(field: Field): BoxMm {
  return hull(partsOf(field).map(boxOf));
}

export function middle(box: BoxMm, axis: Axis): number {
  return box[axis] + box[axis + 2] / 2;
}

/** From the middle of a box to the nearest point of an area. It is 0 inside the area. */
export function distance(box: BoxMm, area: BoxMm): number {
  const point: BoxMm = [middle(box, X), middle(box, Y), 0, 0];
  return Math.hypot(gap(point, area, X), gap(point, area, Y));
}

/** The room between two boxes along an axis. It is 0 where they overlap. */
export function gap(a: BoxMm, b: BoxMm, axis: Axis): number {
  return Math.max(0, Math.abs(middle(a, axis) - middle(b, axis)) - (a[axis + 2] + b[axis + 2]) / 2);
}

/** With Y, whether two boxes are in one row. With X, in one column. */
export function isInLine(a: BoxMm, b: BoxMm, axis: Axis): boolean {
  return Math.abs(middle(a, axis) - middle(b, axis)) < (SAME_LINE_SHARE * (a[axis + 2] + b[axis + 2])) / 2;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

function hundredths(mm: number): number {
  return Math.round(mm * 100) / 100;
}

/** Keeps a box on a page, to a hundredth of a millimetre. */
export function within([pageWidth, pageHeight]: [number, number], [x, y, w, h]: BoxMm): BoxMm {
  const width = clamp(w, SMALLEST_SIDE_MM, pageWidth);
  const height = clamp(h, SMALLEST_SIDE_MM, pageHeight);
  const left = clamp(x, 0, pageWidth - width);
  const top = clamp(y, 0, pageHeight - height);
  return [hundredths(left), hundredths(top), hundredths(width), hundredths(height)];
}

function lines(options: Choice[], apart: Axis, along: Axis): Choice[][] {
  const by = (axis: Axis) => (a: Choice, b: Choice) => middle(a.box_mm, axis) - middle(b.box_mm, axis);
  const found: Choice[][] = [];
  for (const option of options.toSorted(by(apart))) {
    const line = found.at(-1);
    if (line && isInLine(option.box_mm, line[line.length - 1].box_mm, apart)) line.push(option);
    else found.push([option]);
  }
  return found.map((line) => line.toSorted(by(along)));
}

export function rowsOf(options: Choice[]): Choice[][] {
  return lines(options, Y, X);
}

export function columnsOf(options: Choice[]): Choice[][] {
  return lines(options, X, Y);
}
