// The panel's section on what is selected.

import type { Field } from "../replies";
import { Button, type Choices } from "../shared/controls";
import { t, term } from "../shared/language";
import { bind, regroup, removeSelection } from "./changes";
import { FieldSettings } from "./field";
import { edit, items, state } from "./model";
import { AppliedSetting } from "./settings";

/** Whether the questions stand for items that follow one another. */
function areBoundInOrder(fields: Field[]): boolean {
  const first = items().findIndex(({ id }) => id === fields[0].id);
  return first >= 0 && fields.every(({ id }, index) => id === items()[first + index]?.id);
}

function ItemList({ fields }: { fields: Field[] }) {
  const isBound = areBoundInOrder(fields);
  const choices: Choices = items().map(({ id, label }) => [id, `${id}: ${term(label)}`]);
  if (!isBound) choices.unshift(["", t(fields.length > 1 ? "editor-in-order-from" : "editor-not-scored")]);
  return (
    <AppliedSetting
      label={t("editor-scored-as")}
      choices={choices}
      value={isBound ? fields[0].id : ""}
      onChange={(id) => edit(() => bind(fields, id))}
    />
  );
}

function Regrouping() {
  return (
    <div class="row">
      <span class="quiet">{t("editor-regroup")}</span>
      <Button run={() => edit(() => regroup("one"))}>{t("editor-one-question")}</Button>
      <Button run={() => edit(() => regroup("rows"))}>{t("editor-rows")}</Button>
      <Button run={() => edit(() => regroup("columns"))}>{t("editor-columns")}</Button>
    </div>
  );
}

export function SelectionSection({ fields }: { fields: Field[] }) {
  const isOne = fields.length === 1;
  const questions = fields.filter(({ options }) => options);
  return (
    <section class="stack">
      <h2>{isOne ? fields[0].id : t("editor-selected", { count: fields.length })}</h2>
      {items().length > 0 && questions.length === fields.length && <ItemList fields={fields} />}
      {isOne && <FieldSettings field={fields[0]} />}
      {state.selection.size > 1 && questions.length > 0 && <Regrouping />}
      <div class="row">
        <Button run={() => edit(removeSelection)}>{t("editor-delete", { count: state.selection.size })}</Button>
      </div>
    </section>
  );
}
