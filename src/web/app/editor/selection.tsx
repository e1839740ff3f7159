// The panel's section on what is selected.

import type { Field } from "../replies";
import { Button, Notice } from "../shared/controls";
import { t } from "../shared/language";
import { regroup, removeSelection } from "./changes";
import { FieldSettings } from "./field";
import { ItemList } from "./item-list";
import { hasItems, misfitOf } from "./items";
import { edit, state } from "./model";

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
      {isOne && <Notice of={misfitOf(fields[0])} />}
      {hasItems() && questions.length === fields.length && (
        <div class="labelled">
          <span>{t("editor-scored-as")}</span>
          <ItemList fields={fields} />
        </div>
      )}
      {isOne && <FieldSettings field={fields[0]} />}
      {state.selection.size > 1 && questions.length > 0 && <Regrouping />}
      <div class="row">
        <Button run={() => edit(removeSelection)}>{t("editor-delete", { count: state.selection.size })}</Button>
      </div>
    </section>
  );
}
