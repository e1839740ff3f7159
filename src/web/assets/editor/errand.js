// What review has sent the user here to add, where many forms have ink. It comes in the address.

import { rect } from "../shared/dom.js";
import { boxOf, hull, page, partsOf, state } from "./model.js";

/** @typedef {{ add: "question" | "option", page: number, areas: number[][], fields: string[] }} Errand */

/** @returns {Errand | null} */
function fromAddress() {
  try {
    const wanted = JSON.parse(decodeURIComponent(location.hash.slice(1)));
    return Number.isInteger(wanted.page) && wanted.areas.length > 0 && wanted.fields ? wanted : null;
  } catch {
    return null;
  }
}

export const errand = fromAddress();

export function errandWords() {
  return errand?.add === "option"
    ? "People mark the orange place. Drag over the option there, to add it to the selected question."
    : "People answer at the orange place. Drag over each box there, or choose Text if they write.";
}

export function errandShapes() {
  return errand?.page === state.page ? errand.areas.map((area) => rect(area, { class: "errand" })) : [];
}

/** Turns to the page. For an option, it selects the question that the ink lies nearest to. @param {Errand} errand */
export function begin({ add, page: index, areas, fields }) {
  state.page = state.layout.pages[index] ? index : 0;
  if (add !== "option") return;
  const [x, y, width, height] = areas[0];
  const distance = (/** @type {import("./model.js").Field} */ field) => {
    const [left, top, w, h] = hull(partsOf(field).map(boxOf));
    const gap = (/** @type {number} */ past, /** @type {number} */ span) => Math.max(0, -past, past - span);
    return Math.hypot(gap(x + width / 2 - left, w), gap(y + height / 2 - top, h));
  };
  const questions = page().fields.filter((field) => field.options);
  const named = questions.filter((field) => fields.includes(field.id));
  const [nearest] = (named.length ? named : questions).toSorted((a, b) => distance(a) - distance(b));
  state.selection = new Set(nearest?.options);
}
