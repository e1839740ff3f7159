// The side panel: the tool, the selection, the items still to place, and the form's own settings.

import { useLayoutEffect, useRef } from "preact/hooks";
import { Input, Labelled } from "../shared/controls";
import { t } from "../shared/language";
import { OfferSection } from "./alike";
import { FormSection, UnplacedSection } from "./form";
import { clamp } from "./geometry";
import { KeyHelp } from "./key-help";
import { selectedFields, state } from "./model";
import { SelectionSection } from "./selection";
import { ListSetting } from "./settings";
import { changeTool, tool } from "./tools";

/** No page has more rows or columns, and a slip of the finger must not draw thousands. */
const MOST_LINES = 100;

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
      <UnplacedSection fields={fields} />
      <FormSection />
      {!fields.length && <KeySection />}
    </div>
  );
}
