// Takes a paste in the table of variables, and says what did not fit.

import type { Field } from "../replies";
import { Table } from "../shared/controls";
import { t } from "../shared/language";
import { showDialog, showError, toast } from "../shared/overlays";
import { cellsOf, codesOf } from "./clipboard";
import { takeTyping } from "./file";
import { allFields, edit } from "./model";
import { COLUMNS, fill, type Column, type Refused } from "./paste";

function Report({ refused, leftOver }: { refused: Refused[]; leftOver: number }) {
  const rows = refused.map(({ field, column, why }, key) => ({
    key,
    cells: [field.id, t(`editor-${column}`), why.words()],
  }));
  return (
    <>
      <p>{t("editor-paste-partly-words")}</p>
      {leftOver > 0 && <p class="notice">{t("editor-paste-left-over", { count: leftOver })}</p>}
      {rows.length > 0 && <Table header={[t("editor-question"), t("editor-column"), t("editor-why")]} rows={rows} />}
    </>
  );
}

/** A few words go into the text box as they do anywhere else. */
function isForTextBox(target: Element, column: Column, rows: string[][]): boolean {
  if (!target.matches("input:not([type=checkbox])") || rows.flat().length > 1) return false;
  if (column !== "codes") return true;
  return target.matches(".wording input") ? !/[=|]/.test(rows[0][0]) : codesOf(rows[0][0]).length < 2;
}

function pasteInto(fields: Field[], column: Column, rows: string[][]) {
  let refused: Refused[] = [];
  edit(() => (refused = fill(fields, column, rows)));
  const width = COLUMNS.length - COLUMNS.indexOf(column);
  const leftOver = rows.flatMap((row, index) => row.slice(index < fields.length ? width : 0)).filter(Boolean).length;
  if (!refused.length && !leftOver) return toast(t("editor-pasted"));
  showDialog({ title: t("editor-paste-partly"), content: () => <Report refused={refused} leftOver={leftOver} /> });
}

/** It goes by the focus, since a paste on a list or a tick box comes to the page as a whole. */
export function takePaste(event: ClipboardEvent, isFiltered: boolean) {
  const target = document.activeElement;
  const column = target?.closest<HTMLElement>("[data-column]")?.dataset.column as Column | undefined;
  const rows = cellsOf(event.clipboardData?.getData("text/plain") ?? "");
  if (!target || !column || isForTextBox(target, column, rows)) return;
  event.preventDefault();
  // A codebook has a row for every question, so its rows would land on the wrong ones.
  if (isFiltered && rows.length > 1) return showError(t("editor-paste-filtered"));
  takeTyping();
  const first = Number(target.closest("tr")?.dataset.row);
  pasteInto(allFields().slice(first, first + rows.length), column, rows);
}
