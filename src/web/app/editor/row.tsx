// One field's row in the table of variables.

import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Field, FormDoubt, Item } from "../replies";
import { Button, Notice, SelectThenApply } from "../shared/controls";
import { t, term } from "../shared/language";
import { LineEnds, ValueBox, WordingBox } from "./codes";
import { sightOf } from "./doubts";
import { kindChoices } from "./field";
import { ItemList } from "./item-list";
import { hasItems, itemOf, meaningOf, misfitOf } from "./items";
import { edit, set } from "./model";
import type { Column } from "./paste";
import { QuestionPicture } from "./picture";
import { attempt, TextBox } from "./settings";
import { KINDS, rename, reverseValues, setKind } from "./variables";
import { showField } from "./view";

export interface Entry {
  field: Field;
  page: number;
  /** Among all the form's fields, shown or not. */
  index: number;
  doubts: FormDoubt[];
}

function Cell({ column, sight, children }: { column: Column; sight?: string; children: ComponentChildren }) {
  return (
    <td data-column={column} data-heading={t(`editor-${column}`)} data-must-see={sight}>
      {children}
    </td>
  );
}

function Codes({ field, item }: { field: Field; item?: Item }) {
  if (field.kind === "line") return <LineEnds field={field} />;
  return (
    <>
      {field.options?.map((option, index) => (
        <div key={index} class="code">
          <ValueBox field={field} option={option} number={index + 1} />
          <span class="wording">
            <WordingBox option={option} number={index + 1} />
          </span>
          {item && <span class="meaning">{meaningOf(item, option.value)}</span>}
        </div>
      ))}
    </>
  );
}

function Notes({ entry: { field, page, doubts }, item }: { entry: Entry; item?: Item }) {
  return (
    <>
      {item && <p class="meaning">{t("editor-item-is", { label: term(item.label) })}</p>}
      {doubts.map(({ message }, index) => (
        <Notice key={index} of={message} />
      ))}
      <Notice of={misfitOf(field)} />
      <div class="row">
        {(field.options ?? field.ends) && (
          <Button run={() => edit(() => reverseValues(field))}>{t("editor-reverse")}</Button>
        )}
        <Button run={() => showField(page, field)}>{t("editor-show-on-page")}</Button>
      </div>
    </>
  );
}

export function VariableRow({ entry }: { entry: Entry }) {
  const { field, page, index, doubts } = entry;
  const [isAtRest, setIsAtRest] = useState(true);
  const wake = () => setIsAtRest(false);
  const item = itemOf(field);
  const sight = (part: string) => (doubts.length ? sightOf(`${part} ${index}`, doubts, field) : undefined);
  const changeKind = (chosen: string) =>
    attempt(() => setKind(field, KINDS.find((kind) => kind === chosen) ?? field.kind));
  return (
    <tr
      data-id={field.id}
      data-row={index}
      class={doubts.length ? "doubted" : ""}
      onFocusIn={wake}
      onPointerEnter={wake}
    >
      <Cell column="name">
        <TextBox
          label={t("editor-name")}
          isRequired
          value={field.id}
          onChange={(id) => attempt(() => rename(field, id))}
        />
      </Cell>
      <Cell column="wording">
        <TextBox label={t("editor-wording")} value={field.label} onChange={(label) => set(field, "label", label)} />
      </Cell>
      <Cell column="codes" sight={field.options && sight("codes")}>
        <Codes field={field} item={item} />
      </Cell>
      <Cell column="kind">
        <SelectThenApply label={t("editor-kind")} choices={kindChoices()} value={field.kind} onChange={changeKind} />
      </Cell>
      <Cell column="identifying">
        <input
          type="checkbox"
          aria-label={t("editor-identifying")}
          checked={Boolean(field.identifying)}
          onChange={(event) => set(field, "identifying", event.currentTarget.checked)}
        />
      </Cell>
      <Cell column="scored-as">{hasItems() && field.options && <ItemList fields={[field]} isAtRest={isAtRest} />}</Cell>
      <td class="picture" data-must-see={sight("picture")}>
        <QuestionPicture field={field} page={page} withHeadings={doubts.length > 0} />
      </td>
      <td class="notes" data-must-see={sight("notes")}>
        <Notes entry={entry} item={item} />
      </td>
    </tr>
  );
}
