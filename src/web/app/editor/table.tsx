// The table of variables: the editor's second view, and the place where a form is confirmed.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { FormDoubt } from "../replies";
import { Button, Notice, TickBox } from "../shared/controls";
import { t } from "../shared/language";
import { useStore } from "../shared/store";
import { ConfirmBar } from "./confirming";
import { sightOf, sortedDoubts, type Doubts } from "./doubts";
import { hasItems } from "./items";
import { isDirty, state } from "./model";
import { COLUMNS } from "./paste";
import { takePaste } from "./pasting";
import { loadedPages, PlacePicture } from "./picture";
import { VariableRow, type Entry } from "./row";
import { showPlace } from "./view";

function entriesOf({ ofFields }: Doubts): Entry[] {
  const placed = state.layout.pages.flatMap(({ fields }, page) => fields.map((field) => ({ field, page })));
  return placed.map(({ field, page }, index) => ({ field, page, index, doubts: ofFields.get(field) ?? [] }));
}

function OtherDoubt({ doubt }: { doubt: FormDoubt }) {
  const { page, box, message } = doubt;
  const isPlaced = page !== null && box !== null;
  return (
    <div class={isPlaced ? "left-over" : ""} data-must-see={sightOf("other", [doubt])}>
      {isPlaced && <PlacePicture page={page} box={box} />}
      <div class="stack">
        <Notice of={message} />
        {isPlaced && <Button run={() => showPlace(page, box)}>{t("editor-show-on-page")}</Button>}
      </div>
    </div>
  );
}

function Variables({ entries }: { entries: Entry[] }) {
  return (
    <table class={hasItems() ? "variables" : "variables unscored"}>
      <thead>
        <tr>
          {COLUMNS.map((column) => (
            <th key={column} data-column={column}>
              {t(`editor-${column}`)}
            </th>
          ))}
          <th class="unseen">{t("editor-on-paper")}</th>
          <th class="unseen">{t("editor-notes")}</th>
        </tr>
      </thead>
      <tbody>
        {entries.map((entry) => (
          <VariableRow key={entry.index} entry={entry} />
        ))}
      </tbody>
    </table>
  );
}

export function VariableTable() {
  const root = useRef<HTMLDivElement>(null);
  const [wantsFilter, setWantsFilter] = useState(true);
  const doubts = sortedDoubts();
  const entries = entriesOf(doubts);
  const doubted = entries.filter((entry) => entry.doubts.length);
  const hasDoubts = state.doubts.length > 0;
  const isFiltered = wantsFilter && hasDoubts;
  useLayoutEffect(() => {
    const paste = (event: ClipboardEvent) => takePaste(event, isFiltered && doubted.length < entries.length);
    addEventListener("paste", paste);
    return () => removeEventListener("paste", paste);
  });

  // A picture that has not arrived has not been seen.
  const loaded = useStore(loadedPages);
  const pictured = [...doubted, ...doubts.others.filter(({ box }) => box)];
  const isReady = pictured.every(({ page }) => page === null || loaded.includes(page));
  return (
    <main class="tabled">
      <h1 class="unseen">{t("editor-table-title")}</h1>
      <div ref={root} id="variables" class="stack">
        <div class="row">
          {hasDoubts && <TickBox label={t("editor-only-to-check")} checked={wantsFilter} onChange={setWantsFilter} />}
          <p class="quiet grow">{t(isFiltered ? "editor-check-hint" : "editor-table-hint")}</p>
        </div>
        {doubts.others.map((doubt, index) => (
          <OtherDoubt key={index} doubt={doubt} />
        ))}
        {(!isFiltered || doubted.length > 0) && <Variables entries={isFiltered ? doubted : entries} />}
      </div>
      {hasDoubts && isReady && <ConfirmBar key={JSON.stringify([state.revision, isDirty(), doubted])} root={root} />}
    </main>
  );
}
