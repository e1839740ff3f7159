// What a field is called, what kind it is, its codes and what it is scored as. Each is meant to run inside `edit`.
// What does not fit throws a `Trouble`, and changes nothing.

import type { Choice, Field, Item, Kind, Role } from "../replies";
import { Trouble } from "../shared/api";
import { listed, t } from "../shared/language";
import { onPage } from "./changes";
import type { Code } from "./clipboard";
import { areaOf, partsOf } from "./geometry";
import { freeQuestionId, itemOf, itemsFrom } from "./items";
import { allFields, pageOf, state } from "./model";
import { gridNeighbour } from "./order";
import { directed } from "./values";

export const KINDS: Kind[] = ["choice", "multi", "text", "number", "date", "comb", "barcode", "line"];
export const ROLES: Role[] = ["participant", "visit"];

/** As many as a short date has. */
const FIRST_CELLS = 6;
const OF_ONE_KIND = ["min", "max", "date_order", "earliest", "latest", "cells", "ends"] as const;
const OF_WRITING = ["box_mm", "pattern", "format", "check_digit"] as const;
const OF_OPTIONS = ["options", "target"] as const;

function valuesOf({ options = [] }: Field): string[] {
  return options.map(({ value }) => value);
}

function areSame(a: string[], b: string[]): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index]);
}

function setValues({ options = [] }: Field, values: string[]) {
  for (const [index, option] of options.entries()) option.value = values[index];
}

/** Writing, such as the participant's number, may have the same name on each page. */
function cannotShareName(field: Field, other: Field): boolean {
  return field !== other && (Boolean(field.options ?? other.options) || pageOf(field) === pageOf(other));
}

/** Why a field cannot have a name. `nameOf` gives those that the other fields will have. */
export function nameRefusal(field: Field, name: string, nameOf = ({ id }: Field) => id): Trouble | undefined {
  if (name === field.id) return undefined;
  if (itemOf(field)) return new Trouble(() => t("editor-name-is-scored", { name: field.id }));
  if (itemOf({ id: name })) return new Trouble(() => t("editor-name-would-score", { name }));
  const isTaken = allFields().some((other) => nameOf(other) === name && cannotShareName(field, other));
  return isTaken ? new Trouble(() => t("editor-name-taken", { name })) : undefined;
}

/** A field that had its role from its name keeps it. */
export function setName(field: Field, name: string) {
  const implied = ROLES.find((role) => role === field.id);
  if (implied && !field.options && !ROLES.some((role) => role === name)) field.role ??= implied;
  field.id = name;
}

export function rename(field: Field, name: string) {
  const refusal = nameRefusal(field, name);
  if (refusal) throw refusal;
  setName(field, name);
}

export function hasOptions(kind: Kind): boolean {
  return kind === "choice" || kind === "multi";
}

/** A field keeps its place when its kind changes. */
export function setKind(field: Field, kind: Kind) {
  if (kind === field.kind) return;
  if (itemOf(field)?.values.length && kind !== "choice") {
    throw new Trouble(() => t("editor-kind-is-scored", { name: field.id }));
  }
  const area = onPage(areaOf(field), pageOf(field));
  for (const key of [...OF_ONE_KIND, ...(hasOptions(kind) ? OF_WRITING : OF_OPTIONS)]) delete field[key];
  field.kind = kind;
  if (hasOptions(kind)) field.options ??= [{ value: "1", box_mm: area }];
  else field.box_mm = area;
  if (kind === "comb") field.cells = FIRST_CELLS;
  state.page = state.layout.pages.indexOf(pageOf(field));
  state.selection = new Set(partsOf(field));
}

export function reverseValues(field: Field) {
  if (field.ends) field.ends = [field.ends[1], field.ends[0]];
  setValues(field, valuesOf(field).toReversed());
}

function valuesAreScored({ id }: Field, values: string[]): Trouble {
  return new Trouble(() => t("editor-values-are-scored", { name: id, values: listed(values) }));
}

export function setValue(field: Field, option: Choice, value: string) {
  const item = itemOf(field);
  if (item && !item.values.includes(value)) throw valuesAreScored(field, item.values);
  option.value = value;
}

/** A codebook may list the options in another order than the paper. Their wording tells, if both have it. */
function inPaperOrder(codes: Code[], options: Choice[]): Code[] {
  const worded = options.flatMap(({ label }) => {
    return codes.find((code) => label && code.label?.toLowerCase() === label.toLowerCase()) ?? [];
  });
  return new Set(worded).size === codes.length ? worded : codes;
}

/** A scored question takes only their wording: other values, or another order, would change its score unnoticed. */
export function setCodes(field: Field, given: Code[]) {
  const options = field.options ?? [];
  if (given.length !== options.length) {
    throw new Trouble(() => t("editor-codes-differ", { given: given.length, count: options.length }));
  }
  const codes = inPaperOrder(given, options);
  const values = codes.map(({ value }) => value);
  if (values.includes("") || new Set(values).size < values.length) throw new Trouble(() => t("editor-codes-repeated"));
  if (itemOf(field) && !areSame(values, valuesOf(field))) throw valuesAreScored(field, valuesOf(field));
  setValues(field, values);
  for (const [index, { label }] of codes.entries()) if (label) options[index].label = label;
}

function isReversed(field: Field): boolean {
  const values = itemOf(field)?.values;
  return values !== undefined && directed(valuesOf(field), values)?.[0] === values.at(-1);
}

/** Rising values prove nothing: any question has them at first, and some items' values fall. */
function isPrintedInReverse(field: Field, { values }: Item): boolean {
  if (itemOf(field)) return isReversed(field);
  const own = valuesOf(field);
  const scoredAlike = pageOf(field).fields.filter((other) => itemOf(other) && areSame(valuesOf(other), own));
  const neighbour = gridNeighbour(field, scoredAlike);
  if (neighbour) return isReversed(neighbour);
  return Number(own[0]) > Number(own.at(-1)) && areSame(own, values.toReversed());
}

function valuesAs(field: Field, item: Item): string[] {
  return isPrintedInReverse(field, item) ? item.values.toReversed() : item.values;
}

/** Binds questions, in their order, to an item and those after it. */
export function bind(fields: Field[], firstId: string) {
  const wanted = itemsFrom(firstId).slice(0, fields.length);
  if (wanted.length < fields.length) {
    throw new Trouble(() => t("editor-too-few-left", { name: firstId, count: wanted.length }));
  }
  for (const [index, { id, values }] of wanted.entries()) {
    const count = fields[index].options?.length ?? 0;
    if (count === values.length) continue;
    const selected = fields[index].id;
    throw new Trouble(() => t("editor-options-differ", { name: id, wanted: values.length, selected, count }));
  }
  const values = fields.map((field, index) => valuesAs(field, wanted[index]));
  unbind(allFields().filter((other) => !fields.includes(other) && wanted.some(({ id }) => id === other.id)));
  for (const [index, field] of fields.entries()) {
    field.id = wanted[index].id;
    setValues(field, values[index]);
  }
}

export function unbind(fields: Field[]) {
  for (const field of fields) field.id = freeQuestionId();
}
