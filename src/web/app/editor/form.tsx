// The panel's sections on the form as a whole: its questionnaires, their items still to place, and its language.

import { useState } from "preact/hooks";
import type { Field } from "../replies";
import { Button, type Choices } from "../shared/controls";
import { formLanguages, t, term } from "../shared/language";
import { addPart, removePart, renamePart, type BookletPart } from "./booklet";
import { isBooklet, questionnaires, titleOf, unplaced, type Questionnaire } from "./items";
import { edit, set, state } from "./model";
import { AppliedSetting, attempt, ListSetting, TextBox } from "./settings";
import { bind } from "./variables";

/** What a form that names no language is read as. */
const DEFAULT_LANGUAGE = "eng";

function Unplaced({ of, fields }: { of: Questionnaire; fields: Field[] }) {
  const left = unplaced(of);
  const count = of.items.length;
  return (
    <>
      {isBooklet() && <h2>{of.title}</h2>}
      <p class={isBooklet() ? "" : "lead"}>
        {left.length ? t("editor-unplaced", { left: left.length, count }) : t("editor-all-placed", { count })}
      </p>
      {left.length > 0 && (
        <div class="row">
          {left.map(({ id, label }) => (
            <Button key={id} title={term(label)} disabled={!fields.length} run={() => edit(() => bind(fields, id))}>
              {id}
            </Button>
          ))}
        </div>
      )}
    </>
  );
}

export function UnplacedSection({ fields }: { fields: Field[] }) {
  const all = questionnaires();
  if (!all.length) return null;
  return (
    <section id="unplaced" class="stack">
      {all.map((of) => (
        <Unplaced key={of.part} of={of} fields={fields} />
      ))}
      {all.some((of) => unplaced(of).length) && <p class="quiet">{t("editor-unplaced-hint")}</p>}
    </section>
  );
}

function instrumentChoices(): Choices {
  return Object.keys(state.titles).map((instrument) => [instrument, titleOf(instrument)]);
}

function PartRow({ part }: { part: BookletPart }) {
  const title = titleOf(part.instrument);
  return (
    <div class="part" role="group" aria-label={`${title} (${part.name})`}>
      <strong>{title}</strong>
      <span>{t("editor-name")}</span>
      <TextBox
        label={t("editor-part-name", { title })}
        isRequired
        value={part.name}
        onChange={(name) => attempt(() => renamePart(part, name))}
      />
      <Button run={() => edit(() => removePart(part))}>{t("remove")}</Button>
    </div>
  );
}

function Questionnaires() {
  const { parts = [], instrument = "" } = state.layout;
  if (!parts.length) {
    return (
      <AppliedSetting
        label={t("editor-questionnaire")}
        choices={[["", t("editor-no-questionnaire")], ...instrumentChoices()]}
        value={instrument}
        onChange={(name) => set(state.layout, "instrument", name)}
      />
    );
  }
  return (
    <>
      {parts.map((part, index) => (
        <PartRow key={index} part={part} />
      ))}
      {instrument && <strong>{titleOf(instrument)}</strong>}
    </>
  );
}

function AddPart() {
  return (
    <AppliedSetting
      label={t("editor-add-part")}
      choices={[["", t("editor-choose")], ...instrumentChoices().filter(([instrument]) => instrument !== state.own)]}
      value=""
      onChange={(instrument) => edit(() => addPart(instrument))}
    />
  );
}

function LanguageList() {
  const present = state.layout.language ?? DEFAULT_LANGUAGE;
  // Another language stays on the list, so that the arrow keys can come back to it.
  const [first] = useState(present);
  const choices = formLanguages();
  for (const code of [first, present]) {
    if (!choices.some(([known]) => known === code)) choices.push([code, t("editor-other-language", { code })]);
  }
  return (
    <ListSetting
      label={t("editor-form-language")}
      choices={choices}
      value={present}
      onChange={(code) => set(state.layout, "language", code)}
    />
  );
}

export function FormSection() {
  const { parts = [], instrument } = state.layout;
  return (
    <section class="stack">
      <h2>{t("editor-form")}</h2>
      <Questionnaires />
      {/* The key empties the list again once its choice has been added. */}
      {(instrument || isBooklet()) && <AddPart key={parts.length} />}
      <LanguageList />
    </section>
  );
}
