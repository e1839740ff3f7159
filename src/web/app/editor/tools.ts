// The tool in hand, and what it draws.

import type { BoxMm } from "../replies";
import { addOption, addQuestions, addText } from "./changes";
import { boxOf, hull } from "./geometry";
import { edit, page, redraw, state } from "./model";

export const TOOLS = [
  { name: "select", key: "V" },
  { name: "box", key: "B" },
  { name: "grid", key: "G" },
  { name: "text", key: "T" },
] as const;

export type ToolName = (typeof TOOLS)[number]["name"];

/** The keyboard puts boxes down this far apart, which leaves room for their values between them. */
const STEP_MM = 10;
/** One line of handwriting. */
const TEXT_MM = { width: 40, height: 7 };

/** With a `side` of 0, a grid's boxes fill it, as cells do. */
export const tool = { name: "select" as ToolName, rows: 1, columns: 5, side: 3.5, runsDown: false };

export function changeTool(change: Partial<typeof tool>) {
  Object.assign(tool, change);
  redraw();
}

function spread(from: number, length: number, count: number): [start: number, size: number][] {
  const size = Math.min(tool.side || Infinity, length / count);
  if (count === 1) return [[from + (length - size) / 2, size]];
  return Array.from({ length: count }, (_, index) => [from + (index * (length - size)) / (count - 1), size]);
}

/** The boxes of a grid that spans an area, by question. */
export function grid([x, y, width, height]: BoxMm): BoxMm[][] {
  const columns = spread(x, width, tool.columns);
  const rows = spread(y, height, tool.rows);
  if (tool.runsDown) return columns.map(([left, w]) => rows.map(([top, h]) => [left, top, w, h]));
  return rows.map(([top, h]) => columns.map(([left, w]) => [left, top, w, h]));
}

/** The box tool stays in hand, since a question has several boxes. */
export function draw(area: BoxMm) {
  if (tool.name === "box") return addOption(area);
  state.selection.clear();
  if (tool.name === "text") addText(area);
  else addQuestions(grid(area));
  tool.name = "select";
}

function nextArea(): BoxMm {
  const side = tool.side || STEP_MM;
  const gap = STEP_MM - side;
  const boxes = [...state.selection].map(boxOf);
  const [pageWidth, pageHeight] = page().size_mm;
  const [x, y, width, height] = boxes.length ? hull(boxes) : [pageWidth / 3, pageHeight / 3, side, side];
  if (tool.name === "box") return [x + width + gap, y, side, side];
  if (tool.name === "text") return [x, y + height + gap, TEXT_MM.width, TEXT_MM.height];
  return [x, y + height + gap, tool.columns * STEP_MM - gap, tool.rows * STEP_MM - gap];
}

/** Puts the tool's shape down after the selection, or mid-page. The arrow keys then place it. */
export function drawByKey() {
  if (tool.name !== "select") edit(() => draw(nextArea()));
}
