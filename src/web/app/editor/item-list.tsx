// The list of what questions can be scored as.

import type { Field, Item } from "../replies";
import { SelectThenApply } from "../shared/controls";
import { t, term } from "../shared/language";
import { toast } from "../shared/overlays";
import { itemsFrom, questionnaires } from "./items";
import { allFields } from "./model";
import { attempt } from "./settings";
import { bind, unbind } from "./variables";

function optionOf({ id, label }: Item) {
  return <option key={id} value={id}>{`${id}: ${term(label)}`}</option>;
}

function groups() {
  return questionnaires().map(({ part, title, items }) => (
    <optgroup key={part} label={title}>
      {items.map(optionOf)}
    </optgroup>
  ));
}

/** The first item, if the questions stand for items that follow one another. */
function firstItemOf(fields: Field[]): Item | undefined {
  const items = itemsFrom(fields[0].id);
  return fields.every(({ id }, index) => id === items[index]?.id) ? items[0] : undefined;
}

/** A question that had one of the items loses it, and may be out of sight. */
function scoreAs(fields: Field[], id: string) {
  if (!id) return unbind(fields);
  const names = new Map(allFields().map((field) => [field, field.id]));
  bind(fields, id);
  const [ousted, before] = [...names].find(([field, name]) => !fields.includes(field) && field.id !== name) ?? [];
  if (ousted && before) toast(t("editor-ousted", { before, name: ousted.id }));
}

/** While `isAtRest` it holds only its choice, which keeps a long table quick. */
export function ItemList({ fields, isAtRest }: { fields: Field[]; isAtRest?: boolean }) {
  const item = firstItemOf(fields);
  return (
    <SelectThenApply
      label={t("editor-scored-as")}
      choices={[["", t(fields.length > 1 && !item ? "editor-in-order-from" : "editor-not-scored")]]}
      groups={isAtRest ? item && optionOf(item) : groups()}
      value={item?.id ?? ""}
      onChange={(id) => attempt(() => scoreAs(fields, id))}
    />
  );
}
