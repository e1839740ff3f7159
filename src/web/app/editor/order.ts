// The paper's order: of a question's options, and of a page's questions. No state here.

import type { BoxMm, Choice, Field } from "../replies";
import { areaOf, columnsOf, gap, isInLine, middle, rowsOf, X, Y, type Axis } from "./geometry";

/** Puts options in the order in which they are read. */
type Way = (options: Choice[]) => Choice[];

/** Room for a question of several lines. Further off, the same columns may have other headings. */
const GRID_REACH_MM = 25;

const ACROSS: Way = (options) => rowsOf(options).flat();
const ACROSS_FROM_RIGHT: Way = (options) => rowsOf(options).flatMap((row) => row.toReversed());
const DOWN: Way = (options) => columnsOf(options).flat();
const DOWN_FROM_RIGHT: Way = (options) => columnsOf(options).toReversed().flat();
const UP: Way = (options) => ACROSS(options).toReversed();

function follows(options: Choice[], way: Way): boolean {
  return way(options).every((option, index) => option === options[index]);
}

/** Whether most of the form's rows of options are read from the right. */
export function runsFromRight(fields: Field[]): boolean {
  const rows = fields.flatMap(({ options = [] }) =>
    options.length > 1 && rowsOf(options).length === 1 ? [options] : [],
  );
  return 2 * rows.filter((row) => follows(row, ACROSS_FROM_RIGHT)).length > rows.length;
}

/** The way in which a question's options ran `before`, to be used for those that it has `now`. */
export function wayOf(before: Choice[], now: Choice[], isFromRight: boolean): Way {
  const across = isFromRight ? [ACROSS_FROM_RIGHT, ACROSS] : [ACROSS, ACROSS_FROM_RIGHT];
  const down = isFromRight ? [DOWN_FROM_RIGHT, DOWN] : [DOWN, DOWN_FROM_RIGHT];
  const wasList = before.length > 1 && columnsOf(before).length === 1;
  const hasSecondColumn = wasList && rowsOf(now).length < now.length;
  const ways = hasSecondColumn ? [...down, ...across, UP] : [...across, ...down, UP];
  return ways.find((way) => follows(before, way)) ?? across[0];
}

/** Whether a question is another row, or another column, of the grid that these options are in. */
export function sharesGrid(options: Choice[], { options: others = [] }: Field): boolean {
  if (options.length < 2 || options.length !== others.length) return false;
  const [own, theirs] = [ACROSS(options), ACROSS(others)];
  const areLevel = (axis: Axis) => own.every(({ box_mm }, index) => isInLine(box_mm, theirs[index].box_mm, axis));
  return (rowsOf(own).length === 1 && areLevel(X)) || (columnsOf(own).length === 1 && areLevel(Y));
}

function apart(a: BoxMm, b: BoxMm): number {
  return Math.hypot(gap(a, b, X), gap(a, b, Y));
}

function nearest(area: BoxMm, fields: Field[]): Field | undefined {
  return fields.toSorted((a, b) => apart(area, areaOf(a)) - apart(area, areaOf(b)))[0];
}

/** The nearest question of the grid that a question is in. `drawn` spans all that was drawn together with it. */
export function gridNeighbour(field: Field, fields: Field[], drawn = areaOf(field)): Field | undefined {
  const isNear = (other: Field) => other !== field && apart(drawn, areaOf(other)) < GRID_REACH_MM;
  const inGrid = fields.filter((other) => isNear(other) && sharesGrid(field.options ?? [], other));
  return nearest(areaOf(field), inGrid);
}

/** Gives a question the values, direction, wording and target of another with as many options. */
export function takeAfter(field: Field, { options: theirs = [], kind, target }: Field, withWording: boolean) {
  const own = ACROSS(field.options ?? []);
  const places = ACROSS(theirs);
  field.options = theirs.map((model) => {
    const option = own[places.indexOf(model)];
    option.value = model.value;
    if (withWording && model.label) option.label ??= model.label;
    return option;
  });
  Object.assign(field, { kind, target });
}

function isAbove(a: BoxMm, b: BoxMm): boolean {
  return gap(a, b, Y) > 0 ? a[Y] < b[Y] : gap(a, b, X) === 0 && middle(a, Y) < middle(b, Y);
}

/** Whether one area stands over another in the same column. */
export function standsOver(a: BoxMm, b: BoxMm): boolean {
  return gap(a, b, X) === 0 && isAbove(a, b);
}

function placeByLines(area: BoxMm, areas: BoxMm[], isFromRight: boolean): number {
  const isAhead = (other: BoxMm) => other[X] < area[X] !== isFromRight;
  return areas.findLastIndex((other) => isAbove(other, area) || (!isAbove(area, other) && isAhead(other))) + 1;
}

/** Where a field belongs among the others of its page, which keep their order. */
export function placeAmong(field: Field, fields: Field[], isFromRight: boolean): number {
  const [area, areas] = [areaOf(field), fields.map(areaOf)];
  const inColumn = fields.filter((_, index) => gap(area, areas[index], X) === 0);
  // A heading such as the participant's number stands over a column of questions, but is no part of it.
  const alike = inColumn.filter(({ options }) => Boolean(options) === Boolean(field.options));
  const hasColumns = areas.some((other, index) => index > 0 && isAbove(other, areas[index - 1]));
  const isBeside = (other: Field) => other.options && gap(area, areaOf(other), Y) === 0;
  const beginsColumn = field.options && !alike.length && fields.some(isBeside);
  if (beginsColumn) return placeOfColumn(area, fields, isFromRight);
  if (!hasColumns) return placeByLines(area, areas, isFromRight);
  const neighbour = nearest(area, field.options && alike.length ? alike : fields) ?? field;
  return fields.indexOf(neighbour) + (isAbove(area, areaOf(neighbour)) ? 0 : 1);
}

function placeOfColumn(area: BoxMm, fields: Field[], isFromRight: boolean): number {
  const next = fields.findIndex((other) => other.options && areaOf(other)[X] > area[X] !== isFromRight);
  return next < 0 ? fields.findLastIndex(({ options }) => options) + 1 : next;
}
