// The stored form's doubts, sorted by where they are shown.

import type { Field, FormDoubt } from "../replies";
import { counterparts } from "./merge";
import { savedLayout, state } from "./model";

export interface Doubts {
  ofFields: Map<Field, FormDoubt[]>;
  /** About the form as a whole, and then about left-over print. */
  others: FormDoubt[];
}

/** A doubt names a question as it is stored, and stays with it while it is being renamed. */
export function sortedDoubts(): Doubts {
  const ofFields = new Map<Field, FormDoubt[]>();
  const placed = new Set<FormDoubt>();
  for (const [page, { fields }] of savedLayout().pages.entries()) {
    const present = counterparts(fields, state.layout.pages[page].fields);
    for (const stored of fields) {
      const own = state.doubts.filter((doubt) => doubt.field === stored.id && (doubt.page ?? page) === page);
      const field = present.get(stored);
      if (field && own.length) ofFields.set(field, own);
      for (const doubt of own) placed.add(doubt);
    }
  }
  const others = state.doubts.filter((doubt) => !placed.has(doubt));
  return { ofFields, others: others.toSorted((a, b) => Number(a.box !== null) - Number(b.box !== null)) };
}

/** The `data-must-see` of one part of a doubt. It holds all that is being confirmed, so that a change asks again. */
export function sightOf(part: string, doubts: FormDoubt[], field?: Field): string {
  return JSON.stringify([part, doubts, field]);
}
