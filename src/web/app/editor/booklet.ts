// Adding, renaming and removing the questionnaires of a booklet. Each is meant to run inside `edit`.

import type { Layout } from "../replies";
import { Trouble } from "../shared/api";
import { t } from "../shared/language";
import { itemsOfPart } from "./items";
import { allFields, state } from "./model";

export type BookletPart = NonNullable<Layout["parts"]>[number];

/** It begins the names of variables, which statistics programs must accept. */
const SHORT_NAME = /^[a-z][a-z0-9_]*$/i;

function parts(): BookletPart[] {
  return state.layout.parts ?? [];
}

/** A question that has one of its items' names already would be scored without anybody saying so. */
function isFree(name: string, instrument: string): boolean {
  const taken = new Set(allFields().map(({ id }) => id));
  return (
    parts().every((part) => part.name.toLowerCase() !== name.toLowerCase()) &&
    !itemsOfPart(name, instrument).some(({ id }) => taken.has(id))
  );
}

function append(instrument: string): string {
  // One that is not bundled goes by the path of its file.
  const stem = SHORT_NAME.test(instrument) ? instrument : "part";
  let name = stem;
  for (let number = 2; !isFree(name, instrument); number += 1) name = stem + number;
  state.layout.parts = [...parts(), { name, instrument }];
  return name;
}

function changePrefix(instrument: string, from: string, to: string) {
  const names = new Map(state.instruments[instrument]?.map(({ id }) => [from + id, to + id]));
  for (const field of allFields()) field.id = names.get(field.id) ?? field.id;
}

/** The questionnaire that the form had becomes its first part. Its own scoring stays as it is. */
export function addPart(instrument: string) {
  const first = state.layout.instrument;
  if (first && first !== state.own) {
    delete state.layout.instrument;
    changePrefix(first, "", `${append(first)}_`);
  }
  append(instrument);
}

export function renamePart(part: BookletPart, name: string) {
  if (name === part.name) return;
  if (!SHORT_NAME.test(name)) throw new Trouble(() => t("editor-part-name-unfit"));
  if (!isFree(name, part.instrument)) throw new Trouble(() => t("editor-name-taken", { name }));
  changePrefix(part.instrument, `${part.name}_`, `${name}_`);
  part.name = name;
}

/** Its questions stay, unscored. */
export function removePart(part: BookletPart) {
  state.layout.parts = parts().filter((other) => other !== part);
  if (!parts().length) delete state.layout.parts;
}
