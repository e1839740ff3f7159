// What the pointer does on the page.

import type { BoxMm } from "../replies";
import { Store } from "../shared/store";
import { beforeMoving, onPage } from "./changes";
import { boxOf, distance, partsOf, type Part } from "./geometry";
import { edit, isSelected, page, redraw, snapshot, state } from "./model";
import { draw, grid, tool } from "./tools";

/** A hand moves this much in a mere click. */
const DRAG_MM = 0.4;

/** The outlines of a drag that is under way. Setting it redraws only the page. */
export const preview = new Store<BoxMm[]>([]);

interface Drag {
  dx: number;
  dy: number;
  area: BoxMm;
}

interface Gesture {
  move: (drag: Drag) => void;
  /** Without a drag, it was a click. */
  end?: (drag?: Drag) => void;
}

/** Follows a press until it ends, as one change. */
function follow(down: PointerEvent, begin: () => Gesture) {
  const canvas = (down.target as Element).closest("svg");
  if (down.button !== 0 || !canvas) return;
  down.stopPropagation();
  // Whatever is being typed in the panel is taken before the selection changes.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  const placeOf = ({ clientX, clientY }: PointerEvent) =>
    new DOMPoint(clientX, clientY).matrixTransform(canvas.getScreenCTM()?.inverse());
  const start = placeOf(down);
  const before = snapshot();
  const gesture = begin();
  let drag: Drag | undefined;

  canvas.setPointerCapture(down.pointerId);
  canvas.onpointermove = (event) => {
    const { x, y } = placeOf(event);
    const [dx, dy] = [x - start.x, y - start.y];
    if (!drag && Math.hypot(dx, dy) < DRAG_MM) return;
    drag = { dx, dy, area: [Math.min(x, start.x), Math.min(y, start.y), Math.abs(dx), Math.abs(dy)] };
    gesture.move(drag);
  };
  canvas.onlostpointercapture = () => {
    canvas.onpointermove = null;
    canvas.onlostpointercapture = null;
    preview.set([]);
    edit(() => gesture.end?.(drag), before);
  };
  redraw();
}

/** Changes each selected box from what it was at the press. */
function carrying(changed: (box: BoxMm, drag: Drag) => BoxMm, click?: () => void): Gesture {
  const origins = new Map([...state.selection].map((part) => [part, boxOf(part)]));
  const settle = beforeMoving();
  return {
    move(drag) {
      for (const [part, box] of origins) part.box_mm = onPage(changed(box, drag));
      preview.set([]);
    },
    end: (drag) => (drag ? settle() : click?.()),
  };
}

function drawing(): Gesture {
  return {
    move: ({ area }) => preview.set(tool.name === "grid" ? grid(area).flat() : [area]),
    end: (drag) => drag && draw(drag.area),
  };
}

function selectWithin(area: BoxMm) {
  for (const part of page().fields.flatMap(partsOf)) {
    if (distance(boxOf(part), area) === 0) state.selection.add(part);
  }
}

function selecting(isAdding: boolean): Gesture {
  if (!isAdding) state.selection.clear();
  return { move: ({ area }) => preview.set([area]), end: (drag) => drag && selectWithin(drag.area) };
}

function moving(parts: Part[], isAdding: boolean): Gesture {
  const wasSelected = parts.every(isSelected);
  if (!isAdding && !wasSelected) state.selection.clear();
  for (const part of parts) {
    if (isAdding && wasSelected) state.selection.delete(part);
    else state.selection.add(part);
  }
  function click() {
    if (!isAdding) state.selection = new Set(parts);
  }
  return carrying(([x, y, w, h], { dx, dy }) => [x + dx, y + dy, w, h], click);
}

export function pressPage(down: PointerEvent) {
  follow(down, () => (tool.name === "select" ? selecting(down.shiftKey) : drawing()));
}

/** With a drawing tool, the press goes on to the page. */
export function pressParts(down: PointerEvent, parts: Part[]) {
  if (tool.name === "select") follow(down, () => moving(parts, down.shiftKey));
}

export function pressHandle(down: PointerEvent) {
  follow(down, () => carrying(([x, y, w, h], { dx, dy }) => [x, y, w + dx, h + dy]));
}
