// How large the page is shown, and when it scrolls.

import { Store } from "../shared/store";
import { clamp } from "./geometry";

const ZOOM_STEP = 1.25;
/** From a whole page in a low window to a single box that can be set to a tenth of a millimetre. */
const ZOOM_RANGE = { least: ZOOM_STEP ** -6, most: ZOOM_STEP ** 10 };

/** At 1, the page is as wide as its place. */
export const zoom = new Store(1);
/** Counts the requests to scroll to the selection, which must wait until it has been drawn. */
export const reveals = new Store(0);

export function zoomBy(steps: number) {
  zoom.set(clamp(zoom.value * ZOOM_STEP ** steps, ZOOM_RANGE.least, ZOOM_RANGE.most));
}

export function revealSelection() {
  reveals.set(reveals.value + 1);
}
