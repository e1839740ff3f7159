// Whether the page or the table is shown, how large the page is, and when it scrolls.

import type { BoxMm, Field } from "../replies";
import { Store } from "../shared/store";
import { clamp, partsOf } from "./geometry";
import { showPage, state } from "./model";

export const VIEWS = ["page", "table"] as const;

const ZOOM_STEP = 1.25;
/** From a whole page in a low window to a single box that can be set to a tenth of a millimetre. */
const ZOOM_RANGE = { least: ZOOM_STEP ** -6, most: ZOOM_STEP ** 10 };

/** At 1, the page is as wide as its place. */
export const zoom = new Store(1);
/** Counts the requests to scroll to the selection, which must wait until it has been drawn. */
export const reveals = new Store(0);

export function view(): (typeof VIEWS)[number] {
  return location.hash === "#/table" ? "table" : "page";
}

export function showPlace(page: number, box: BoxMm) {
  location.hash = "#/page";
  showPage(page);
  state.place = { page, box };
}

export function showField(page: number, field: Field) {
  location.hash = "#/page";
  showPage(page);
  state.place = null;
  state.selection = new Set(partsOf(field));
}

export function zoomBy(steps: number) {
  zoom.set(clamp(zoom.value * ZOOM_STEP ** steps, ZOOM_RANGE.least, ZOOM_RANGE.most));
}

export function revealSelection() {
  reveals.set(reveals.value + 1);
}
