// What review has sent the user here to add, where many forms have ink. It comes in the address.

import type { BoxMm, Field } from "../replies";
import { areaOf, distance } from "./geometry";
import { page, state } from "./model";
import { tool } from "./tools";

export interface Errand {
  add: "question" | "option";
  page: number;
  areas: BoxMm[];
  fields: string[];
}

function fromAddress(): Errand | null {
  try {
    const wanted: Errand = JSON.parse(decodeURIComponent(location.hash.slice(1)));
    return Number.isInteger(wanted.page) && wanted.areas.length > 0 && wanted.fields ? wanted : null;
  } catch {
    return null;
  }
}

export const errand = fromAddress();

/** Turns to the page. For an option, it selects the question that the ink lies nearest to. */
export function beginErrand({ add, page: index, areas, fields }: Errand) {
  state.page = state.layout.pages[index] ? index : 0;
  tool.name = "box";
  if (add !== "option") return;
  const questions = page().fields.filter((field) => field.options);
  const named = questions.filter((field) => fields.includes(field.id));
  const fromInk = (field: Field) => distance(areas[0], areaOf(field));
  const [nearest] = (named.length ? named : questions).toSorted((a, b) => fromInk(a) - fromInk(b));
  state.selection = new Set(nearest?.options);
}
