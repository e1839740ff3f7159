// Fills the table of variables from a spreadsheet's cells.

import { FluentResource } from "@fluent/bundle";
import type { Field, Kind } from "../replies";
import { Trouble } from "../shared/api";
import { LANGUAGES } from "../shared/catalogues";
import { t } from "../shared/language";
import { codesOf, oneLine, yesOrNo } from "./clipboard";
import { itemOf } from "./items";
import { allFields } from "./model";
import { bind, hasOptions, KINDS, nameRefusal, setCodes, setKind, setName } from "./variables";

export const COLUMNS = ["name", "wording", "codes", "kind", "identifying", "scored-as"] as const;
export type Column = (typeof COLUMNS)[number];

/** A cell that changed nothing, and why. */
export interface Refused {
  field: Field;
  column: Column;
  why: Trouble;
}

const REDCAP_KINDS: [string, Kind][] = [
  ["radio", "choice"],
  ["dropdown", "choice"],
  ["yesno", "choice"],
  ["checkbox", "multi"],
  ["notes", "text"],
  ["slider", "line"],
];
let kindsByName: Map<string, Kind> | undefined;

/** A codebook need not be in the language of the screen. */
function namesOfKinds(): Map<string, Kind> {
  const texts = Object.values(LANGUAGES).flatMap(({ catalogues }) => catalogues);
  const messages = texts.flatMap((text) => new FluentResource(text).body);
  const namesOf = (kind: Kind) => messages.filter(({ id }) => id === `editor-kind-${kind}`).map(({ value }) => value);
  const named = KINDS.flatMap((kind) =>
    [kind, ...namesOf(kind)].map((name): [string, Kind] => [String(name).toLowerCase(), kind]),
  );
  return new Map([...named, ...REDCAP_KINDS]);
}

function notUnderstood(text: string): Trouble {
  return new Trouble(() => t("editor-paste-not-understood", { text }));
}

/** Going to or from options would lose boxes, or make up one. */
function pasteKind(field: Field, text: string) {
  kindsByName ??= namesOfKinds();
  const kind = kindsByName.get(text.toLowerCase());
  if (!kind) throw notUnderstood(text);
  if (hasOptions(kind) !== hasOptions(field.kind)) throw new Trouble(() => t("editor-paste-other-boxes", { text }));
  setKind(field, kind);
}

function pasteCodes(field: Field, text: string) {
  const codes = codesOf(text);
  if (field.kind !== "line") return setCodes(field, codes);
  const ends = codes.map(({ value }) => (value ? Number(value.replace(",", ".")) : NaN));
  if (ends.length !== 2 || !ends.every(Number.isFinite) || ends[0] === ends[1]) {
    throw new Trouble(() => t("editor-paste-two-ends"));
  }
  field.ends = [ends[0], ends[1]];
}

function pasteIdentifying(field: Field, text: string) {
  const isOn = yesOrNo(text);
  if (isOn === undefined) throw notUnderstood(text);
  if (isOn) field.identifying = true;
  else delete field.identifying;
}

function pasteItem(field: Field, text: string) {
  const name = text.split(":")[0].trim();
  const isScored = itemOf(field) !== undefined;
  if (isScored ? name === field.id : text === t("editor-not-scored")) return;
  if (isScored) throw new Trouble(() => t("editor-name-is-scored", { name: field.id }));
  if (!itemOf({ id: name })) throw notUnderstood(text);
  if (allFields().some(({ id }) => id === name)) throw new Trouble(() => t("editor-name-taken", { name }));
  bind([field], name);
}

/** In this order, since the item and the kind decide which codes fit. */
const FILLERS: [Column, (field: Field, text: string) => unknown][] = [
  ["scored-as", pasteItem],
  ["kind", pasteKind],
  ["codes", pasteCodes],
  ["wording", (field, text) => (field.label = oneLine(text))],
  ["identifying", pasteIdentifying],
];

/** All at once, so that names can change places. A name that is refused may take another with it. */
function pasteNames(cells: [Field, string][]): Refused[] {
  const wanted = new Map(cells.map(([field, text]) => [field, oneLine(text)]));
  const nameOf = (field: Field) => wanted.get(field) ?? field.id;
  const refused: Refused[] = [];
  for (let known = -1; known < refused.length;) {
    known = refused.length;
    for (const [field, name] of [...wanted].reverse()) {
      const why = nameRefusal(field, name, nameOf);
      if (!why) continue;
      wanted.delete(field);
      refused.push({ field, column: "name", why });
    }
  }
  for (const [field, name] of wanted) setName(field, name);
  return refused;
}

/** Fills a row for each field, from a column to the right. An empty cell changes nothing. Meant for `edit`. */
export function fill(fields: Field[], first: Column, rows: string[][]): Refused[] {
  function cellsIn(column: Column): [Field, string][] {
    const at = COLUMNS.indexOf(column) - COLUMNS.indexOf(first);
    return fields.flatMap((field, index): [Field, string][] => (rows[index]?.[at] ? [[field, rows[index][at]]] : []));
  }
  const refused: Refused[] = [];
  for (const [column, filler] of FILLERS) {
    for (const [field, text] of cellsIn(column)) {
      try {
        filler(field, text);
      } catch (why) {
        if (!(why instanceof Trouble)) throw why;
        refused.push({ field, column, why });
      }
    }
  }
  return [...pasteNames(cellsIn("name")), ...refused].sort((a, b) => fields.indexOf(a.field) - fields.indexOf(b.field));
}
