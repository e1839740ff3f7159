// The items of the form's questionnaires, under the names that their questions have on the form.

import type { Field, Item, Layout } from "../replies";
import { t, term } from "../shared/language";
import { allFields, savedLayout, state } from "./model";

export interface Questionnaire {
  /** Its short name in a booklet, and otherwise empty. */
  part: string;
  title: string;
  items: Item[];
}

/** The items of a part. They are asked for by each row of each drawing, so they are made once. */
const prefixed = new Map<string, Item[]>();

export function itemsOfPart(name: string, instrument: string): Item[] {
  const key = JSON.stringify([name, instrument]);
  const made =
    prefixed.get(key) ?? state.instruments[instrument]?.map((item) => ({ ...item, id: `${name}_${item.id}` }));
  prefixed.set(key, made ?? []);
  return made ?? [];
}

export function titleOf(instrument: string): string {
  return instrument === state.own ? t("editor-own-scoring") : term(state.titles[instrument] ?? "");
}

export function isBooklet(): boolean {
  return Boolean(state.layout.parts?.length);
}

/** A scoring that was made in the app is made again on each save, so it binds nothing. */
function sources({ parts = [], instrument }: Layout) {
  const ofParts = parts.map((part) => ({ ...part, items: itemsOfPart(part.name, part.instrument) }));
  if (!instrument || (instrument === state.own && state.follows_form)) return ofParts;
  return [...ofParts, { name: "", instrument, items: state.instruments[instrument] ?? [] }];
}

export function questionnaires(): Questionnaire[] {
  return sources(state.layout).map(({ name, instrument, items }) => {
    const title = titleOf(instrument);
    return { part: name, title: name ? `${title} (${name})` : title, items };
  });
}

export function hasItems(): boolean {
  return sources(state.layout).length > 0;
}

/** The item of a name, and those after it in the same questionnaire. */
export function itemsFrom(name: string, layout = state.layout): Item[] {
  for (const { items } of sources(layout)) {
    const at = items.findIndex(({ id }) => id === name);
    if (at >= 0) return items.slice(at);
  }
  return [];
}

export function itemOf({ id }: { id: string }, layout = state.layout): Item | undefined {
  return itemsFrom(id, layout)[0];
}

export function unplaced({ items }: Questionnaire): Item[] {
  const placed = new Set(allFields().map(({ id }) => id));
  return items.filter(({ id }) => !placed.has(id));
}

/** What the item calls one of its values. */
export function meaningOf(item: Item, value: string): string {
  return term(item.value_labels[item.values.indexOf(value)] ?? "");
}

/** For a scored question with another number of options than its item has. */
export function misfitOf(field: Field, layout = state.layout): string | undefined {
  const [wanted, count] = [itemOf(field, layout)?.values.length, field.options?.length ?? 0];
  return wanted && wanted !== count ? t("editor-misfit", { name: field.id, wanted, count }) : undefined;
}

/** One that the file had already may be meant, and must not hold up other work. */
export function newMisfit(): string | undefined {
  const saved = savedLayout();
  const known = allFields(saved).map((field) => misfitOf(field, saved));
  return allFields()
    .map((field) => misfitOf(field))
    .find((misfit) => misfit && !known.includes(misfit));
}

export function freeId(prefix: string): string {
  const taken = new Set(allFields().map(({ id }) => id));
  let number = 1;
  while (taken.has(prefix + number) || itemOf({ id: prefix + number })) number += 1;
  return prefix + number;
}

/** Beside a questionnaire, "q13" would pass for one of its questions. */
export function freeQuestionId(): string {
  return freeId(hasItems() ? "new" : "q");
}
