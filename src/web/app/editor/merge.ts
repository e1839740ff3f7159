// Carries unsaved changes over to a form that has been changed elsewhere meanwhile. No state here.

import type { Field, Layout } from "../replies";
import { areaOf } from "./geometry";

/** The server writes properties in an order of its own. */
function spelling(value: unknown): string | undefined {
  const isRecord = (part: unknown) => part && typeof part === "object" && !Array.isArray(part);
  return JSON.stringify(value, (_, part) => (isRecord(part) ? Object.fromEntries(Object.entries(part).sort()) : part));
}

function areSame(a: unknown, b: unknown): boolean {
  return spelling(a) === spelling(b);
}

/** For each field of a page, the same one in another version: by its place if it was renamed, or else by its name. */
export function counterparts(fields: Field[], others: Field[]): Map<Field, Field> {
  const pairs = new Map<Field, Field>();
  const free = new Set(others);
  const placeOf = (field: Field) => String(areaOf(field));
  for (const keyOf of [(field: Field) => `${placeOf(field)} ${field.id}`, placeOf, ({ id }: Field) => id]) {
    const known = new Map([...free].map((other) => [keyOf(other), other]));
    for (const field of fields) {
      const other = known.get(keyOf(field));
      if (other && !pairs.has(field) && free.delete(other)) pairs.set(field, other);
    }
  }
  return pairs;
}

/** Where both changed the same thing, the draft wins, and `collides` says so. None if the pages are others. */
export function merged(base: Layout, draft: Layout, stored: Layout): { layout: Layout; collides: boolean } | null {
  if (draft.pages.length !== stored.pages.length) return null;
  let collides = false;

  function byProperty<Owner extends object>(old: Owner, mine: Owner, theirs: Owner): Owner {
    const result = { ...theirs };
    for (const key of Object.keys({ ...old, ...mine }) as (keyof Owner)[]) {
      if (areSame(mine[key], old[key])) continue;
      collides ||= !areSame(theirs[key], old[key]) && !areSame(theirs[key], mine[key]);
      if (key in mine) result[key] = mine[key];
      else delete result[key];
    }
    return result;
  }

  function byField(old: Field[], mine: Field[], theirs: Field[]): Field[] {
    const [origins, successors] = [counterparts(mine, old), counterparts(old, theirs)];
    const fields = mine.flatMap((field) => {
      const origin = origins.get(field);
      const successor = origin && successors.get(origin);
      if (origin && successor) return byProperty(origin, field, successor);
      if (areSame(origin, field)) return [];
      collides ||= origin !== undefined;
      return field;
    });
    const [kept, known] = [new Set(origins.values()), new Set(successors.values())];
    collides ||= [...successors].some(([origin, successor]) => !kept.has(origin) && !areSame(origin, successor));
    for (const [index, field] of theirs.entries()) if (!known.has(field)) fields.splice(index, 0, field);
    return fields;
  }

  const pages = stored.pages.map((page, index) => ({
    ...page,
    fields: byField(base.pages[index].fields, draft.pages[index].fields, page.fields),
  }));
  const layout = byProperty<Layout>({ ...base, pages: [] }, { ...draft, pages: [] }, { ...stored, pages });
  return { layout, collides };
}
