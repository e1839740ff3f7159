// The form that is being edited, its selection and its history. No page elements here.

import type { BoxMm, Field, Layout, Page, Stored } from "../replies";
import { Store } from "../shared/store";
import { clamp, partsOf, type Part } from "./geometry";

/** Questions that are like an example. */
export interface Offer {
  example: Field;
  /** By page, the boxes of each question. */
  pages: BoxMm[][][];
}

interface State extends Stored {
  /** The snapshot of the layout that is in the file. */
  saved: string;
  page: number;
  selection: Set<Part>;
  past: string[];
  future: string[];
  /** It stands until the next change. */
  offer: Offer | null;
  /** Left-over print that the table has pointed to. */
  place: { page: number; box: BoxMm } | null;
}

export const state: State = {
  layout: { format: 1, id: "", pages: [] },
  revision: "",
  instruments: {},
  titles: {},
  examples: {},
  own: null,
  follows_form: false,
  doubts: [],
  saved: "",
  page: 0,
  selection: new Set(),
  past: [],
  future: [],
  offer: null,
  place: null,
};

/** The state is changed in place, since the selection knows its parts by identity. This counts the changes. */
export const changes = new Store(0);

export function redraw() {
  changes.set(changes.value + 1);
}

export function page(): Page {
  return state.layout.pages[state.page];
}

export function allFields(layout = state.layout): Field[] {
  return layout.pages.flatMap(({ fields }) => fields);
}

export function pageOf(field: Field): Page {
  return state.layout.pages.find(({ fields }) => fields.includes(field)) ?? page();
}

export function savedLayout(): Layout {
  return JSON.parse(state.saved);
}

export function isSelected(part: Part): boolean {
  return state.selection.has(part);
}

export function selectedFields(): Field[] {
  return page().fields.filter((field) => partsOf(field).some(isSelected));
}

export function snapshot(): string {
  return JSON.stringify(state.layout);
}

export function isDirty(): boolean {
  return snapshot() !== state.saved;
}

export function dropEmptyQuestions() {
  page().fields = page().fields.filter((field) => field.options?.length !== 0);
}

/** Makes one change that can be undone. A gesture gives the snapshot from when it began. */
export function edit(change: () => void, before = snapshot()) {
  change();
  state.offer = null;
  dropEmptyQuestions();
  if (snapshot() !== before) {
    state.past.push(before);
    state.future = [];
  }
  redraw();
}

/** Sets one property as a change of its own. An empty value removes it. */
export function set<Owner, Key extends keyof Owner>(owner: Owner, key: Key, value: Owner[Key] | "") {
  edit(() => {
    if (value === "" || value === false) delete owner[key];
    else owner[key] = value;
  });
}

function travel(from: string[], to: string[]) {
  const wanted = from.pop();
  if (!wanted) return;
  to.push(snapshot());
  state.layout = JSON.parse(wanted);
  state.offer = null;
  state.selection.clear();
  redraw();
}

export function undo() {
  travel(state.past, state.future);
}

export function redo() {
  travel(state.future, state.past);
}

export function showPage(index: number) {
  state.page = clamp(index, 0, state.layout.pages.length - 1);
  state.selection.clear();
  redraw();
}
