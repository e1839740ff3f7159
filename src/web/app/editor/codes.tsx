// The controls for a field's codes, which the panel and the table share.

import type { Choice, Field } from "../replies";
import { Input } from "../shared/controls";
import { t } from "../shared/language";
import { areaOf } from "./geometry";
import { set } from "./model";
import { attempt, TextBox } from "./settings";
import { setValue } from "./variables";

interface OptionProps {
  field: Field;
  option: Choice;
  number: number;
}

export function ValueBox({ field, option, number }: OptionProps) {
  const change = (value: string) => attempt(() => setValue(field, option, value));
  return <TextBox label={t("editor-option-value", { number })} isRequired value={option.value} onChange={change} />;
}

export function WordingBox({ option, number }: Omit<OptionProps, "field">) {
  const change = (label: string) => set(option, "label", label);
  return <TextBox label={t("editor-option-wording", { number })} value={option.label} onChange={change} />;
}

/** A line without ends of its own counts millimetres, so those stand in for the end that is not typed yet. */
function EndBox({ field, end }: { field: Field; end: 0 | 1 }) {
  const [, , width, height] = areaOf(field);
  const inMillimetres: [number, number] = [0, Math.round(Math.max(width, height))];
  function commit(text: string) {
    const ends: [number, number] = [...(field.ends ?? inMillimetres)];
    ends[end] = Number(text);
    set(field, "ends", text === "" ? "" : ends);
  }
  const value = String(field.ends?.[end] ?? "");
  return (
    <label class="labelled">
      <span>{t(end ? "editor-end-last" : "editor-end-first")}</span>
      <Input type="number" step="any" value={value} data-kept={value} onCommit={commit} />
    </label>
  );
}

export function LineEnds({ field }: { field: Field }) {
  return (
    <>
      <EndBox field={field} end={0} />
      <EndBox field={field} end={1} />
      {!field.ends && <p class="quiet">{t("editor-ends-none")}</p>}
    </>
  );
}
