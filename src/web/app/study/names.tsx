// What a person calls a scan, a record, an answer and a score.

import type { AnswerStatus, FieldView, RecordName, RecordStatus, ScanName, ScoreView } from "../replies";
import { day, listed, number, say, t, term } from "../shared/language";
import { linkTo } from "./session";

export function scanName({ file, number }: ScanName): string {
  return t("scan-name", { file: file || t("erased-file"), number });
}

/** Without a participant, it goes by its scan. */
export function owner({ participant, scan }: RecordName): string {
  return participant ?? scanName(scan);
}

export function recordName(name: RecordName): string {
  return [owner(name), name.visit, name.form].filter(Boolean).join(" · ");
}

export function RecordLink({ name, isBrief }: { name: RecordName; isBrief?: boolean }) {
  return <a href={linkTo("record", { id: name.id })}>{isBrief ? owner(name) : recordName(name)}</a>;
}

export function StatusTag({ status }: { status: RecordStatus | AnswerStatus }) {
  return <span class={`tag ${status}`}>{t(`status-${status}`)}</span>;
}

export function answerInWords(field: FieldView, value = field.value, decision = field.decision): string {
  if (!value) return t(decision === "unreadable" ? "value-unreadable" : "value-none");
  if (field.options.length) return listed(value.split("|"));
  if (field.kind === "date") return day(value);
  const isNumber = ["number", "line"].includes(field.kind) && String(Number(value)) === value;
  // A year or an id has no separator for thousands.
  return isNumber && !Number.isInteger(Number(value)) ? number(Number(value), 6) : value;
}

/** The form's own name for a question, unless that says no more than its label. */
export function shortName({ field, label, options }: FieldView): string {
  return options.length ? field : term(label);
}

export function scoreInWords({ value, band }: ScoreView, decimals = 1): string {
  return value === null ? "–" : `${number(value, decimals)}${band ? ` (${term(band)})` : ""}`;
}

export function whyWithheld({ why_withheld }: ScoreView): string | undefined {
  return why_withheld ? say(why_withheld) : undefined;
}
