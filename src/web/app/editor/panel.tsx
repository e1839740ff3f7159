// The side panel: the tool, the selection, the items still to place, and the form's own settings.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Field } from "../replies";
import { Button, Input, Labelled, type Choices } from "../shared/controls";
import { formLanguages, t, term } from "../shared/language";
import { OfferSection } from "./alike";
import { bind } from "./changes";
import { clamp } from "./geometry";
import { KeyHelp } from "./key-help";
import { edit, items, selectedFields, set, state, unplacedItems } from "./model";
import { SelectionSection } from "./selection";
import { AppliedSetting, ListSetting } from "./settings";
import { changeTool, tool } from "./tools";

/** No page has more rows or columns, and a slip of the finger must not draw thousands. */
const MOST_LINES = 100;
/** What a form that names no language is read as. */
const DEFAULT_LANGUAGE = "eng";

function lineCount(typed: number): number {
  return clamp(Math.round(typed), 1, MOST_LINES);
}

function GridNumber({ label, value, onType }: { label: string; value: number; onType: (value: number) => void }) {
  const take = (text: string) => onType(Number(text));
  return (
    <Labelled label={label}>
      <Input type="number" step="any" value={String(value)} onType={take} onCommit={take} />
    </Labelled>
  );
}

function GridSettings() {
  return (
    <>
      <GridNumber label={t("editor-rows")} value={tool.rows} onType={(rows) => changeTool({ rows: lineCount(rows) })} />
      <GridNumber
        label={t("editor-columns")}
        value={tool.columns}
        onType={(columns) => changeTool({ columns: lineCount(columns) })}
      />
      <ListSetting
        label={t("editor-direction")}
        choices={[
          ["across", t("editor-across")],
          ["down", t("editor-down")],
        ]}
        value={tool.runsDown ? "down" : "across"}
        onChange={(way) => changeTool({ runsDown: way === "down" })}
      />
      <GridNumber label={t("editor-box-size")} value={tool.side} onType={(mm) => changeTool({ side: Math.abs(mm) })} />
      <p class="quiet">{t("editor-box-size-hint")}</p>
    </>
  );
}

function ToolSection() {
  return (
    <section class="stack">
      <h2>{t(tool.name === "select" ? "editor-nothing-selected" : `editor-tool-${tool.name}`)}</h2>
      <p class="quiet">{t(`editor-hint-${tool.name}`)}</p>
      {tool.name === "grid" && <GridSettings />}
    </section>
  );
}

function UnplacedSection({ fields }: { fields: Field[] }) {
  const left = unplacedItems();
  const count = items().length;
  if (!left.length) {
    return (
      <section id="unplaced">
        <h2>{t("editor-all-placed", { count })}</h2>
      </section>
    );
  }
  return (
    <section id="unplaced" class="stack">
      <h2>{t("editor-unplaced", { left: left.length, count })}</h2>
      <p class="quiet">{t("editor-unplaced-hint")}</p>
      <div class="row">
        {left.map(({ id, label }) => (
          <Button key={id} title={term(label)} disabled={!fields.length} run={() => edit(() => bind(fields, id))}>
            {id}
          </Button>
        ))}
      </div>
    </section>
  );
}

/** A bundled instrument goes by a bare word, and a form's own by the path of its file. */
function instrumentChoices(): Choices {
  const named: Choices = Object.entries(state.titles).map(([name, title]) => [
    name,
    /[./\\]/.test(name) ? t("editor-own-scoring") : term(title),
  ]);
  return [["", t("editor-no-questionnaire")], ...named];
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

function FormSection() {
  return (
    <section class="stack">
      <h2>{t("editor-form")}</h2>
      <AppliedSetting
        label={t("editor-questionnaire")}
        choices={instrumentChoices()}
        value={state.layout.instrument ?? ""}
        onChange={(name) => set(state.layout, "instrument", name)}
      />
      <LanguageList />
    </section>
  );
}

function KeySection() {
  return (
    <section class="stack">
      <h2>{t("editor-keys")}</h2>
      <KeyHelp />
    </section>
  );
}

export function Panel() {
  const panel = useRef<HTMLDivElement>(null);
  const fields = selectedFields();
  const [hasOffer, toolName] = [state.offer !== null, tool.name];
  // An offer and a tool's settings come at the top, which may be out of sight.
  useLayoutEffect(() => {
    if (hasOffer || toolName !== "select") panel.current?.scrollTo({ top: 0 });
  }, [hasOffer, toolName]);
  return (
    <div ref={panel} id="panel" class="stack">
      {state.offer && <OfferSection offer={state.offer} />}
      {(tool.name !== "select" || !fields.length) && <ToolSection />}
      {/* The key keeps a choice that was not applied from passing to another field. */}
      {fields.length > 0 && <SelectionSection key={fields[0]} fields={fields} />}
      {items().length > 0 && <UnplacedSection fields={fields} />}
      <FormSection />
      {!fields.length && <KeySection />}
    </div>
  );
}
